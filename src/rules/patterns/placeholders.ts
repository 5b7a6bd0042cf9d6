import type { Node } from '../../syntax/nodes.ts';
import { fieldOf } from '../../syntax/walk.ts';

/** `_` and `$A` are one node, `...` and `$$$A` a run of nodes, and `args[0]` a parameter. */
export type Placeholder =
  { is: 'one' | 'run'; name: string | undefined } | { is: 'parameter'; index: number };

/** Starts the string that stands for a placeholder after `from`, where only a string parses. */
export const MODULE_MARK = '$$module:';

/** The placeholder that a node consists of. The parser makes a statement or a property of some. */
export function placeholderIn(node: Node): Placeholder | undefined {
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
    case 'TSTypeParameter':
      return placeholderNamed(node.name);
    case 'JSXText':
      return placeholderNamed(String(fieldOf(node, 'value')).trim());
    case 'Literal':
      return typeof node.value === 'string' && node.value.startsWith(MODULE_MARK)
        ? placeholderNamed(node.value.slice(MODULE_MARK.length))
        : undefined;
    case 'TSEnumMember':
      return node.initializer ? undefined : placeholderIn(node.id);
    case 'ExpressionStatement':
      return placeholderIn(node.expression);
    case 'Property':
      return node.shorthand ? placeholderIn(node.value) : undefined;
    case 'PropertyDefinition':
      return node.value || node.typeAnnotation ? undefined : placeholderIn(node.key);
    case 'TSPropertySignature':
      return node.typeAnnotation ? undefined : placeholderIn(node.key);
    case 'TSTypeReference':
      return node.typeParameters ? undefined : placeholderIn(node.typeName);
    case 'JSXAttribute':
      return node.value ? undefined : placeholderIn(node.name);
    case 'ImportSpecifier':
    case 'ExportSpecifier':
      return node.local.start === node.start && node.local.end === node.end
        ? placeholderIn(node.local)
        : undefined;
    case 'ImportDefaultSpecifier':
      return runIn(node.local);
    case 'VariableDeclarator':
      return node.init ? undefined : runIn(node.id);
    case 'SwitchCase':
      return node.test && node.consequent.length === 0 ? runIn(node.test) : undefined;
    default:
      return undefined;
  }
}

function runIn(node: Node): Placeholder | undefined {
  const placeholder = placeholderIn(node);
  return placeholder?.is === 'run' ? placeholder : undefined;
}

function placeholderNamed(name: string): Placeholder | undefined {
  if (/^(_|\$_[A-Z\d_]*)$/.test(name)) return { is: 'one', name: undefined };
  const [, index] = /^\$\$arg(\d+)$/.exec(name) ?? [];
  if (index !== undefined) return { is: 'parameter', index: Number(index) };
  const [, run, capture] = /^\$(\$\$)?([A-Z][A-Z\d_]*)?$/.exec(name) ?? [];
  return (run ?? capture) ? { is: run ? 'run' : 'one', name: capture } : undefined;
}
