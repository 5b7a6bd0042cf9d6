import type { Node, Root } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { analyseLoops } from './analyse/analyse-loops.ts';
import { analyseFile } from './analyse/file-analysis.ts';
import { markVariables } from './analyse/mark-variables.ts';
import { keepSupportLocal } from './finish/keep-support-local.ts';
import { markLesson } from './lesson/mark-lesson.ts';
import { chooseNames } from './naming/choose-names.ts';
import { NewNames } from './naming/new-names.ts';
import type { RewriteOptions } from './options.ts';
import { reportAssumptions } from './outcomes.ts';
import { partsWithLoops, type Part } from './parts.ts';
import { runPasses } from './passes.ts';
import { FilePrinter, type PrintedHelper } from './print/print-file.ts';
import { detachLeadingSemicolons } from './print/semicolons.ts';
import { SourceText } from './print/source-text.ts';
import { Runtime } from './runtime/runtime.ts';
import { mapChildren, withFields } from './tree/edit.ts';
import { sitesByOwner, type LoopSite } from './tree/loop-site.ts';
import type { Template } from './tree/template.ts';
import { typesOf } from './types/index.ts';
import type { Unit } from './unit.ts';

export interface Rewritten {
  code: string;
  helpers: PrintedHelper[];
  /** The names of the functions that were added beside the helpers. */
  support: string[];
}

type FileTools = Pick<Unit, 'analysis' | 'runtime' | 'types'>;

/** Every step from a parsed file to its new text, in order. The outcomes are left on the sites. */
export function rewriteSites(
  file: SourceFile,
  sites: LoopSite[],
  options: RewriteOptions,
  lastPass?: number,
): Rewritten {
  const source = new SourceText(file);
  detachLeadingSemicolons(file.program, source);
  const analysis = analyseFile(file, source, options);
  const variables = markVariables(analysis);
  const types = file.typescript ? typesOf(analysis) : undefined;
  analyseLoops(sites, variables, analysis, types);
  if (analysis.isLesson) markLesson(sites, variables, analysis, types);

  const runtime = new Runtime(analysis);
  const printer = new FilePrinter(file, source);
  const support = new Map<string, Template>();
  for (const part of partsWithLoops(sites, analysis)) {
    const rewritten = rewriteOwners(part, { analysis, runtime, types }, lastPass);
    if (rewritten === part.program) continue;
    const named = chooseNames(rewritten, analysis);
    for (const [{ name }, template] of runtime.piecesIn(named)) support.set(name, template);
    printer.replace(analysis.mayShareGlobals ? keepSupportLocal(named, runtime) : named);
  }
  if (analysis.isLesson) for (const site of sites) reportAssumptions(file, site);
  return {
    code: printer.finish(analysis.mayShareGlobals ? [] : [...support.values()]),
    helpers: printer.helpers,
    support: [...support.keys()],
  };
}

/** Inner functions go first. To the function around them they are then like any other closure. */
function rewriteOwners({ program, sites }: Part, tools: FileTools, lastPass?: number): Root {
  const { analysis } = tools;
  const byOwner = sitesByOwner(sites);
  const onTheWay = new Set([
    program,
    ...[...byOwner.keys()].flatMap((owner) => [owner, ...analysis.ancestorsOf(owner)]),
  ]);

  function visit<Visited extends Node>(owner: Visited): Visited {
    if (!onTheWay.has(owner)) return owner;
    const node = mapChildren(owner, visit);
    const own = byOwner.get(owner);
    if (!own) return node;
    const unit = { owner, sites: own, names: new NewNames(analysis.names), ...tools };
    return mapBody(node, (body) => runPasses(body, unit, lastPass)) as Visited;
  }
  return visit(program);
}

function mapBody(node: Node, map: (body: Node[]) => Node[]): Node {
  if (!('body' in node) || !node.body) return node;
  const body = Array.isArray(node.body) ? map(node.body) : mapBody(node.body, map);
  return withFields(node, { body } as Partial<Node>);
}
