import type { Region } from '../../analysis/region.ts';
import type { Node } from '../../syntax/nodes.ts';
import type { SourceFile } from '../../syntax/parse.ts';
import { startOf, type Finding, type Place } from '../findings.ts';
import { ruleOf, type Rule } from '../rule.ts';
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

  return ruleOf({ name: 'outline', description: describeOutline(pieces) }, (region) => {
    const constructs = constructsOfSolution(region);
    const { sitesFor, place } = fitterFor(constructs);
    // Several pieces side by side are one finding, which is shown at the first of them.
    const sites =
      pieces.length === 1
        ? pieces.flatMap(sitesFor)
        : pieces.slice(0, 1).flatMap((first) => place(pieces)?.get(first) ?? []);
    const [namedFunction] = region.focus?.starts ?? [];
    const at = (node: Node, words: Pick<Place, 'message' | 'hint'> = {}): Finding => ({
      file: fileAt(node, region),
      place: { start: node.start, end: node.end, ...words },
    });
    return {
      findings: sites.map(({ construct }) => at(construct.node)),
      shortfalls: () =>
        gapsIn(constructs, outline)
          .filter(({ isOutermost }) => isOutermost)
          .map(({ message, hint, around = namedFunction }) =>
            around ? at(around, { message, hint }) : startOf(region, { message, hint }),
          ),
    };
  });
}

/** The `return` that an arrow function implies is in no file's tree, but its value is. */
function fileAt(node: Node, { program }: Region): SourceFile {
  return program.fileOf(
    program.pathOf(node) || node.type !== 'ReturnStatement' ? node : (node.argument ?? node),
  );
}
