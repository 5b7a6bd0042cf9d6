import type { Form } from './normal-form.ts';

/** A snippet as the matcher reads it. */
export type Template = Wildcard | Run | Parameter | Construct;

export interface Wildcard {
  is: 'one';
  name: string | undefined;
  /** Whether it also matches where there is nothing, as `_` does for a function with no name. */
  optional: boolean;
  annotation: Template | undefined;
}

export interface Run {
  is: 'run';
  name: string | undefined;
  /** Whether the field that it stands for must be there, as in `else ...`. */
  required?: boolean;
}

export interface Parameter {
  is: 'parameter';
  index: number;
  annotation: Template | undefined;
}

export interface Construct {
  is: 'construct';
  kind: string;
  /** An undefined trait or part must be absent from the code, unless it is `ignored`. */
  traits: Map<string, string>;
  parts: Map<string, Template | Sequence>;
  ignored: Set<string>;
  /** Spellings that are accepted besides the one in `traits`. */
  alias?: string | undefined;
  /** Whether it is the function that `args[i]` refers to. */
  ownsParameters: boolean;
  /** Whether it holds a `return` from the function around it, which no callback can stand in for. */
  returns: boolean;
}

export interface Sequence {
  is: 'sequence';
  items: Template[];
  /** Whether the items are looked for in order at any depth, and not matched with the whole list. */
  nested: boolean;
  /** Whether the items may come in any order, as the members of a class do. */
  unordered?: boolean;
}

/** The capture that holds the function which all `args[i]` of one match belong to. */
export const OWNER = 'args';

/** How often each capture is mentioned. */
export function mentionsIn(root: Template | Sequence): Map<string, number> {
  const counts = new Map<string, number>();
  const note = (name: string | undefined): void => {
    if (name !== undefined) counts.set(name, (counts.get(name) ?? 0) + 1);
  };
  const visit = (template: Template | Sequence): void => {
    if (template.is === 'sequence') return template.items.forEach(visit);
    if (template.is === 'construct') {
      if (template.ownsParameters) note(OWNER);
      return template.parts.forEach(visit);
    }
    note(template.is === 'parameter' ? OWNER : template.name);
    if (template.is !== 'run' && template.annotation) visit(template.annotation);
  };
  visit(root);
  return counts;
}

/** Whether the traits agree, and the code has no part that the template does not know of. */
export function hasSameFields({ traits, parts, ignored, alias }: Construct, form: Form): boolean {
  const agrees = (key: string): boolean =>
    ignored.has(key) ||
    traits.get(key) === form.traits.get(key) ||
    (key === 'name' && alias === form.traits.get(key));
  return (
    [...traits.keys()].every(agrees) &&
    [...form.traits.keys()].every(agrees) &&
    [...form.parts.keys()].every((key) => parts.has(key) || ignored.has(key))
  );
}
