import type { MulangContents, MulangJson } from '../../../rules/expectations/tree/json.ts';

/** The new names that are in force, and how many of each kind have been given. */
interface Scope {
  names: Map<string, string>;
  counts: { var: number; param: number };
}

/** Numbers variables and parameters, so that trees which differ only in those names are equal. */
export function withVariablesRenamed(tree: MulangJson): MulangContents {
  return renamed(tree, { names: new Map(), counts: { var: 0, param: 0 } });
}

function renamed(json: MulangContents, scope: Scope): MulangContents {
  if (Array.isArray(json))
    return json.map((part) => renamed(part, isEquation(part) ? inside(scope) : scope));
  if (typeof json !== 'object' || json === null) return json;
  return { tag: json.tag, contents: renamedContents(json, scope) };
}

function renamedContents({ tag, contents }: MulangJson, scope: Scope): MulangContents {
  if (typeof contents === 'string') {
    if (tag === 'VariablePattern') return declare(contents, 'param', scope);
    return tag === 'Reference' ? (scope.names.get(contents) ?? contents) : contents;
  }
  const [first = null, second = null, third = null] = Array.isArray(contents) ? contents : [];
  if ((tag === 'Variable' || tag === 'Assignment') && typeof first === 'string') {
    const value = renamed(second, scope);
    return [
      tag === 'Variable' ? declare(first, 'var', scope) : (scope.names.get(first) ?? first),
      value,
    ];
  }
  if (tag === 'Send' && isNode(second) && second.tag === 'Reference') {
    return [renamed(first, scope), second, renamed(third, scope)];
  }
  if (tag !== 'Lambda') return renamed(contents, tag === 'For' ? inside(scope) : scope);
  // As in Mulang its parameters keep their names, which hide those outside.
  const own = inside(scope);
  for (const name of namesBoundBy(first)) own.names.delete(name);
  return [first, renamed(second, own)];
}

function declare(name: string, kind: keyof Scope['counts'], { names, counts }: Scope): string {
  const numbered = `mulang_${kind}_n${counts[kind]++}`;
  names.set(name, numbered);
  return numbered;
}

function inside({ names, counts }: Scope): Scope {
  return { names: new Map(names), counts: { ...counts } };
}

function namesBoundBy(json: MulangContents): string[] {
  if (Array.isArray(json)) return json.flatMap(namesBoundBy);
  if (!isNode(json)) return [];
  const { tag, contents } = json;
  return tag === 'VariablePattern' && typeof contents === 'string'
    ? [contents]
    : namesBoundBy(contents);
}

function isEquation(json: MulangContents): boolean {
  const [, body = null] = Array.isArray(json) ? json : [];
  return isNode(body) && /uardedBody$/.test(body.tag);
}

function isNode(json: MulangContents): json is MulangJson {
  return typeof json === 'object' && json !== null && !Array.isArray(json);
}
