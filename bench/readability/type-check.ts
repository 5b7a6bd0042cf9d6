import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';

/** What is wrong with the types of each file, by path. */
export type Complaints = Map<string, Complaint[]>;

interface Complaint {
  /** Such as `TS7023`. Messages name variables and lines, which a rewrite may change. */
  kind: string;
  detail: string;
}

const WITHOUT_CONFIG: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.Preserve,
  allowImportingTsExtensions: true,
  types: [],
};

/** Checks the texts as if they stood at their paths, under the folder's tsconfig or else `--strict`. */
export function typeCheck(folder: string, texts: Map<string, string>): Complaints {
  if (texts.size === 0) return new Map();
  const { options: given, fileNames } = configOf(folder);
  const options = { ...given, noEmit: true, noCheck: false };
  const overlay = new Map([...texts].map(([path, text]) => [resolve(path), text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => overlay.get(resolve(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...fileNames, ...overlay.keys()], options, host);

  return new Map(
    [...texts.keys()].map((path) => {
      const file = program.getSourceFile(resolve(path));
      if (!file) throw new Error(`TypeScript did not load ${path}.`);
      const diagnostics = [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ];
      return [path, [...diagnostics.map((each) => complaintOf(each, file)), ...evasionsIn(file)]];
    }),
  );
}

/** The files with more complaints of some kind than before. Curing another kind is no excuse. */
export function worsened(before: Complaints, after: Complaints): Complaints {
  const count = (complaints: Complaint[] | undefined, kind: string): number =>
    complaints?.filter((each) => each.kind === kind).length ?? 0;
  return new Map(
    [...after].flatMap(([path, all]) => {
      const grown = all.filter(({ kind }) => count(all, kind) > count(before.get(path), kind));
      return grown.length > 0 ? [[path, grown]] : [];
    }),
  );
}

function configOf(folder: string): Pick<ts.ParsedCommandLine, 'options' | 'fileNames'> {
  const path = resolve(join(folder, 'tsconfig.json'));
  if (!ts.sys.fileExists(path)) return { options: WITHOUT_CONFIG, fileNames: [] };
  const source = ts.readJsonConfigFile(path, (name) => ts.sys.readFile(name));
  const config = ts.parseJsonSourceFileConfigFileContent(source, ts.sys, dirname(path), {}, path);
  // A base config that is not installed would otherwise turn strictness off in silence.
  for (const { messageText } of ts.getConfigFileParsingDiagnostics(config))
    console.warn(`${path}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
  return config;
}

function complaintOf(
  { code, start = 0, messageText }: ts.Diagnostic,
  file: ts.SourceFile,
): Complaint {
  const { line } = file.getLineAndCharacterOfPosition(start);
  const message = ts.flattenDiagnosticMessageText(messageText, ' ');
  return { kind: `TS${code}`, detail: `line ${line + 1}: ${message}` };
}

/** The two ways to pass the checker without satisfying it. */
function evasionsIn(file: ts.SourceFile): Complaint[] {
  const found = [...file.text.matchAll(/@ts-[\w-]+/g)].map(([detail]) => ({
    kind: 'directive',
    detail,
  }));
  function visit(node: ts.Node): void {
    if (node.kind === ts.SyntaxKind.AnyKeyword) {
      const { line } = file.getLineAndCharacterOfPosition(node.getStart(file));
      found.push({ kind: 'any', detail: `line ${line + 1}` });
    }
    ts.forEachChild(node, visit);
  }
  visit(file);
  return found;
}
