import type { FunctionNode, Node, NodeOf } from '../../syntax/nodes.ts';
import { isNew } from '../tree/edit.ts';
import { joinLines, printLine, printParameterLines } from './lines.ts';
import type { Printer } from './printer.ts';
import { spellWithRecast } from './recast.ts';

const CONDITIONAL_WIDTH = 72;

/**
 * Writes out a node that has no text of its own. Whatever has to follow the file's layout is written
 * here; other expressions, and types, are left to recast.
 */
export function spell(node: Node, indent: string, printer: Printer): string {
  const { semicolon, quote } = printer.style;
  const part = (child: Node, key: string): string => printer.printChild(child, node, key, indent);
  const optional = (prefix: string, child: Node | null | undefined, key: string): string =>
    child ? prefix + part(child, key) : '';

  switch (node.type) {
    case 'BlockStatement':
      return spellBlock(node.body, indent, printer);
    case 'ExpressionStatement':
      return part(node.expression, 'expression') + semicolon;
    case 'ReturnStatement':
      return `return${optional(' ', node.argument, 'argument')}${semicolon}`;
    case 'BreakStatement':
      return `break${optional(' ', node.label, 'label')}${semicolon}`;
    case 'LabeledStatement':
      return `${node.label.name}: ${printer.print(node.body, indent)}`;
    case 'IfStatement':
      return spellIf(node, indent, printer);
    case 'VariableDeclaration':
      return `${node.kind} ${node.declarations.map((each) => part(each, 'declarations')).join(', ')}${semicolon}`;
    case 'VariableDeclarator':
      return part(node.id, 'id') + optional(' = ', node.init, 'init');
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return spellFunction(node, indent, printer);
    case 'ConditionalExpression':
      return spellConditional(node, indent, printer);
    case 'CallExpression':
      return spellList(
        `${part(node.callee, 'callee')}(`,
        node.arguments.map((each) => part(each, 'arguments')),
        ')',
        indent,
        printer,
      );
    case 'BinaryExpression':
    case 'LogicalExpression':
      return operandsOf(node, indent, printer).join(` ${node.operator} `);
    case 'ObjectExpression':
    case 'ObjectPattern':
      return (
        spellList(
          '{ ',
          node.properties.map((each) => part(each, 'properties')),
          ' }',
          indent,
          printer,
        ) + optional('', 'typeAnnotation' in node ? node.typeAnnotation : null, 'typeAnnotation')
      );
    case 'ArrayExpression':
      return spellList(
        '[',
        node.elements.map((each) => (each ? part(each, 'elements') : '')),
        ']',
        indent,
        printer,
      );
    case 'TSTypeLiteral':
      return `{ ${node.members.map((each) => part(each, 'members').replace(/[;,]$/, '')).join('; ')} }`;
    case 'TSPropertySignature':
      return (
        part(node.key, 'key') +
        (node.optional ? '?' : '') +
        optional('', node.typeAnnotation, 'typeAnnotation')
      );
    case 'TSFunctionType':
      return `() => ${part(node.typeAnnotation.typeAnnotation, 'typeAnnotation')}`;
    case 'TSTypeAnnotation':
      return optional(': ', node.typeAnnotation, 'typeAnnotation');
    case 'TSTypeAliasDeclaration':
      return `type ${node.id.name} = ${part(node.typeAnnotation, 'typeAnnotation')}${semicolon}`;
    case 'Property':
      if (node.shorthand) return spellProperty(node, part(node.value, 'value'));
      return `${node.computed ? `[${part(node.key, 'key')}]` : part(node.key, 'key')}: ${part(node.value, 'value')}`;
    case 'Identifier':
      return node.name + optional('', node.typeAnnotation, 'typeAnnotation');
    case 'Literal':
      return node.raw.replaceAll('"', quote);
    default:
      return spellWithRecast(node, part);
  }
}

function spellBlock(statements: Node[], indent: string, printer: Printer): string {
  const inner = indent + printer.style.indent;
  const lines = statements
    .filter(({ type }) => type !== 'EmptyStatement')
    .map((node) => printLine(node, inner, printer));
  return lines.length === 0
    ? '{}'
    : `{${joinLines(lines, inner, printer)}${printer.style.newline}${indent}}`;
}

