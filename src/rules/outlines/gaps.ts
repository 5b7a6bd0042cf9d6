import type { Node } from '../../syntax/nodes.ts';
import { allOf, type Construct } from './constructs.ts';
import { fitterFor } from './fit.ts';
import { nearMiss } from './near-miss.ts';
import type { Template } from './template.ts';
import { nounFor, withArticle } from './wording.ts';

/** A piece of the template that the solution lacks. */
export interface Gap {
  message: string;
  hint: string | undefined;
  /** The node types in the template, from the outermost down to the piece. */
  path: string[];
  /** The construct of the solution in which it belongs. */
  around: Node | undefined;
  /** False if the piece around it is missing too. */
  isOutermost: boolean;
}

/** What a solution lacks, in the template's order. It is empty exactly if the template is met. */
export function gapsIn(solution: readonly Construct[], { pieces, hintFor }: Template): Gap[] {
  const fitter = fitterFor(solution);
  if (fitter.place(pieces)) return [];
  const placement = nearMiss(pieces, fitter);

  function gapsAmong(siblings: readonly Construct[], outer: readonly Construct[]): Gap[] {
    const parent = outer.at(-1);
    const around = parent && placement.get(parent)?.construct;
    const present = allOf(siblings).filter((piece) => placement.has(piece));
    return siblings.flatMap((piece) => {
      const chain = [...outer, piece];
      const inner = gapsAmong(piece.inner, chain);
      if (placement.has(piece)) return inner;
      const isAnother = piece.slot !== 'else' && present.some(({ kind }) => kind === piece.kind);
      const subject = isAnother ? `another ${nounFor(piece)}` : withArticle(nounFor(piece));
      const where = parent ? ` ${whereIn(around ?? parent, piece)}` : '';
      const gap = {
        message: `A${subject.slice(1)} is missing${where}.`,
        hint: chain.map(hintFor).filter(Boolean).at(-1),
        path: chain.map(({ kind, node }) =>
          ['else', 'finally'].includes(kind) ? kind : node.type,
        ),
        around: around?.node,
        isOutermost: !parent || around !== undefined,
      };
      return [gap, ...inner];
    });
  }

  return gapsAmong(pieces, []);
}

function whereIn(around: Construct, piece: Construct): string {
  const noun = around.kind === 'operation' ? 'the operation' : `the ${nounFor(around)}`;
  if (piece.slot === 'else') return `from ${noun}`;
  // A student who has one in the condition would not believe that it is missing "inside".
  const head = allOf(around.inner.filter(({ slot }) => slot === 'anywhere'));
  const isInHead = piece.slot === 'body' && head.some(({ kind }) => kind === piece.kind);
  return isInHead ? `inside the body of ${noun}` : `inside ${noun}`;
}
