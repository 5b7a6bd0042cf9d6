/** No analysis of values knows the other languages, so there a name leads to its namesakes. */
import { PART } from '../../../analysis/namesakes.ts';
import type { Program } from '../../../analysis/program.ts';
import { append } from '../../../syntax/groups.ts';
import { termsAround, translatedTermsOf } from '../tree/program-terms.ts';
import { patternsOf } from '../tree/shapes.ts';
import { isDeclaration, termsIn, type Term } from '../tree/terms.ts';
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
    // In Python, `total = 0` inside `def total` makes a variable.
    if ('functionNode' in scope && assignedIn(program, scope).has(name))
      return declared.filter((one) => !('parameters' in one) && !functionAround(program, one));
  }
  return declared.filter((one) => !functionAround(program, one));
}

/**
 * The functions that a term runs. `items.size()` in a method `size` is taken for that method only if
 * the receiver is a part of the structure, or with `inDoubt` if the method could stop.
 */
export function functionsRunBy(program: Program, term: Term, inDoubt: boolean): Term[] {
  const meanings = namesakesOf(program, term);
  const around = termsAround(program, term);
  const [parent] = around;
  const isMessage = parent?.tag === 'Send' && parent.message === term;
  const isCallee = parent?.tag === 'Application' && parent.callee === term;
  const isField =
    meanings.some(({ tag }) => tag === 'Attribute') && !isCallee && term.tag !== 'Send';
  if (isMessage || isField || term.tag === 'FieldReference') return [];
  const functions = meanings.filter((meaning) => 'parameters' in meaning);
  if (term.tag !== 'Send' || ['Self', 'None'].includes(term.receiver.tag)) return functions;

  const receiver = nameOf(term.receiver) ?? '';
  const isOwnClass = around.some((outer) => outer.tag === 'Class' && outer.name === receiver);
  const mayStop = (method: Term): boolean =>
    termsIn(method).some(({ tag }) => /^(If|Switch|For|ForLoop|While|Lambda)$/.test(tag));
  return functions.filter(
    (one) =>
      !around.includes(one) ||
      isOwnClass ||
      (around.some(({ tag }) => tag === 'Class') &&
        (PART.test(receiver) || (inDoubt && mayStop(one)))),
  );
}

function assignedIn(program: Program, scope: Term): ReadonlySet<string | undefined> {
  return program.once(scope, () => {
    const own = termsIn(scope, (term) => term === scope || !('functionNode' in term));
    return new Set(own.flatMap((term) => (term.tag === 'Assignment' ? term.name : [])));
  });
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
