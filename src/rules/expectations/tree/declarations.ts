import type { Identifier, Node, NodeOf } from '../../../syntax/nodes.ts';
import { isClass, isFunction, staticName, withoutTypes } from '../../../syntax/shapes.ts';
import { block, other } from './builders.ts';
import { classOf, writtenName } from './classes.ts';
import { callableOf, functionOf } from './functions.ts';
import { objectOf } from './objects.ts';
import type { Origin } from './origin.ts';
import { destructure } from './patterns.ts';
import type { Keyword, Named, Term } from './terms.ts';
import { translate, translateOptional } from './translate.ts';

export function translateDeclaration(node: Node): Term | undefined {
  if (isFunction(node)) return functionOf(node);
  if (isClass(node)) return classOf(node);
  switch (node.type) {
    case 'VariableDeclaration':
      return block(
        node,
        node.declarations.flatMap((declarator) => declared(declarator, keywordOf(node))),
      );
    case 'TSInterfaceDeclaration': {
      const parents = (node.extends ?? []).flatMap((parent) => writtenName(parent) ?? []);
      return { tag: 'Interface', node, name: node.id.name, nameNode: node.id, parents };
    }
    case 'TSEnumDeclaration':
      return enumerationOf(node);
    case 'TSModuleDeclaration':
      return other(node, [translateOptional(node.body, node)], 'TSNamespace');
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      // To export a name is not to use it.
      return node.declaration && node.declaration.type !== 'Identifier'
        ? translate(node.declaration)
        : other(node, [], 'JSExport');
    case 'ExportAllDeclaration':
      return other(node, [], 'JSExport');
    case 'ImportDeclaration':
    case 'TSImportEqualsDeclaration':
      return other(node, [], 'JSImport');
    default:
      return undefined;
  }
}

export function keywordOf({ kind }: NodeOf<'VariableDeclaration'>): Keyword {
  return kind === 'var' || kind === 'let' ? kind : 'const';
}

function declared(node: NodeOf<'VariableDeclarator'>, keyword: Keyword): Term[] {
  const { id, init } = node;
  const value = (): Term => (init ? translate(init) : noInitialValue(node));
  const named = (nameNode: Identifier): Named => ({ name: nameNode.name, nameNode, keyword });
  const variable = (nameNode: Identifier, held: Term): Term => {
    const fields = { node, ...named(nameNode), value: held };
    return keyword === 'const' ? { tag: 'Constant', ...fields } : { tag: 'Variable', ...fields };
  };
  if (id.type !== 'Identifier') {
    return destructure(id, value(), (target, part) =>
      target.type === 'Identifier' ? variable(target, part) : part,
    );
  }
  const definition = init && definitionOf(node, named(id), withoutTypes(init));
  return [definition ?? variable(id, value())];
}

/** A function, object or class takes the name of the variable that holds it. */
function definitionOf(node: Node, named: Named, value: Node): Term | undefined {
  if (value.type === 'ObjectExpression') return objectOf(value, named, node);
  if (value.type === 'ClassExpression') return classOf(value, named);
  return value.type === 'ArrowFunctionExpression' ||
    (value.type === 'FunctionExpression' && !value.id)
    ? { tag: 'Function', node, ...named, ...callableOf(value) }
    : undefined;
}

export function noInitialValue(node: Origin): Term {
  return other(node, [], 'JSVarInitNone');
}

function enumerationOf(node: NodeOf<'TSEnumDeclaration'>): Term {
  return {
    tag: 'Enumeration',
    node,
    name: node.id.name,
    nameNode: node.id,
    members: node.members.flatMap(({ id }) => staticName(id, false) ?? []),
    values: node.members.flatMap(({ initializer }) => (initializer ? translate(initializer) : [])),
  };
}
