import { defineRule, type Place, type Rule, type Run } from '../index.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { constructsOfSolution } from './constructs.ts';
import { fitterFor } from './fit.ts';
import { gapsIn } from './gaps.ts';
import { readTemplate } from './template.ts';
import { describeOutline } from './wording.ts';

/**
 * Finds code that contains the template's nesting, anywhere and at any depth.
 * @throws {TypeError} if the template does not parse or asks for nothing
 */
export function outlineRule(template: string): Rule {
  const outline = readTemplate(template);
  const { pieces } = outline;

  function find({ program }: SourceFile, run?: Run): Place[] {
    const { sitesFor, place } = fitterFor(constructsOfSolution(program, run));
    // Several pieces side by side are one finding, which is shown at the first of them.
    const sites =
      pieces.length === 1
        ? pieces.flatMap(sitesFor)
        : pieces.slice(0, 1).flatMap((first) => place(pieces)?.get(first) ?? []);
    return sites.map(({ construct }) => construct.node);
  }

  function shortfallsIn({ program }: SourceFile, run?: Run): Place[] {
    const [namedFunction] = run?.starts ?? [];
    return gapsIn(constructsOfSolution(program, run), outline)
      .filter(({ isOutermost }) => isOutermost)
      .map(({ message, hint, around = namedFunction }) => ({
        start: around?.start ?? 0,
        end: around?.end ?? 0,
        message,
        hint,
      }));
  }

  return Object.freeze({
    ...defineRule({ name: 'outline', description: describeOutline(pieces), find }),
    findInRun: find,
    shortfallsIn,
  });
}
