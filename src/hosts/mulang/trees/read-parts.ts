/** The parts of Mulang's tree that hold no expression. */
import { pattern } from '../../../rules/expectations/languages/builders.ts';
import { OPERATOR_TAGS } from '../../../rules/expectations/tree/operator-tags.ts';
import type { Pattern, PatternForm, Type } from '../../../rules/expectations/tree/terms.ts';
import { listOf } from '../../../validation/collections.ts';
import { nameOf, STRING } from '../../../validation/scalars.ts';
import { named, type Shape } from '../../../validation/shape.ts';
import { nodeOf, NOTHING, nowhere, orNull, tuple } from './nodes.ts';

export const OPERATOR = nameOf('operator', OPERATOR_TAGS);
export const NAMES = listOf(STRING);

export const PATTERN: Shape<Pattern> = named('a pattern', () => {
  type Parts = [text: string | undefined, parts: Pattern[]];
  const leaf = STRING.map((text): Parts => [text, []]);
  const list = PATTERNS.map((parts): Parts => ['', parts]);
  const forms: Record<PatternForm['tag'], Shape<Parts>> = {
    VariablePattern: leaf,
    ConstantPattern: leaf,
    LiteralPattern: leaf,
    TypePattern: leaf,
    WildcardPattern: NOTHING.map((): Parts => ['', []]),
    TuplePattern: list,
    ListPattern: list,
    UnionPattern: list,
    ApplicationPattern: tuple(STRING, PATTERNS),
    FunctorPattern: tuple(STRING, PATTERNS),
    InfixApplicationPattern: tuple(PATTERN, STRING, PATTERN).map(([left, sign, right]): Parts => [
      sign,
      [left, right],
    ]),
    AsPattern: tuple(STRING, PATTERN).map(([name, inner]): Parts => [name, [inner]]),
    OtherPattern: tuple(orNull(STRING), orNull(PATTERN)).map(([label, inner]): Parts => [
      label,
      inner ? [inner] : [],
    ]),
  };
  const kinds = Object.entries(forms).map(([tag, form]): [string, Shape<Pattern>] => [
    tag,
    form.map(([text, parts]) => pattern(nowhere(), tag as PatternForm['tag'], text, parts)),
  ]);
  return nodeOf('pattern', Object.fromEntries(kinds));
});

export const PATTERNS = listOf(PATTERN);

export const TYPE: Shape<Type> = named('a type', () =>
  nodeOf<Type>('type', {
    SimpleType: tuple(STRING, NAMES).map(([result, constraints]) => ({ result, constraints })),
    ParameterizedType: tuple(NAMES, STRING, NAMES).map(([parameters, result, constraints]) => ({
      parameters,
      result,
      constraints,
    })),
    ConstrainedType: NAMES.map((constraints) => ({ result: undefined, constraints })),
    OtherType: tuple(orNull(STRING), orNull(TYPE)).map(([label, inner]) => ({
      result: undefined,
      other: { label, inner },
    })),
  }),
);
