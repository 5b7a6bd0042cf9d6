import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { Work } from '../../web/playground/work.ts';
import { execute, temporaryFolder, writeFiles } from '../workspace.ts';
import type { Command } from './scenarios.ts';

// Each function looks at a built package from outside, for the recording and for the test alike.

export interface Answer {
  status: number | null;
  json?: unknown;
}

export interface Recording {
  exports: string[];
  flags: string[];
  files: Record<string, string>;
  commands: (Command & Answer)[];
  links: { fragment: string; work: Work }[];
}

interface Manifest {
  name: string;
  bin: { alacarte: string };
  exports: Record<string, string>;
}

function manifestOf(root: string) {
  return JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as Manifest;
}

function alacarte(root: string, { args, input = '' }: Command, cwd = root) {
  const bin = join(root, manifestOf(root).bin.alacarte);
  return execute(process.execPath, [bin, ...args], { cwd, input });
}

const LIST_VALUES = `
  const require = (await import('node:module')).createRequire(process.cwd() + '/');
  for (const entry of process.argv.slice(1)) {
    const list = (how, values) => Object.entries(values).forEach(([name, value]) =>
      console.log(how, entry, name + ':', typeof value));
    list('import', await import(entry));
    list('require', require(entry));
  }`;

/** What each entry gives to `import` and to `require`, and each declared name with its members. */
export function exportsOf(root: string): string[] {
  const { name, exports } = manifestOf(root);
  const transforms = readdirSync(join(root, 'transforms'))
    .filter((file) => file.endsWith('.js'))
    .map((file) => file.replace('.js', ''));
  const entries = Object.entries(exports)
    .filter(([entry]) => !entry.endsWith('.json'))
    .flatMap(([entry, file]) =>
      (entry.includes('*') ? transforms : ['']).map((each) => ({
        specifier: name + entry.slice(1).replace('*', each),
        types: join(root, file.replace('*', each).replace(/\.(c?)js$/, '.d.$1ts')),
      })),
    );
  const args = ['--input-type=module', '-e', LIST_VALUES, ...entries.map((one) => one.specifier)];
  const { status, stdout, stderr } = execute(process.execPath, args, { cwd: root });
  if (status !== 0) throw new Error(stderr);
  // These two come from Node, and differ between its versions.
  const values = stdout
    .trim()
    .split('\n')
    .filter((line) => !/ (__esModule|module\.exports):/.test(line));
  return [...Object.keys(exports), ...values, ...declaredIn(entries)];
}

function declaredIn(entries: { specifier: string; types: string }[]): string[] {
  const options = { module: ts.ModuleKind.NodeNext, types: [], lib: ['lib.es5.d.ts'] };
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    options,
  );
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations = [] }: ts.Symbol) =>
    declarations.some((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile()));

  return entries.flatMap(({ specifier, types }) => {
    const file = program.getSourceFile(types);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${specifier} has no types.`);
    return checker.getExportsOfModule(module).flatMap((exported) => {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      const isType = symbol.flags & ts.SymbolFlags.Type;
      const type = isType
        ? checker.getDeclaredTypeOfSymbol(symbol)
        : checker.getTypeOfSymbol(symbol);
      const members = checker.getPropertiesOfType(type).filter(isOurs);
      const start = `declare ${specifier} ${exported.name}`;
      return [start, ...members.map(({ name }) => `${start}.${name}`)];
    });
  });
}

/** Each command with each of its flags, and whether that takes a value. */
export function flagsOf(root: string): string[] {
  const helpFor = (...command: string[]) => alacarte(root, { args: [...command, '--help'] }).stdout;
  const flagsIn = (help: string) =>
    (help.match(/(?<=^ {2})(-\w, )?--[\w-]+( <)?/gm) ?? []).flatMap((flags) =>
      flags.replace('<', '<value>').split(', '),
    );
  const overview = helpFor();
  const commands = overview.split('Commands:')[1]?.match(/(?<=^ {2})(?!help)\w+/gm) ?? [];
  return [
    ...flagsIn(overview),
    ...commands.flatMap((name) => flagsIn(helpFor(name)).map((flag) => `${name} ${flag}`)),
  ];
}

/** Runs a command among fresh copies of the files. */
export function answerOf(root: string, files: Recording['files'], command: Command): Answer {
  const folder = temporaryFolder();
  try {
    writeFiles(folder, files);
    const { status, stdout } = alacarte(root, command, folder);
    return /^[[{]/.test(stdout) ? { status, json: JSON.parse(stdout, withoutWording) } : { status };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const WORDING = ['message', 'hint', 'description', 'example', 'reason', 'leftBecause'];

/** These may be reworded, but must stay text. */
function withoutWording(this: object, key: string, value: unknown): unknown {
  const isSarifText = key === 'text' && Object.keys(this).length === 1;
  const isOwnVersion = key === 'version' && 'rules' in this;
  const mayChange = WORDING.includes(key) || isSarifText || isOwnVersion;
  return mayChange && typeof value === 'string' ? '…' : value;
}
