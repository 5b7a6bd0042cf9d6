/** No analysis of values knows the other languages, so there a name leads to its namesakes. */
import type { Program } from '../../../analysis/program.ts';
import { append } from '../../../syntax/groups.ts';
import { termsAround, translatedTermsOf } from '../tree/program-terms.ts';
import { patternsOf } from '../tree/shapes.ts';
import { isDeclaration, type Term } from '../tree/terms.ts';
import { isJavaScript } from '../tree/written.ts';
import { nameOf } from './inspection.ts';

/** The declarations that a term may mean. What is local to another function is not among them. */
export function namesakesOf(program: Program, term: Term): Term[] {
  if (term.tag === 'Send') return namesakesOf(program, term.message);
  const name = nameUsedBy(term);
  const declared = name === undefined ? undefined : declarationsByName(program).get(name);
  if (!declared) return [];
  if (term.tag === 'Exist') {
    return declared.filter(
      (one) => 'parameters' in one && one.parameters.length === term.parameters.length,
    );
  }

  const around = termsAround(program, term);
  const [parent] = around;
  const send = parent?.tag === 'Send' && parent.message === term ? parent : undefined;
  if (send || term.tag === 'FieldReference') {
    const isInherited = send && isSuper(send.receiver);
    return declared.filter(
      (one) => !functionAround(program, one) && !(isInherited && around.includes(one)),
    );
  }
  for (const scope of around) {
    const local = declared.filter((one) => functionAround(program, one) === scope);
    if (local.length > 0) return local;
    if (patternsOf(scope).some((pattern) => pattern.name === name)) return [];
  }
  return declared.filter((one) => !functionAround(program, one));
}

export function nameUsedBy(term: Term): string | undefined {
  switch (term.tag) {
    case 'Reference':
    case 'FieldReference':
    case 'Exist':
    case 'Include':
      return term.name;
    case 'Implement':
      return isJavaScript(term) ? undefined : term.name;
    default:
      return undefined;
  }
}

function isSuper(receiver: Term): boolean {
  return ['super', 'parent'].includes(nameOf(receiver) ?? '');
}

/** The function to which a declaration is local. A member is local to none. */
function functionAround(program: Program, declaration: Term): Term | undefined {
  for (const outer of termsAround(program, declaration)) {
    if ('functionNode' in outer || outer.tag === 'EntryPoint') return outer;
    if (['Class', 'Object', 'MuObject'].includes(outer.tag)) return undefined;
  }
  return undefined;
}

function declarationsByName(program: Program): Map<string, Term[]> {
  return program.once(declarationsByName, () => {
    const byName = new Map<string, Term[]>();
    for (const term of translatedTermsOf(program)) {
      if (isDeclaration(term)) append(byName, term.name, term);
      if (term.tag === 'PrimitiveMethod') append(byName, term.spelling, term);
    }
    return byName;
  });
}
