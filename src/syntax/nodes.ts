/**
 * The tree: ESTree as Babel 7 writes it, with JSX and TypeScript.
 *
 * Children are typed as plain `Node`. Code that looks at a child has to test its type anyway, and
 * code that builds a tree needs no casts.
 */
export type Node = NodesByType[NodeType];
export type NodeType = keyof Fields;
export type NodeOf<Type extends NodeType> = NodesByType[Type];

/** A table, because `Extract` on so large a union makes type checking three times as slow. */
type NodesByType = { [Type in NodeType]: Span & Marks & { type: Type } & Fields[Type] };

/** The top node of one file. */
export type Root = NodeOf<'Program'>;
export type Identifier = NodeOf<'Identifier'>;
export type FunctionNode = NodeOf<
  'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'
>;
export type Loop = NodeOf<
  'WhileStatement' | 'DoWhileStatement' | 'ForStatement' | 'ForOfStatement' | 'ForInStatement'
>;

/** Offsets into the source text, in UTF-16 code units. */
export interface Span {
  start: number;
  end: number;
}

/** What the rewrite pins on nodes. Its `tree/marks.ts` declares all the other fields. */
export interface Marks {
  /** On a changed copy of a parsed node: that node, boxed so that walks do not take it for a child. */
  copyOf?: { node: Node } | undefined;
}

type Maybe = Node | null | undefined;

interface Annotated {
  typeAnnotation?: Maybe;
  optional?: boolean;
  decorators?: Node[];
}

interface Signature {
  params: Node[];
  async: boolean;
  generator: boolean;
  returnType?: Maybe;
  typeParameters?: Maybe;
}

interface Class {
  id: Maybe;
  superClass: Maybe;
  body: NodeOf<'ClassBody'>;
  typeParameters?: Maybe;
  implements?: Node[];
  decorators?: Node[];
  abstract?: boolean;
}

interface ClassMember extends Annotated {
  key: Node;
  computed: boolean;
  static: boolean;
  readonly?: boolean;
  abstract?: boolean;
  accessibility?: 'public' | 'protected' | 'private';
}

interface Operation {
  operator: string;
  left: Node;
  right: Node;
}

interface Call {
  callee: Node;
  arguments: Node[];
  typeParameters?: Maybe;
}

interface Cast {
  expression: Node;
  typeAnnotation: Node;
}

interface Fields extends Record<Opaque, object> {
  Program: { body: Node[]; sourceType: 'script' | 'module' };

  BlockStatement: { body: Node[] };
  BreakStatement: { label: Identifier | null };
  CatchClause: { param: Maybe; body: NodeOf<'BlockStatement'> };
  ContinueStatement: { label: Identifier | null };
  DoWhileStatement: { body: Node; test: Node };
  ExpressionStatement: { expression: Node; directive?: string };
  ForInStatement: { left: Node; right: Node; body: Node };
  ForOfStatement: { left: Node; right: Node; body: Node; await: boolean };
  ForStatement: { init: Maybe; test: Maybe; update: Maybe; body: Node };
  IfStatement: { test: Node; consequent: Node; alternate: Maybe };
  LabeledStatement: { label: Identifier; body: Node };
  ReturnStatement: { argument: Maybe };
  SwitchCase: { test: Maybe; consequent: Node[] };
  SwitchStatement: { discriminant: Node; cases: NodeOf<'SwitchCase'>[] };
  ThrowStatement: { argument: Node };
  TryStatement: {
    block: NodeOf<'BlockStatement'>;
    handler: NodeOf<'CatchClause'> | null;
    finalizer: NodeOf<'BlockStatement'> | null;
  };
  VariableDeclaration: {
    kind: 'var' | 'let' | 'const' | 'using' | 'await using';
    declarations: NodeOf<'VariableDeclarator'>[];
    declare?: boolean;
  };
  VariableDeclarator: { id: Node; init: Maybe; definite?: boolean };
  WhileStatement: { test: Node; body: Node };
  WithStatement: { object: Node; body: Node };

  ArrowFunctionExpression: Signature & { body: Node };
  FunctionDeclaration: Signature & { id: Identifier | null; body: Node };
  /** The body is absent in an overload or an abstract method. */
  FunctionExpression: Signature & { id: Identifier | null; body?: Node };

  AccessorProperty: ClassMember & { value: Maybe };
  ClassBody: { body: Node[] };
  ClassDeclaration: Class;
  ClassExpression: Class;
  Decorator: { expression: Node };
  MethodDefinition: ClassMember & {
    kind: 'constructor' | 'method' | 'get' | 'set';
    value: NodeOf<'FunctionExpression'>;
  };
  PrivateIdentifier: { name: string };
  PropertyDefinition: ClassMember & { value: Maybe };
  StaticBlock: { body: Node[] };

