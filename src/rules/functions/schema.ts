import type { Node } from '../../syntax/nodes.ts';
import type { BodyFacts } from './body-facts.ts';
import type { FunctionFacts, FunctionSyntax } from './facts.ts';
import type { FunctionKind } from './identity.ts';
import type { ParamFacts } from './param-facts.ts';

interface Operators<Operand> {
  $and?: readonly Operand[];
  $or?: readonly Operand[];
  /** Exactly one. */
  $oneOf?: readonly Operand[];
  $not?: Operand;
}

type Hook<Subject> = (subject: Subject) => boolean;
type Snippets = string | readonly string[];

/** `$regex` is for YAML and JSON, which have no regular expressions of their own. */
type TextPattern = RegExp | { $regex: string; $flags?: string };

export type ValueMatcher<Value> =
  | Value
  | (Value extends string ? TextPattern : never)
  | Hook<Value>
  | Operators<ValueMatcher<Value>>;

/** A snippet of a whole function, or what its parts must be. */
export type FunctionSchema = string | FunctionKeys;

export interface FunctionKeys extends Operators<FunctionSchema> {
  name?: ValueMatcher<string | null>;
  kind?: ValueMatcher<FunctionKind>;
  syntax?: ValueMatcher<FunctionSyntax>;
  static?: ValueMatcher<boolean>;
  async?: ValueMatcher<boolean>;
  generator?: ValueMatcher<boolean>;
  arrow?: ValueMatcher<boolean>;
  paramCount?: ValueMatcher<number>;
  params?: ParamsSchema;
  returnType?: ValueMatcher<string | null>;
  returns?: ReturnsSchema;
  body?: BodySchema;
  strict?: boolean;
  custom?: Hook<FunctionFacts>;
}

/** The list is complete, unless it ends in `'...'`. */
type ParamsSchema = readonly ParamSchema[] | Hook<readonly ParamFacts[]> | Operators<ParamsSchema>;

/** A string is the name, or `_` for any parameter. */
type ParamSchema = string | Hook<ParamFacts> | ParamKeys;

type ParamMatchers = { [Key in keyof ParamFacts]?: ValueMatcher<ParamFacts[Key]> };
interface ParamKeys extends ParamMatchers, Operators<ParamSchema> {}

type BodySchema = Snippets | Hook<BodyFacts> | BodyKeys;

interface BodyKeys extends Operators<BodySchema> {
  $match?: Snippets;
  $has?: Snippets;
  $none?: Snippets;
  statementCount?: ValueMatcher<number>;
  isBlock?: ValueMatcher<boolean>;
  isExpression?: ValueMatcher<boolean>;
  custom?: Hook<BodyFacts>;
}

/** Asked of each returned value in turn. */
type ReturnsSchema = string | number | boolean | Hook<ReturnedValue> | Operators<ReturnsSchema>;

/** The strings that its methods take are snippets. */
export interface ReturnedValue {
  node: Node;
  text: string;
  matches: (snippet: string) => boolean;
  isCall: (callee?: string) => boolean;
  /** `&&`, `||` and `??` count too. */
  isBinaryOp: (operator?: string, left?: string, right?: string) => boolean;
  isLiteral: (...value: [unknown?]) => boolean;
  isIdentifier: (name?: string) => boolean;
}
