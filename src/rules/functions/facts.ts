import { assertKeys } from '../arguments.ts';
import type { Node, Span } from '../../syntax/nodes.ts';
import { parse, PARSE_KEYS, type ParseOptions, type SourceFile } from '../../syntax/parse.ts';
import { pathsOf } from '../../analysis/path-index.ts';
import type { Position } from '../../syntax/positions.ts';
import { isFunction } from '../../syntax/shapes.ts';
import { bodyOf, type BodyFacts, type DefinedFunction } from './body-facts.ts';
import { identityOf, type FunctionKind } from './identity.ts';
import { paramsOf, typeIn, type ParamFacts } from './param-facts.ts';
import { STRING } from '../../validation/scalars.ts';

const SYNTAXES = {
  FunctionDeclaration: 'declaration',
  FunctionExpression: 'expression',
  ArrowFunctionExpression: 'arrow',
} as const;
export type FunctionSyntax = (typeof SYNTAXES)[keyof typeof SYNTAXES];

interface Signature {
  readonly name: string | null;
  readonly kind: FunctionKind;
  readonly syntax: FunctionSyntax;
  readonly isAsync: boolean;
  readonly isGenerator: boolean;
  readonly isStatic: boolean;
  readonly paramCount: number;
  readonly params: readonly ParamFacts[];
  /** The annotation as written. */
  readonly returnType: string | null;
  readonly position: Position;
}

export interface FunctionJson extends Signature {
  body: Pick<BodyFacts, 'statementCount' | 'isBlock' | 'isExpression' | 'text'> & {
    /** The text of each returned value, or null for a bare `return`. */
    returns: (string | null)[];
  };
}

export interface FunctionFacts extends Signature, Pick<BodyFacts, 'query' | 'has'> {
  readonly body: BodyFacts;
  readonly node: DefinedFunction;
  readonly file: SourceFile;
  /** From the name to the body: where a remark on the whole function points. */
  readonly head: Span;
  param: (index: number) => ParamFacts | undefined;
  paramByName: (name: string) => ParamFacts | undefined;
  toJSON: () => FunctionJson;
}

/**
 * Every function in the source, nested ones and methods too, in source order.
 * @throws {SourceError} if the source does not parse
 */
export function functionsIn(source: string, options: ParseOptions = {}): FunctionFacts[] {
  STRING.read(source, 'The source');
  assertKeys(options, PARSE_KEYS, 'The options');
  return functionsOf(parse(source, options));
}

export function functionsOf(file: SourceFile): FunctionFacts[] {
  return [...pathsOf(file.program).keys()]
    .filter((node: Node): node is DefinedFunction => isFunction(node) && !!node.body)
    .sort((a, b) => a.start - b.start)
    .map((node) => factsOf(node, file));
}

export function textOf({ start, end }: Span, file: SourceFile): string {
  return file.text.slice(start, end);
}

function factsOf(node: DefinedFunction, file: SourceFile): FunctionFacts {
  const { start, ...identity } = identityOf(node, file.program);
  const params = paramsOf(node, file);
  const body = bodyOf(node, file);
  const signature: Signature = {
    ...identity,
    syntax: SYNTAXES[node.type],
    isAsync: node.async,
    isGenerator: node.generator,
    paramCount: params.length,
    params,
    returnType: typeIn(node.returnType, file),
    position: file.positionAt(start),
  };
  const head = file.text.slice(start, node.body.start).trimEnd();
  return {
    ...signature,
    body,
    node,
    file,
    head: { start, end: start + head.length },
    param: (index) => params[index],
    paramByName: (name) => params.find((param) => param.name === name),
    query: body.query,
    has: body.has,
    toJSON() {
      const { statementCount, isBlock, isExpression, text } = body;
      const returns = body.returns.map(({ argument }) =>
        argument ? textOf(argument, file) : null,
      );
      return { ...signature, body: { statementCount, isBlock, isExpression, text, returns } };
    },
  };
}
