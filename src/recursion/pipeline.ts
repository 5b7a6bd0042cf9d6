import type { Node, Program } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { analyseFile } from './analyse/analyse-file.ts';
import { surveyFile, type Survey } from './analyse/survey.ts';
import { chooseNames } from './finish/choose-names.ts';
import { keepSupportLocal } from './finish/keep-support-local.ts';
import { makeStackSafe } from './finish/make-stack-safe.ts';
import { shapeHelpers } from './finish/shape-helpers.ts';
import { writeTypes } from './finish/write-types.ts';
import type { RewriteOptions } from './options.ts';
import { partsWithLoops, type Part } from './parts.ts';
import { FilePrinter } from './print/print-file.ts';
import { detachLeadingSemicolons } from './print/semicolons.ts';
import { SourceText } from './print/source-text.ts';
import { Runtime } from './runtime/runtime.ts';
import type { Template } from './runtime/template.ts';
import { simplify } from './simplify/simplify.ts';
import { HelperNames } from './translate/helper-names.ts';
import type { Unit } from './translate/place.ts';
import { unrollSinglePasses } from './translate/single-pass.ts';
import { translateOwner } from './translate/translate-statements.ts';
import { mapChildren, withFields } from './tree/edit.ts';
import type { LoopSite } from './tree/marks.ts';

/** Every step from a parsed file to its new text, in order. The outcomes are left on the sites. */
export function rewriteSites(file: SourceFile, sites: LoopSite[], options: RewriteOptions): string {
  const source = new SourceText(file);
  detachLeadingSemicolons(file.program, source);
  const survey = surveyFile(file, options);
  analyseFile(sites, survey);

  const runtime = new Runtime(survey);
  const printer = new FilePrinter(file, source);
  const support = new Set<Template>();
  for (const part of partsWithLoops(sites, survey)) {
    let rewritten = rewriteOwners(part, survey, runtime);
    if (rewritten === part.program) continue;
    rewritten = chooseNames(rewritten, survey);
    if (survey.mayShareGlobals) rewritten = keepSupportLocal(rewritten, runtime);
    else for (const template of runtime.piecesIn(rewritten).values()) support.add(template);
    printer.replace(rewritten);
  }
  return printer.finish([...support]);
}

/** The steps for the body of one function, static block, namespace or program. */
function rewriteBody(original: Node[], unit: Unit): Node[] {
  const { options, source } = unit.survey;
  let body = translateOwner(unrollSinglePasses(original, unit), unit);
  if (body.every((node, index) => node === original[index])) return original;
  body = simplify(body, unit);
  if (source.typescript) body = writeTypes(body, unit);
  if (options.stackSafe) body = makeStackSafe(body, unit.runtime);
  return shapeHelpers(body);
}

/** Inner functions go first. To the function around them they are then like any other closure. */
function rewriteOwners({ program, sites }: Part, survey: Survey, runtime: Runtime): Program {
  const loopCounts = new Map<Node, number>();
  for (const { owner } of sites) loopCounts.set(owner, (loopCounts.get(owner) ?? 0) + 1);
  const onTheWay = new Set([
    program,
    ...[...loopCounts.keys()].flatMap((owner) => [owner, ...survey.ancestorsOf(owner)]),
  ]);

  function visit<Visited extends Node>(owner: Visited): Visited {
    if (!onTheWay.has(owner)) return owner;
    const node = mapChildren(owner, visit);
    const count = loopCounts.get(owner);
    if (!count) return node;
    const unit = { owner, survey, runtime, names: new HelperNames(survey.names, count) };
    return mapBody(node, (body) => rewriteBody(body, unit)) as Visited;
  }
  return visit(program);
}

function mapBody(node: Node, map: (body: Node[]) => Node[]): Node {
  if (!('body' in node) || !node.body) return node;
  const body = Array.isArray(node.body) ? map(node.body) : mapBody(node.body, map);
  return withFields(node, { body } as Partial<Node>);
}
