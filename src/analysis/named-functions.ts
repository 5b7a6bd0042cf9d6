import type { Node } from '../syntax/nodes.ts';
import type { SourceFile } from '../syntax/parse.ts';
import { isClass, isFunction } from '../syntax/shapes.ts';
import { scopesOf } from './analyse-scopes.ts';
import type { Defined } from './definitions.ts';
import { isDeclarationFile } from './import-paths.ts';
import type { Scope } from './scope.ts';
import { isFromOutside, type Values } from './stand-ins.ts';
import type { ValueResolver } from './values.ts';

/**
 * The functions that `sum`, `Tree.size` or `exports.sum` names; for a class, its methods too.
 * An outer meaning hides the others, so that a namesake in some other function cannot stand in.
 */
export function functionsNamed(
  dottedName: string,
  among: readonly SourceFile[],
  program: Defined,
  values: ValueResolver,
): Node[] {
  const names = dottedName.replace(/^(module\.)?exports\./, '').split('.');
  const [first = '', ...members] = names.filter((name) => name !== 'prototype');
  const files = among.filter(({ filename }) => !isDeclarationFile(filename));
  const loaded = program.modules
    .withLoaded(files)
    .filter(({ filename }) => !isDeclarationFile(filename));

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
  const atTopOf = (file: SourceFile): Values => declaredIn(scopesOf(file.program).root);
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

  for (const exporters of [program.modules.entriesAmong(files), files]) {
    const exported = exporters.flatMap(exportedBy);
    const found = functionsAmong(exported);
    // What is exported from a package is not the student's, whatever else has its name.
    if (found.length > 0 || (members.length === 0 && exported.some(isFromOutside))) return found;
  }
  const meanings = [
    (): Values => [...files.flatMap(atTopOf), ...values.global(first).filter(isLoaded)],
    (): Values => loaded.flatMap(exportedBy),
    (): Values => loaded.flatMap(atTopOf),
    (): Values => values.anyMember(first).filter(isLoaded),
    (): Values => loaded.flatMap((file) => scopesOf(file.program).all.flatMap(declaredIn)),
  ];
  for (const meaning of meanings) {
    const found = functionsAmong(meaning());
    if (found.length > 0) return found;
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
