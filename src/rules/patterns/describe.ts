import type { Construct, Sequence, Template } from './template.ts';

/** A pattern's tree, a line for each node, to show how it was read. */
export function describeTemplate({ items, nested }: Sequence): string[] {
  const [only, second] = items;
  return only && !second ? linesOf(only) : linesOf({ is: 'sequence', items, nested });
}

function linesOf(template: Template | Sequence, label = ''): string[] {
  const below = (children: string[]): string[] => children.map((line) => `  ${line}`);
  if (template.is === 'sequence') {
    const list = template.unordered ? 'is this list, in any order' : 'is this list';
    const heading = template.nested ? 'contains, in order and at any depth' : list;
    const items = template.items.flatMap((item) => linesOf(item));
    const ifEmpty = template.nested ? 'anything' : 'nothing';
    return [label + (items.length > 0 ? heading : ifEmpty), ...below(items)];
  }
  if (template.is === 'construct') {
    const parts = [...template.parts].flatMap(([key, part]) => linesOf(part, `${key}: `));
    return [label + headingOf(template), ...below(parts)];
  }
  const type = template.is !== 'run' && template.annotation;
  return [label + meaningOf(template), ...below(type ? linesOf(type, 'type: ') : [])];
}

function headingOf({ kind, traits, ignored }: Construct): string {
  const words = [...traits].map(([key, value]) => {
    if (key === 'name' && ignored.has(key)) return '(any name)';
    return value === 'true' && key !== 'value' ? key : value;
  });
  return [kind, ...words].join(' ');
}

function meaningOf(template: Exclude<Template, Construct>): string {
  if (template.is === 'parameter') return `parameter ${template.index}`;
  const { is, name } = template;
  if (is === 'one') return name === undefined ? 'any node' : `any node, as $${name}`;
  return name === undefined ? 'any run of nodes' : `any run of nodes, as $$$${name}`;
}