  ArrayExpression: { elements: (Node | null)[] };
  AssignmentExpression: Operation;
  AwaitExpression: { argument: Node };
  BinaryExpression: Operation;
  CallExpression: Call & { optional: boolean };
  ChainExpression: { expression: Node };
  ConditionalExpression: { test: Node; consequent: Node; alternate: Node };
  Identifier: Annotated & { name: string };
  ImportExpression: { source: Node; options: Maybe };
  Literal: {
    value: unknown;
    raw: string;
    bigint?: string;
    regex?: { pattern: string; flags: string };
  };
  LogicalExpression: Operation;
  MemberExpression: { object: Node; property: Node; computed: boolean; optional: boolean };
  MetaProperty: { meta: Identifier; property: Identifier };
  NewExpression: Call;
  ObjectExpression: { properties: Node[] };
  Property: {
    key: Node;
    value: Node;
    kind: 'init' | 'get' | 'set';
    computed: boolean;
    shorthand: boolean;
    method: boolean;
  };
  SequenceExpression: { expressions: Node[] };
  SpreadElement: { argument: Node };
  TaggedTemplateExpression: { tag: Node; quasi: NodeOf<'TemplateLiteral'> };
  TemplateElement: { value: { raw: string; cooked: string | null } };
  TemplateLiteral: { quasis: NodeOf<'TemplateElement'>[]; expressions: Node[] };
  UnaryExpression: { operator: string; argument: Node };
  UpdateExpression: { operator: '++' | '--'; argument: Node; prefix: boolean };
  YieldExpression: { argument: Maybe; delegate: boolean };

  ArrayPattern: Annotated & { elements: (Node | null)[] };
  AssignmentPattern: Annotated & { left: Node; right: Node };
  ObjectPattern: Annotated & { properties: Node[] };
  RestElement: Annotated & { argument: Node };

  ExportAllDeclaration: { source: Node; exported: Maybe };
  ExportDefaultDeclaration: { declaration: Node };
  ExportNamedDeclaration: { declaration: Maybe; specifiers: Node[]; source: Maybe };
  ExportSpecifier: { local: Node; exported: Node };
  ImportDeclaration: { specifiers: Node[]; source: NodeOf<'Literal'>; importKind?: string };
  ImportDefaultSpecifier: { local: Identifier };
  ImportNamespaceSpecifier: { local: Identifier };
  ImportSpecifier: { local: Identifier; imported: Node };

  JSXAttribute: { name: Node; value: Maybe };
  JSXIdentifier: { name: string };
  JSXMemberExpression: { object: Node; property: Node };
  JSXOpeningElement: { name: Node; attributes: Node[] };

  TSArrayType: { elementType: Node };
  TSAsExpression: Cast;
  TSDeclareFunction: Signature & { id: Identifier | null };
  TSEnumDeclaration: { id: Identifier; members: NodeOf<'TSEnumMember'>[] };
  TSEnumMember: { id: Node; initializer?: Maybe };
  TSExportAssignment: { expression: Node };
  TSFunctionType: { parameters: Node[]; typeAnnotation: { typeAnnotation: Node } };
  TSImportEqualsDeclaration: { id: Identifier; moduleReference: Node };
  TSIndexedAccessType: { objectType: Node; indexType: Node };
  TSInstantiationExpression: { expression: Node };
  TSInterfaceBody: { body: Node[] };
  TSInterfaceDeclaration: {
    id: Identifier;
    body: NodeOf<'TSInterfaceBody'>;
    typeParameters?: Maybe;
    extends?: Node[];
  };
  TSIntersectionType: { types: Node[] };
  TSLiteralType: { literal: Node };
  TSModuleBlock: { body: Node[] };
  TSModuleDeclaration: { id: Node; body: Maybe };
  TSNonNullExpression: { expression: Node };
  TSParameterProperty: { parameter: Node; decorators?: Node[] };
  TSParenthesizedType: { typeAnnotation: Node };
  TSPropertySignature: Annotated & { key: Node; computed: boolean };
  TSQualifiedName: { left: Node; right: Identifier };
  TSSatisfiesExpression: Cast;
  TSTupleType: { elementTypes: Node[] };
  TSTypeAliasDeclaration: { id: Identifier; typeAnnotation: Node; typeParameters?: Maybe };
  TSTypeAnnotation: { typeAnnotation: Node };
  TSTypeAssertion: Cast;
  TSTypeLiteral: { members: Node[] };
  TSTypeOperator: { operator: string; typeAnnotation: Node };
  TSTypeParameter: { name: string; constraint?: Maybe };
  TSTypeParameterDeclaration: { params: Node[] };
  TSTypeParameterInstantiation: { params: Node[] };
  TSTypeQuery: { exprName: Node };
  TSTypeReference: { typeName: Node; typeParameters?: Maybe };
  TSUnionType: { types: Node[] };
}

/** Nodes whose fields nothing reads by name. Walks still visit their children. */
type Opaque =
  | 'DebuggerStatement'
  | 'EmptyStatement'
  | 'ImportAttribute'
  | 'InterpreterDirective'
  | 'Super'
  | 'ThisExpression'
  | `JSX${'ClosingElement' | 'ClosingFragment' | 'Element' | 'EmptyExpression' | 'Fragment'}`
  | `JSX${'ExpressionContainer' | 'NamespacedName' | 'OpeningFragment' | 'Text'}`
  | `JSXSpread${'Attribute' | 'Child'}`
  | `TS${'Any' | 'BigInt' | 'Boolean' | 'Intrinsic' | 'Never' | 'Null' | 'Number'}Keyword`
  | `TS${'Object' | 'String' | 'Symbol' | 'Undefined' | 'Unknown' | 'Void'}Keyword`
  | `TS${'Conditional' | 'Constructor' | 'Import' | 'Infer'}Type`
  | `TS${'Mapped' | 'Optional' | 'Rest' | 'This'}Type`
  | `TS${'Call' | 'Construct'}SignatureDeclaration`
  | `TS${'Index' | 'Method'}Signature`
  | 'TSExpressionWithTypeArguments'
  | 'TSExternalModuleReference'
  | 'TSNamedTupleMember'
  | 'TSNamespaceExportDeclaration'
  | 'TSTypePredicate';
