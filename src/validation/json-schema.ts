/** The schema of what only a JS or TS config can hold, such as a function. */
export const NOT_IN_JSON = { not: {} };

/** An object that has this key, with a value that fits. */
export function having(key: string, schema: object = {}): object {
  return { type: 'object', required: [key], properties: { [key]: schema } };
}

/** Both at once. Draft 7 ignores whatever stands beside `$ref`. */
export function extended(schema: object, more: object): object {
  const clashes = ['$ref', ...Object.keys(more)].some((keyword) => keyword in schema);
  return clashes ? { ...more, allOf: [schema] } : { ...more, ...schema };
}

const TARGET = Symbol('what a reference stands for');

interface Reference {
  $ref: string;
  [TARGET]?: { name: string; schema: () => object };
}

export function reference(name: string, schema: () => object): Reference {
  return { $ref: `#/definitions/${name}`, [TARGET]: { name, schema } };
}

/** A schema that stands alone, with a definition for each reference in it. */
export function schemaDocument(title: string, root: object): object {
  const definitions: Record<string, object> = {};
  function collect(part: unknown): void {
    if (typeof part !== 'object' || part === null) return;
    const target = (part as Reference)[TARGET];
    if (target && !(target.name in definitions)) {
      collect((definitions[target.name] = target.schema()));
    }
    Object.values(part).forEach(collect);
  }
  collect(root);
  return { $schema: 'http://json-schema.org/draft-07/schema#', title, ...root, definitions };
}
