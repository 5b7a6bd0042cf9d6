import { asMethod, equationsOf } from './tree/shapes.ts';
import { isSubroutine, termsIn, type Pattern, type Subroutine, type Term } from './tree/terms.ts';

export const SIGNATURE_STYLES = [
  'MulangStyle',
  'HaskellStyle',
  'UntypedCStyle',
  'PrologStyle',
] as const;

export type SignatureStyle = (typeof SIGNATURE_STYLES)[number];

/** A variable has no `parameters`, a type has a `result`, and a logic predicate only an `arity`. */
interface Signature {
  name: string;
  parameters?: string[] | undefined;
  result?: string;
  arity?: number;
}

const STYLES: Record<SignatureStyle, (signatures: Signature[]) => string[]> = {
  MulangStyle: (signatures) =>
    signatures.map(({ name, parameters, result, arity = 0 }) => {
      if (result !== undefined) return `-- ${name}(${parameters?.join(', ') ?? ''}): ${result}`;
      return parameters ? `-- ${name}(${parameters.join(', ')})` : `-- ${name}/${arity}`;
    }),
  UntypedCStyle: (signatures) =>
    signatures
      .filter(({ result, arity }) => result === undefined && !arity)
      .map(({ name, parameters }) =>
        parameters ? `// ${name}(${parameters.join(', ')})` : `// ${name}`,
      ),
  HaskellStyle: (signatures) =>
    runsOfOneName(signatures.filter(({ arity }) => !arity)).map((run) =>
      run
        .map(({ name, parameters, result }) => {
          if (result !== undefined)
            return `-- ${name} :: ${[...(parameters ?? []), result].join(' -> ')}`;
          return parameters ? `-- ${name} ${parameters.join(' ')}` : `-- ${name}`;
        })
        .join('\n'),
    ),
  PrologStyle: (signatures) => [
    ...new Set(
      signatures
        .filter(({ result }) => result === undefined)
        .map(({ name, parameters = [], arity = parameters.length }) => `%% ${name}/${arity}`),
    ),
  ],
};

/** What a program's functions, methods and variables look like from outside, each once. */
export function signaturesOf(tree: Term, style: SignatureStyle): string[] {
  const signatures = termsIn(tree, holdsSignatures).flatMap((term) => signatureOf(term) ?? []);
  const distinct = new Map(signatures.map((signature) => [JSON.stringify(signature), signature]));
  return STYLES[style]([...distinct.values()]);
}

/** As in Mulang, what a branch, a loop or an expression declares is too local to list. */
function holdsSignatures(term: Term): boolean {
  if (term.tag === 'Other') return term.node.type === 'TSModuleDeclaration';
  return (
    isSubroutine(term) ||
    ['Sequence', 'Object', 'Class', 'Interface', 'EntryPoint', 'PrimitiveMethod'].includes(term.tag)
  );
}

function signatureOf(term: Term): Signature | undefined {
  if (term.tag === 'PrimitiveMethod') return signatureOf(asMethod(term));
  if (isSubroutine(term)) return { name: term.name, parameters: parametersOf(term) };
  if (term.tag === 'Fact' || term.tag === 'Rule')
    return { name: term.name, arity: term.parameters.length };
  if (term.tag === 'TypeSignature') {
    const { parameters, result, constraints = [] } = term.type;
    return result === undefined || constraints.length > 0
      ? undefined
      : { name: term.name, parameters, result };
  }
  return term.tag === 'Variable' || term.tag === 'Constant' ? { name: term.name } : undefined;
}

/** Each is named by the first equation that names it. */
function parametersOf(term: Subroutine): string[] {
  const lists = equationsOf(term).map(({ parameters }) => parameters);
  return term.parameters.map((first, index) =>
    parameterOf(lists.map((list) => list[index]).find((one) => one?.name !== undefined) ?? first),
  );
}

function parameterOf({ node, name = '?' }: Pattern): string {
  return node.type === 'RestElement' ? `...${name}` : name;
}

function runsOfOneName(signatures: Signature[]): Signature[][] {
  const runs: Signature[][] = [];
  for (const signature of signatures) {
    const last = runs.at(-1);
    if (last?.[0]?.name === signature.name) last.push(signature);
    else runs.push([signature]);
  }
  return runs;
}
