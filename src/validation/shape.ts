import { extended, NOT_IN_JSON, reference } from './json-schema.ts';
import { expected, mistake } from './mistakes.ts';

/** One description of a value from outside, which both reads it and gives its JSON Schema. */
export class Shape<Value> {
  /** Follows "Expected": "a list". */
  readonly what: string;
  readonly schema: object;
  /** Whether the value is meant as this shape. Its parts can still be wrong. */
  readonly takes: (given: unknown) => boolean;
  private readonly convert: (given: unknown, key: string) => Value;

  constructor(
    what: string,
    schema: object,
    takes: (given: unknown) => boolean,
    convert: (given: unknown, key: string) => Value = (given) => given as Value,
  ) {
    this.what = what;
    this.schema = schema;
    this.takes = takes;
    this.convert = convert;
  }

  /** @throws {ArgumentError} whose message starts with `key`, or with the key of a part */
  read(given: unknown, key: string): Value {
    if (!this.takes(given)) throw expected(key, this.what, given);
    return this.convert(given, key);
  }

  /** Only a key that is left out is absent. YAML reads `level:` as null, which is a slip. */
  readIfGiven(given: unknown, key: string): Value | undefined {
    return given === undefined ? undefined : this.read(given, key);
  }

  map<Next>(next: (value: Value, key: string, given: unknown) => Next): Shape<Next> {
    return new Shape(this.what, this.schema, this.takes, (given, key) =>
      next(this.convert(given, key), key, given),
    );
  }

  /** A further condition, as a test and as the JSON Schema keywords that say the same. */
  must(holds: (value: Value) => boolean, keywords: object, problem: string): Shape<Value> {
    return this.stating(keywords).map((value, key) => {
      if (!holds(value)) throw mistake(key, problem);
      return value;
    });
  }

  /** Tells the schema of a condition that the code which takes the value enforces. */
  stating(keywords: object): Shape<Value> {
    return new Shape(this.what, extended(this.schema, keywords), this.takes, this.convert);
  }

  /** What an editor shows for the key. */
  about(description: string): Shape<Value> {
    return this.stating({ description });
  }
}

export type ValueOf<Of> = Of extends Shape<infer Value> ? Value : never;

/** The first shape that takes the value reads it, so a mistake inside is told as that shape's. */
export function either<Shapes extends Shape<unknown>[]>(
  what: string,
  ...shapes: Shapes
): Shape<ValueOf<Shapes[number]>> {
  const shapeFor = (given: unknown): Shape<unknown> | undefined =>
    shapes.find(({ takes }) => takes(given));
  return new Shape(
    what,
    { anyOf: shapes.map(({ schema }) => schema).filter((schema) => schema !== NOT_IN_JSON) },
    (given) => shapeFor(given) !== undefined,
    (given, key) => shapeFor(given)?.read(given, key) as ValueOf<Shapes[number]>,
  );
}

/**
 * A shape that holds itself, or that the schema should spell out only once. It is made on first
 * use, and so takes anything: in `either` it comes last.
 */
export function named<Value>(name: string, define: () => Shape<Value>): Shape<Value> {
  let made: Shape<Value> | undefined;
  const shape = (): Shape<Value> => (made ??= define());
  return new Shape(
    name,
    reference(name, () => shape().schema),
    () => true,
    (given, key) => shape().read(given, key),
  );
}
