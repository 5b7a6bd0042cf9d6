import type { Program } from '../../../../analysis/program.ts';
import type { Binding } from '../../../../analysis/scope.ts';
import { isFunction } from '../../../../syntax/shapes.ts';
import {
  isDeclaration,
  termsIn,
  type Callable,
  type Declaration,
  type Term,
  type TermOf,
} from '../../tree/terms.ts';
import { implicitResultOf, statementsOf } from '../../tree/shapes.ts';
import { at, type TermIndex, type SmellDefinition } from '../smell.ts';
import { estreeOf, type Origin } from '../../tree/origin.ts';
import { isJavaScript } from '../../tree/written.ts';

export const MOST_PARAMETERS = 4;
export const MOST_METHODS = 15;

export const DESIGN_SMELLS: SmellDefinition[] = [
  {
    name: 'HasRedundantLocalVariableReturn',
    description: 'a variable that is made only to be returned',
    message: 'This variable is made only to be returned on the next line.',
    hint: 'Return the value directly.',
    example: 'function square(side) { let area = side * side; return area; }',
    find: (index) =>
      index.all('Sequence').flatMap((owner) => {
        const [variable, last] = owner.terms.slice(-2);
        if (!variable || !isDeclaration(variable) || last?.tag !== 'Return') return [];
        const isRedundant =
          isReferenceTo(variable.name, last.value) && canBeInlined(variable, index);
        return isRedundant ? [{ place: variable.node, owner }] : [];
      }),
  },
  {
    name: 'HasRedundantLambda',
    description: 'a nameless function that only passes its parameter on',
    message: 'This function only passes its parameter to another function.',
    hint: 'You can give that other function directly, if it takes just the one argument.',
    example: 'prices.map(function (price) { return addTax(price); });',
    find: ({ all, thorough }) =>
      all('Lambda')
        .filter((lambda) => {
          const call = returnedCall(lambda, thorough);
          if (!call || lambda.parameters.length !== 1) return false;
          // `texts.map(parseInt)` would take each index for a radix.
          return (
            forwardsAll(lambda, call, thorough) &&
            !(thorough && isReferenceTo('parseInt', call.callee))
          );
        })
        .map(at),
  },
  {
    name: 'HasRedundantParameter',
    description: 'a named function that only passes its parameters on',
    message: 'This function only passes on what it is given.',
    hint: 'See if its callers can do that work directly.',
    example: 'function shout(text) { return toUpper(text); }',
    find: ({ all, thorough }) =>
      all('Function').flatMap((owner) => {
        const call = returnedCall(owner, thorough);
        const forwards =
          call && (thorough ? forwardsAll(owner, call, true) : forwardsLast(owner, call));
        return forwards ? [{ place: call.node, owner }] : [];
      }),
  },
  {
    name: 'HasLongParameterList',
    description: `a function or method with more than ${MOST_PARAMETERS} parameters`,
    message: `This function has more than ${MOST_PARAMETERS} parameters, which are easy to mix up.`,
    hint: 'Put the values that belong together in an object, or split the function.',
    example: 'function draw(left, top, width, height, colour) {}',
    find: ({ all, thorough }) =>
      [
        ...all('Function', 'Procedure', 'Method', 'Fact', 'Rule'),
        ...(thorough ? all('Lambda') : []),
      ].flatMap((owner) => {
        const firstExtra = owner.parameters[MOST_PARAMETERS];
        return firstExtra ? [{ place: firstExtra.node, owner }] : [];
      }),
  },
  {
    name: 'HasTooManyMethods',
    description: `an object or class with more than ${MOST_METHODS} methods`,
    message: `This has more than ${MOST_METHODS} methods, so it probably does several jobs.`,
    hint: 'Split it into parts that each do one job.',
    example: `class Robot { ${'a b c d e f g h i j k l m n o p'.replace(/\w/g, '$&() {}')} }`,
    find: ({ all }) =>
      all('Object', 'MuObject', 'Class')
        .filter(({ body }) => methodsIn(body).length > MOST_METHODS)
        .map((owner) => ({ place: owner.tag === 'MuObject' ? owner.node : owner.nameNode, owner })),
  },
  {
    name: 'UsesNamedSelfReference',
    description: 'a method that refers to its own object by name',
    message: 'This method refers to its own object by name.',
    hint: 'Write `this`, in a method that is not an arrow function.',
    example: 'const bird = { energy: 10, fly() { bird.energy -= 1; } };',
    find: ({ all, program, thorough }) =>
      all('Object')
        .filter((owner) => owner.keyword !== undefined || !isJavaScript(owner))
        .flatMap((owner) =>
          methodsIn(owner.body)
            .filter(({ parameters }) => parameters.every(({ name }) => name !== owner.name))
            .flatMap(({ body }) => referencesTo(owner.name, body))
            .filter(
              ({ node }) =>
                !thorough || bindingAt(program, node) === bindingAt(program, owner.nameNode),
            )
            .map(({ node }) => ({ place: node, owner })),
        ),
  },
];

