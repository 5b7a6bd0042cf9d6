import { childAt, childrenAt, keepAlias, ORIGINS, type ViewNode } from './view-node.ts';

/** Types that the view adds, each with the types of the parser's nodes that it is made from. */
export const MADE_FROM: Readonly<Record<string, readonly string[]>> = {
  Identifier: ['TSTypeParameter'],
  TSAbstractAccessorProperty: ['AccessorProperty'],
  TSAbstractMethodDefinition: ['MethodDefinition'],
  TSAbstractPropertyDefinition: ['PropertyDefinition'],
  TSClassImplements: ['TSExpressionWithTypeArguments'],
  TSEmptyBodyFunctionExpression: ['FunctionExpression'],
  TSEnumBody: ['TSEnumDeclaration'],
  TSInterfaceHeritage: ['TSExpressionWithTypeArguments'],
  TSTemplateLiteralType: ['TemplateLiteral'],
  TSQualifiedName: ['Identifier'],
  MemberExpression: ['TSQualifiedName'],
  ThisExpression: ['Identifier'],
  ExportNamedDeclaration: ['TSImportEqualsDeclaration'],
};

/** What stands for a node of Babel's in typescript-eslint's tree. Its children are done already. */
export function reshaped(node: ViewNode): ViewNode {
  ADJUSTMENTS[node.type]?.(node);
  return REPLACEMENTS[node.type]?.(node) ?? node;
}

type Adjustment = (node: ViewNode) => void;

const abstractMember: Adjustment = (node) => {
  if (node.abstract) node.type = `TSAbstract${node.type}`;
};

const heritageIn =
  (field: string, type: string): Adjustment =>
  (node) => {
    for (const item of childrenAt(node, field)) {
      item.type = type;
      asExpression(childAt(item, 'expression'));
    }
  };

const ADJUSTMENTS: Readonly<Record<string, Adjustment>> = {
  AccessorProperty: abstractMember,
  MethodDefinition: abstractMember,
  PropertyDefinition: abstractMember,
  ClassDeclaration: heritageIn('implements', 'TSClassImplements'),
  ClassExpression: heritageIn('implements', 'TSClassImplements'),
  TSInterfaceDeclaration: heritageIn('extends', 'TSInterfaceHeritage'),

  Program(node) {
    keepAlias(node, 'interpreter', node.interpreter);
  },
  FunctionExpression(node) {
    if (!node.body) node.type = 'TSEmptyBodyFunctionExpression';
  },

  TSEnumDeclaration(node) {
    const { members } = node;
    node.body ??= madeFrom(node, 'TSEnumBody', { members });
    keepAlias(node, 'members', members);
  },
  TSTypeParameter(node) {
    const { name } = node;
    if (typeof name === 'string') node.name = madeFrom(node, 'Identifier', { name });
  },
  // { [key in constraint]: T }
  TSMappedType(node) {
    const parameter = childAt(node, 'typeParameter');
    if (!parameter) return;
    Object.assign(node, { key: parameter.name, constraint: parameter.constraint });
    keepAlias(node, 'typeParameter', parameter);
  },
  // typeof this.x
  TSTypeQuery(node) {
    let first = childAt(node, 'exprName');
    while (first?.left) first = childAt(first, 'left');
    if (first?.name === 'this') Object.assign(first, { type: 'ThisExpression', name: undefined });
  },
  // namespace A.B {} is one declaration, where Babel has B inside A.
  TSModuleDeclaration(node) {
    const inner = childAt(node, 'body');
    if (inner?.type !== 'TSModuleDeclaration') return;
    node.id = [childAt(node, 'id'), ...namesIn(childAt(inner, 'id'))].reduce(
      (left, right) => right && madeFrom(right, 'TSQualifiedName', { left, right }),
    );
    node.body = inner.body;
    node[ORIGINS].push(...inner[ORIGINS]);
  },
};

const REPLACEMENTS: Readonly<Record<string, (node: ViewNode) => ViewNode | undefined>> = {
  TSParenthesizedType: (node) => childAt(node, 'typeAnnotation'),
  // `a${T}`
  TSLiteralType(node) {
    const literal = childAt(node, 'literal');
    if (!literal || childrenAt(literal, 'expressions').length === 0) return undefined;
    const { quasis, expressions: types } = literal;
    return madeFrom(literal, 'TSTemplateLiteralType', { quasis, types });
  },
  // export import a = b.c;
  TSImportEqualsDeclaration(node) {
    if (!node.isExport) return undefined;
    const fields = { declaration: node, specifiers: [], source: null };
    return madeFrom(node, 'ExportNamedDeclaration', fields);
  },
};

function madeFrom(node: ViewNode, type: string, fields: object): ViewNode {
  const { start, end, range, loc } = node;
  return { [ORIGINS]: [...node[ORIGINS]], type, start, end, range, loc, ...fields };
}

function namesIn(name: ViewNode | undefined): (ViewNode | undefined)[] {
  if (name?.type !== 'TSQualifiedName') return [name];
  return [...namesIn(childAt(name, 'left')), childAt(name, 'right')];
}

/** After `extends` and `implements`, `a.B` is an expression and not the name of a type. */
function asExpression(name: ViewNode | undefined): void {
  for (let node = name; node?.type === 'TSQualifiedName'; node = childAt(node, 'object')) {
    const { left: object, right: property } = node;
    const member = { type: 'MemberExpression', object, property, computed: false, optional: false };
    Object.assign(node, member, { left: undefined, right: undefined });
  }
}
