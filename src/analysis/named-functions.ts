import { isPage } from '../syntax/inline-scripts.ts';
import type { Node } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { isClass, isFunction } from '../syntax/shapes.ts';
import { scopesOf } from './analyse-scopes.ts';
import type { Defined } from './definitions.ts';
import { isDeclarationFile, isTestFile } from './import-paths.ts';
import { isScript } from './modules.ts';
import type { Scope } from './scope.ts';
import { isFromOutside, type Values } from './stand-ins.ts';
import type { ValueResolver } from './values.ts';

export interface Lookup {
  /** The files that a caller starts from. */
  among: readonly SourceFile[];
  /** Whether a file that nothing uses may offer the function, though one that is used does too. */
  withSpares: boolean;
}

/**
 * The functions that `sum`, `Tree.size` or `exports.sum` names; for a class, its methods too.
 * An outer meaning hides the others, so that a namesake in some other function cannot stand in.
 */
export function functionsNamed(
  dottedName: string,
  { among, withSpares }: Lookup,
  program: Defined,
  values: ValueResolver,
): Node[] {
  const { modules } = program;
  const names = dottedName.replace(/^(module\.)?exports\./, '').split('.');
  const [first = '', ...members] = names.filter((name) => name !== 'prototype');
  const files = among.filter(({ filename }) => !isDeclarationFile(filename));
  const loaded = modules.withLoaded(files).filter(({ filename }) => !isDeclarationFile(filename));

  const declaredIn = ({ bindings }: Scope): Values => {
    const binding = bindings.get(first);
    return binding ? values.ofBinding(binding) : [];
  };
  const exportedBy = (file: SourceFile): Values => [
    ...values.modules.exportedBy(file, first),
    // `module.exports = function sum() {…}`
    ...values.modules
      .exportedBy(file, 'default')
      .filter(
        (value) => 'id' in value && value.id?.type === 'Identifier' && value.id.name === first,
      ),
  ];
  const atTopOf = (file: SourceFile): Values =>
    program.files.length > 1 && modules.isRedeclared(file, first)
      ? []
      : declaredIn(scopesOf(file.program).root);
  const isLoaded = (value: Node): boolean =>
    !!program.pathOf(value) && loaded.includes(program.fileOf(value));
  const functionsAmong = (meaning: Values): Node[] => [
    ...new Set(
      members
        .reduce<Values>(
          (owners, name) => values.ownMember([...owners, ...values.instancesOf(owners)], name),
          meaning,
        )
        .filter((value) => !program.definitions.replacedInTheEnd.has(value))
        .flatMap(functionsIn),
    ),
  ];

  const exporters = modules.outermostOf(files.filter((file) => exportedBy(file).length > 0));
  // A script has no way to export, so beside a file that does, its top level offers the function.
  const inPages = modules.withLoaded(files.filter(({ filename }) => isPage(filename)));
  const isSpare = (file: SourceFile): boolean =>
    withSpares && !isTestFile(file.filename) && modules.standsAlone(file);
  const scripts = (exporters.length > 0 && files.length > 1 ? files : []).filter(
    (file) =>
      !exporters.includes(file) && isScript(file) && (inPages.includes(file) || isSpare(file)),
  );
  const offers = [
    ...exporters.map((file) => ({ file, offered: exportedBy(file) })),
    ...scripts.map((file) => ({ file, offered: atTopOf(file) })),
  ].filter(({ offered }) => offered.length > 0);
  const inUse =
    offers.length > 1 && !withSpares ? offers.filter(({ file }) => !modules.standsAlone(file)) : [];
  const exported = (inUse.length > 0 ? inUse : offers).flatMap(({ offered }) => offered);
  const found = functionsAmong(exported);
  // What is exported from a package is not the student's, whatever else has its name.
  if (found.length > 0 || (members.length === 0 && exported.some(isFromOutside))) return found;

  const solutions = files.filter(({ filename }) => !isTestFile(filename));
  const meanings = [
    (): Values => [...solutions.flatMap(atTopOf), ...values.assignedGlobal(first).filter(isLoaded)],
    (): Values => loaded.flatMap(exportedBy),
    (): Values => loaded.flatMap(atTopOf),
    (): Values => values.anyMember(first).filter(isLoaded),
    (): Values => loaded.flatMap((file) => scopesOf(file.program).all.flatMap(declaredIn)),
  ];
  for (const meaning of meanings) {
    const meant = functionsAmong(meaning());
    if (meant.length > 0) return meant;
  }
  return [];
}

function functionsIn(value: Node): Node[] {
  if (!isClass(value)) return isFunction(value) ? [value] : [];
  const members = value.body.body.map((member) =>
    member.type === 'MethodDefinition' || member.type === 'PropertyDefinition'
      ? member.value
      : null,
  );
  return [value, ...members.flatMap((member) => (member && isFunction(member) ? [member] : []))];
}
