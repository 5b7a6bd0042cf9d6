import type { Matcher } from '../rules/matcher.ts';
import type { Identifier, Node, Root } from '../syntax/nodes.ts';
import { boundIdentifiers, isFunction, withoutTypes } from '../syntax/shapes.ts';
import { fieldOf, isNode } from '../syntax/walk.ts';

/** No import or export nests this deep, and a search from each link of a long chain is quadratic. */
const DEEPEST = 16;

/**
 * Matches the nodes that only spell an import or an export at the top level of a file, such as all
 * of `const { a } = require('./a.js')`, and all of `exports.b = a + 1` but the sum.
 */
export const COMMON_JS: Matcher = {
  types: [
    'AssignmentExpression',
    'CallExpression',
    'Literal',
    'MemberExpression',
    'ObjectExpression',
    'ObjectPattern',
    'SpreadElement',
    'StringLiteral',
    'VariableDeclaration',
  ],
  test({ node, parent }) {
    let outer = parent;
    for (let depth = 0; outer && depth < DEEPEST && !isFunction(outer.node); depth += 1) {
      if (outer.node.type === 'Program') return moduleSyntaxOf(outer.node).has(node);
      outer = outer.parent;
    }
    return false;
  },
};

const known = new WeakMap<Root, ReadonlySet<Node>>();

function moduleSyntaxOf(program: Root): ReadonlySet<Node> {
  let nodes = known.get(program);
  if (!nodes) known.set(program, (nodes = new Set(moduleSyntaxIn(program.body))));
  return nodes;
}

/** Goes by the text and not by scopes, because the tree may be another parser's. */
function moduleSyntaxIn(body: readonly Node[]): Node[] {
  const statements = body.flatMap(unguarded);
  const declared = new Set(statements.flatMap(declaredBy).map(({ name }) => name));
  const isGlobal = (node: Node, name: string): boolean =>
    node.type === 'Identifier' && node.name === name && !declared.has(name);

  /** `require('./a.js')` or `require('./a.js').b` */
  function required(written: Node): Node[] {
    const node = withoutTypes(written);
    if (node.type === 'MemberExpression' && !node.computed) {
      const call = node.object.type === 'CallExpression' ? required(node.object) : [];
      return call.length > 0 ? [node, ...call] : [];
    }
    if (node.type !== 'CallExpression' || !isGlobal(node.callee, 'require')) return [];
    const [source, extra] = node.arguments;
    return source && !extra && typeof fieldOf(source, 'value') === 'string' ? [node, source] : [];
  }

  function isExports(node: Node): boolean {
    if (node.type !== 'MemberExpression') return isGlobal(node, 'exports');
    const isNamed = !node.computed && fieldOf(node.property, 'name') === 'exports';
    return isNamed && isGlobal(node.object, 'module');
  }

  /** `module.exports = …`, `exports.a = …`, or a chain of them */
  function exported(node: Node): Node[] {
    if (node.type !== 'AssignmentExpression' || node.operator !== '=') return required(node);
    const { left, right } = node;
    if (isExports(left)) return [node, left, ...exportList(right), ...exported(right)];
    const isNamed = left.type === 'MemberExpression' && !left.computed && isExports(left.object);
    return isNamed ? [node, left, left.object, ...exported(right)] : [];
  }

  /** `{ a, b: require('./b.js'), ...require('./c.js') }` */
  function exportList(node: Node): Node[] {
    if (node.type !== 'ObjectExpression') return [];
    const passedOn = node.properties.flatMap((item) => {
      if (item.type !== 'SpreadElement')
        return [fieldOf(item, 'value')].filter(isNode).flatMap(required);
      const all = required(item.argument);
      return all.length > 0 ? [item, ...all] : [];
    });
    return [node, ...passedOn];
  }

  return statements.flatMap((node) => {
    if (node.type === 'ExpressionStatement') return exported(node.expression);
    if (node.type !== 'VariableDeclaration') return [];
    const imports = node.declarations.map(({ id, init }) => {
      const source = init ? required(init) : [];
      return source.length > 0 ? [id, ...source] : [];
    });
    const isOnlyImports = node.kind === 'const' && imports.every(({ length }) => length > 0);
    return [...(isOnlyImports ? [node] : []), ...imports.flat()];
  });
}

/** A file that also runs in a page has `if (typeof module !== 'undefined') module.exports = …`. */
function unguarded(statement: Node): Node[] {
  if (statement.type === 'IfStatement') return unguarded(statement.consequent);
  return statement.type === 'BlockStatement' ? statement.body.flatMap(unguarded) : [statement];
}

function declaredBy(node: Node): Identifier[] {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return boundIdentifiers(node.id ?? null);
    case 'ImportDeclaration':
      return node.specifiers
        .map((each) => fieldOf(each, 'local'))
        .filter(isNode)
        .flatMap(boundIdentifiers);
    case 'ExportNamedDeclaration':
      return node.declaration ? declaredBy(node.declaration) : [];
    default:
      return boundIdentifiers(node);
  }
}