function spellIf(node: NodeOf<'IfStatement'>, indent: string, printer: Printer): string {
  const { newline, indent: level } = printer.style;
  const chain = node.test.type === 'LogicalExpression' && isNew(node.test) ? node.test : undefined;
  const operands = chain
    ? operandsOf(chain, indent + level, printer)
    : [printer.printChild(node.test, node, 'test', indent)];
  const isBroken = chain
    ? operands.join(' || ').length > CONDITIONAL_WIDTH
    : printer.hangs(node.test);
  const test = operands.join(
    ` ${chain?.operator ?? ''}${isBroken ? newline + indent + level : ' '}`,
  );
  const laidOut = isBroken ? newline + indent + level + test + newline + indent : test;
  const head = `if (${laidOut}) ${printer.print(node.consequent, indent)}`;
  if (!node.alternate) return head;
  const separator = node.consequent.type === 'BlockStatement' ? ' ' : newline + indent;
  return `${head}${separator}else ${printer.print(node.alternate, indent)}`;
}

/** The operands of `a || b || c`. `&&` inside `||` gets parentheses, which few readers can do without. */
function operandsOf(
  node: NodeOf<'BinaryExpression' | 'LogicalExpression'>,
  indent: string,
  printer: Printer,
): string[] {
  return (['left', 'right'] as const).flatMap((key) => {
    const side = node[key];
    if (side.type !== 'LogicalExpression' || node.type !== 'LogicalExpression')
      return [printer.printChild(side, node, key, indent)];
    if (side.operator !== node.operator) return [`(${printer.print(side, indent)})`];
    return key === 'left' && isNew(side)
      ? operandsOf(side, indent, printer)
      : [printer.printChild(side, node, key, indent)];
  });
}

/** A long one gets a line for each outcome, and a chain of them a line for each test. */
function spellConditional(
  node: NodeOf<'ConditionalExpression'>,
  indent: string,
  printer: Printer,
): string {
  const inner = indent + printer.style.indent;
  const arms: string[][] = [];
  let last: Node = node;
  for (
    ;
    last.type === 'ConditionalExpression' && (last === node || isNew(last));
    last = last.alternate
  ) {
    arms.push([
      printer.printChild(last.test, last, 'test', inner),
      printer.printChild(last.consequent, last, 'consequent', inner),
    ]);
  }
  const otherwise = printer.printChild(last, node, 'alternate', inner);
  const write = (beforeYes: string, beforeNo: string): string =>
    [...arms.map((arm) => arm.join(`${beforeYes}? `)), otherwise].join(`${beforeNo}: `);

  const flat = write(' ', ' ');
  if (flat.length <= CONDITIONAL_WIDTH && !/[\r\n]/.test(flat)) return flat;
  const lineBreak = printer.style.newline + inner;
  return write(arms.length > 1 ? ' ' : lineBreak, lineBreak);
}

function spellFunction(node: FunctionNode, indent: string, printer: Printer): string {
  const isArrow = node.type === 'ArrowFunctionExpression';
  const keyword = isArrow ? '' : `function${node.generator ? '*' : ''} ${node.id?.name ?? ''}`;
  const open = `${node.async ? 'async ' : ''}${keyword}(`;
  const isExplained = node.params.some(({ declaredAt }) => declaredAt);
  const lines = isExplained ? printParameterLines(node.params, indent, printer) : undefined;
  const params = lines ? [lines] : node.params.map((each) => printer.print(each, indent));
  const close = `)${node.returnType ? printer.print(node.returnType, indent) : ''}`;
  const signature = spellList(open, params, close, indent, printer);
  return `${signature}${isArrow ? ' =>' : ''} ${node.body ? printer.print(node.body, indent) : ''}`;
}

/** `{ total }`, or `{ total: nextTotal }` once the variable has another name. */
function spellProperty({ key, value }: NodeOf<'Property'>, printedValue: string): string {
  const target = value.type === 'AssignmentPattern' ? value.left : value;
  if (key.type !== 'Identifier') throw new Error('only a shorthand property is spelt out');
  return target.type === 'Identifier' && target.name === key.name
    ? printedValue
    : `${key.name}: ${printedValue}`;
}

/** On one line if that fits, and otherwise one item to a line. */
function spellList(
  open: string,
  items: string[],
  close: string,
  indent: string,
  { style }: Printer,
): string {
  const flat = open + items.join(', ') + close;
  const fits = indent.length + 'return '.length + flat.length <= style.lineWidth;
  if (fits || items.length < 2 || /[\r\n]/.test(flat)) return flat;
  const lineBreak = style.newline + indent;
  return `${open.trimEnd()}${items.map((item) => lineBreak + style.indent + item).join(',')}${lineBreak}${close.trimStart()}`;
}
