import { scopesOf } from '../analysis/analyse-scopes.ts';
import { isTestFile } from '../analysis/import-paths.ts';
import { Program } from '../analysis/program.ts';
import { focusOn, regionOf } from '../analysis/region.ts';
import { ruleIn, rules } from '../rules/index.ts';
import { searchOf } from '../rules/rule.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { isClass, isFunction } from '../syntax/shapes.ts';
import { fileNameOf, type Offered } from './starter-config.ts';
import type { Node } from '../syntax/nodes.ts';

type Found = Omit<Offered, 'isComparable'>;

const WORTH_REQUIRING = [
  rules.recursion,
  rules['tail-recursion'],
  rules['higher-order-function'],
  rules.loop,
];

/**
 * What reference solutions offer to a caller: their exports, or else the top-level functions that no
 * other one uses. A helper is the teacher's own choice, and so is a file that only another imports.
 */
export function functionsOfferedBy(files: readonly SourceFile[]): Found[] {
  const solutions = files.filter(({ filename }) => !isTestFile(fileNameOf(filename ?? '')));
  const { modules } = new Program(solutions);
  const byFile = modules.outermostOf(solutions).map((file) => ({
    name: fileNameOf(file.filename ?? ''),
    found: offeredBy(file, new Program(modules.withLoaded([file]))),
  }));
  // Files of one name are several solutions of one exercise, which all have to pass.
  return byFile.flatMap((file, index) => {
    const alike = byFile.filter(({ name }) => name === file.name);
    if (byFile.indexOf(alike[0] ?? file) < index) return [];
    return file.found.filter(({ name }) =>
      alike.every(({ found }) => found.some((other) => other.name === name)),
    );
  });
}

function offeredBy(file: SourceFile, program: Program): Found[] {
  const whole = regionOf(program, 'require', [file]);
  const declared = [...scopesOf(file.program).root.bindings.values()];
  const names = [
    ...new Set([
      ...declared.flatMap(({ name, kind }) => (kind === 'import' ? [] : name)),
      ...program.definitions.members.keys(),
    ]),
  ];
  const exported = names.filter((name) =>
    program.values.modules.exportedBy(file, name).some(isCallable),
  );
  const functions = declared.flatMap((binding) => {
    const [value] = program.values.ofBinding(binding).filter(isCallable);
    return value && program.fileOf(value) === file ? { name: binding.name, value } : [];
  });
  const reaches = (from: string, to: (typeof functions)[number]): boolean =>
    !!focusOn(from, true, whole)?.focus?.reached.has(to.value);
  const outermost = functions.filter(
    (each) => !functions.some((other) => reaches(other.name, each) && !reaches(each.name, other)),
  );
  return (exported.length > 0 ? exported : outermost.map(({ name }) => name))
    .filter((name) => /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name))
    .map((name) => ({
      name,
      path: file.filename ?? '',
      isClass: program.functionsNamed(name, [file]).some(isClass),
      meets: WORTH_REQUIRING.filter(
        (rule) => searchOf(ruleIn(rule, name))(whole).findings.length > 0,
      ).map((rule) => rule.name),
    }));
}

function isCallable(value: Node): boolean {
  return isFunction(value) || isClass(value);
}
