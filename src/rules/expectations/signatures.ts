import { isSubroutine, termsIn, type Pattern, type Term } from './tree/terms.ts';

export const SIGNATURE_STYLES = [
  'MulangStyle',
  'HaskellStyle',
  'UntypedCStyle',
  'PrologStyle',
] as const;

export type SignatureStyle = (typeof SIGNATURE_STYLES)[number];

/** A variable has no `parameters`. */
interface Signature {
  name: string;
  parameters?: string[];
}

const STYLES: Record<SignatureStyle, (signatures: Signature[]) => string[]> = {
  MulangStyle: (signatures) =>
    signatures.map(({ name, parameters }) =>
      parameters ? `-- ${name}(${parameters.join(', ')})` : `-- ${name}/0`,
    ),
  UntypedCStyle: (signatures) =>
    signatures.map(({ name, parameters }) =>
      parameters ? `// ${name}(${parameters.join(', ')})` : `// ${name}`,
    ),
  HaskellStyle: (signatures) =>
    runsOfOneName(signatures).map((run) =>
      run
        .map(({ name, parameters }) =>
          parameters ? `-- ${name} ${parameters.join(' ')}` : `-- ${name}`,
        )
        .join('\n'),
    ),
  PrologStyle: (signatures) => [
    ...new Set(signatures.map(({ name, parameters = [] }) => `%% ${name}/${parameters.length}`)),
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
  return isSubroutine(term) || ['Sequence', 'Object', 'Class'].includes(term.tag);
}

function signatureOf(term: Term): Signature | undefined {
  if (isSubroutine(term)) return { name: term.name, parameters: term.parameters.map(parameterOf) };
  return term.tag === 'Variable' || term.tag === 'Constant' ? { name: term.name } : undefined;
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