type Call = TermOf<'Application'>;

/** Whether `return value` would do in place of `const name = value; return name`. */
function canBeInlined(variable: Declaration, { program, thorough }: TermIndex): boolean {
  const node = estreeOf(variable.node);
  if (!thorough || !node) {
    const isLet = variable.tag === 'Variable' && (variable.keyword === 'let' || !node);
    return isLet && referencesTo(variable.name, variable.value).length === 0;
  }
  const { nameNode, tag } = variable;
  // A name helps to tell what a function is for, and a pattern does work of its own.
  if (tag === 'Function' || node.type !== 'VariableDeclarator' || node.id !== nameNode)
    return false;
  const uses = bindingAt(program, nameNode)?.references.filter(
    ({ access }) => access !== 'initialise',
  );
  return !!node.init && uses?.length === 1;
}

function bindingAt(program: Program, origin: Origin): Binding | undefined {
  const node = estreeOf(origin);
  return node && program.bindingOf(node);
}

function methodsIn(body: Term): TermOf<'Method'>[] {
  return statementsOf(body).filter((member) => member.tag === 'Method');
}

function isReferenceTo(name: string | undefined, term: Term | undefined): boolean {
  return term?.tag === 'Reference' && term.name === name;
}

function referencesTo(name: string | undefined, root: Term): Term[] {
  const terms = termsIn(root);
  const messages = new Set<Term>(
    terms.flatMap((term) => (term.tag === 'Send' ? term.message : [])),
  );
  return terms.filter((term) => isReferenceTo(name, term) && !messages.has(term));
}

/** The call that is all of a function's work. Mulang sees it only after the word `return`. */
function returnedCall(own: Callable, thorough: boolean): Call | undefined {
  const { body } = own;
  const node = estreeOf(own.functionNode);
  // These wrap the result, so they do more than pass it on.
  if (node && (!isFunction(node) || node.async || node.generator)) return undefined;
  const result = body.tag === 'Return' ? body.value : thorough ? implicitResultOf(own) : undefined;
  return result?.tag === 'Application' ? result : undefined;
}

/** `(a, b) => f(a, b)` */
function forwardsAll(
  { parameters }: Callable,
  { callee, arguments: given }: Call,
  thorough: boolean,
): boolean {
  return (
    callee.tag === 'Reference' &&
    parameters.length > 0 &&
    !(thorough && parameters.at(-1)?.node.type === 'RestElement') &&
    parameters.length === given.length &&
    parameters.every(
      ({ name, terms }, index) =>
        name !== callee.name && terms.length === 0 && isReferenceTo(name, given[index]),
    )
  );
}

/** `(a, b) => f(1, b)` or `(a, b) => a + b`, which a language with currying could shorten. */
function forwardsLast({ parameters }: Callable, call: Call): boolean {
  const name = parameters.at(-1)?.name;
  return isReferenceTo(name, call.arguments.at(-1)) && referencesTo(name, call).length === 1;
}
