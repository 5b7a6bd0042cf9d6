import { positionsIn } from '../../../../syntax/positions.ts';
import { SourceError } from '../../../../syntax/source-error.ts';
import type { Tag, Term } from '../../tree/terms.ts';
import { sequence } from '../builders.ts';
import type { Translator } from '../language.ts';
import { declarations } from './declarations.ts';
import { enables, standInsFor } from './stand-ins.ts';

/** Mulang sorts a module by kind and then by name, and its answers follow that order. */
const ORDER: Tag[] = ['TypeAlias', 'Record', 'TypeSignature', 'Function', 'Variable', 'Other'];

export const translate: Translator = ({ text, parse }) => {
  const root = parse(standInsFor(text));
  const list = root.field('declarations');
  // The grammar takes any stray expression, such as `double x + x`, for Template Haskell.
  const stray = list?.namedChildren.find(({ type }) => type === 'top_splice');
  if (stray && !enables(text, 'TemplateHaskell|QuasiQuotes')) {
    const message = 'This is not a declaration. Is `=` missing, or should the line be indented?';
    throw new SourceError('syntax-error', message, positionsIn(text)(stray.start));
  }
  return sequence(root, declarations(list).sort(byKindThenName));
};

function byKindThenName(a: Term, b: Term): number {
  const byKind = ORDER.indexOf(a.tag) - ORDER.indexOf(b.tag);
  if (byKind !== 0 || !('name' in a && 'name' in b) || a.name === b.name) return byKind;
  return a.name < b.name ? -1 : 1;
}
