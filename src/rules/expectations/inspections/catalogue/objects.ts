import { termsAround, termsOf } from '../../tree/program-terms.ts';
import { statementsOf } from '../../tree/shapes.ts';
import { termsIn, type Term, type TermOf } from '../../tree/terms.ts';
import { at, nameOf, tagged, type Occurrence, type Inspection } from '../inspection.ts';
import { meaningsOf } from '../mentions.ts';
import type { Excerpt } from '../excerpt.ts';
import { declared, declaring, isLooseProperty, operatorMethodsOf } from './declarations.ts';
import { isJavaScript } from '../../tree/written.ts';

export const OBJECTS: Inspection[] = [
  {
    name: 'DeclaresObject',
    finds: 'An object literal that is the value of a variable or attribute.',
    ...declaring('an object', 'body'),
    example: 'const bird = { weight: 20 };',
    find: (excerpt) => tagged(excerpt, 'Object').map(declared),
  },
  {
    name: 'DeclaresClass',
    finds: 'A class.',
    ...declaring('a class', 'body'),
    example: 'class Bird {}',
    find: (excerpt) => tagged(excerpt, 'Class').map(declared),
  },
  {
    name: 'DeclaresAttribute',
    finds: "A declared object's property, a class field, or `this.x = …` in a constructor.",
    ...declaring('an attribute', 'value'),
    example: 'class Bird { weight = 20; }',
    find: (excerpt) => [
      ...tagged(excerpt, 'Attribute').map(declared),
      ...tagged(excerpt, 'Variable')
        .filter(isLooseProperty)
        .map((term) => ({ ...declared(term), onlyByName: true })),
    ],
  },
  {
    name: 'DeclaresMethod',
    finds: 'A method, constructor, getter or setter.',
    ...declaring('a method', 'body'),
    example: 'class Bird { fly() {} }',
    find: (excerpt) =>
      [
        ...tagged(excerpt, 'Method'),
        ...operatorMethodsOf(excerpt),
        ...functionsInClassesOf(excerpt),
      ].map(declared),
  },
  {
    name: 'Instantiates',
    finds: 'A `new`.',
    words: 'create an instance of a class',
    beforeName: 'create an instance of',
    parts: 'arguments',
    example: 'new Bird();',
    find: (excerpt) =>
      tagged(excerpt, 'New').map((term) => ({
        ...at(term, ...term.arguments),
        name: nameOf(term.callee),
      })),
  },
  {
    name: 'Inherits',
    aliases: ['DeclaresSuperclass', 'UsesInheritance'],
    finds: "A class's `extends`. The name is the superclass's.",
    words: 'extend a class',
    beforeName: 'extend',
    example: 'class Duck extends Bird {}',
    find: (excerpt) =>
      tagged(excerpt, 'Class').flatMap(({ parent, superclass, nameNode }) => {
        if (parent) return { place: parent.node, name: superclass ?? nameOf(parent) };
        return superclass === undefined ? [] : { place: nameNode, name: superclass };
      }),
  },
  {
    name: 'Includes',
    aliases: ['UsesMixins'],
    finds: 'A function that is called after `extends`.',
    words: 'use a mixin',
    beforeName: 'use the mixin',
    example: 'class Duck extends Swimming(Bird) {}',
    find: (excerpt) => [
      ...tagged(excerpt, 'Class').flatMap(({ parent }) => mixinsIn(parent)),
      ...tagged(excerpt, 'Include').map(({ node, name }) => ({ place: node, name })),
    ],
  },
  {
    name: 'UsesObjectComposition',
    finds: 'A class that calls a method of one of its attributes.',
    words: 'use object composition',
    example: 'class Car { engine = new Engine(); go() { this.engine.start(); } }',
    find: (excerpt) =>
      sendsInClasses(excerpt, ({ receiver }, members) => {
        const name = ownFieldIn(receiver);
        return members.some((term) => term.tag === 'Attribute' && term.name === name);
      }),
  },
  {
    name: 'UsesTemplateMethod',
    finds: 'A class that calls a method on `this` which it leaves to its subclasses.',
    words: 'use a template method',
    example: 'class Shape { show() { print(this.area()); } }',
    find: (excerpt) =>
      sendsInClasses(excerpt, (send, members) => {
        if (send.receiver.tag !== 'Self') return false;
        // Without a declaration here, it is inherited or else abstract.
        const own = members.filter((term) => 'nameNode' in term && term.name === send.message.name);
        if (own.length > 0) return own.every(isAbstract);
        const [owner] = members;
        if (owner?.tag !== 'Class' || !owner.parent) return true;
        const meanings = meaningsOf(excerpt.program, send);
        return meanings.length > 0 && meanings.every(isAbstract);
      }),
  },
  {
    name: 'UsesDynamicPolymorphism',
    finds: 'A call of a method that two or more classes or objects declare.',
    words: 'use polymorphism',
    example: 'class A { run() {} } class B { run() {} } job.run();',
    find(excerpt): Occurrence[] {
      const owners = new Map<string, number>();
      for (const { name, kind } of tagged({ terms: termsOf(excerpt.program) }, 'Method')) {
        if (kind === 'method') owners.set(name, (owners.get(name) ?? 0) + 1);
      }
      return tagged(excerpt, 'Send')
        .filter(({ message }) => (owners.get(message.name) ?? 0) > 1)
        .map((send) => at(send));
    },
  },
  {
    name: 'UsesDynamicMethodOverload',
    finds: 'A class with two methods of one name and different numbers of parameters.',
    words: 'declare a method twice with different parameters',
    example: 'class Bird { fly() {} fly(to) {} }',
    find: (excerpt) =>
      tagged(excerpt, 'Class').flatMap(({ body }) => {
        const methods = statementsOf(body)
          .filter((term) => term.tag === 'Method')
          .filter(({ kind }) => kind === 'method');
        const isOverloaded = ({ name, parameters }: TermOf<'Method'>): boolean =>
          methods.some((one) => one.name === name && one.parameters.length !== parameters.length);
        return methods.filter(isOverloaded).map((method) => at(method));
      }),
  },
];

/** The `x` of `this.x`. Other languages can leave out the `this`. */
function ownFieldIn(term: Term): string | undefined {
  if (term.tag === 'Reference') return isJavaScript(term) ? undefined : term.name;
  return term.tag === 'FieldReference' && term.receiver.tag === 'Self' ? term.name : undefined;
}

function mixinsIn(parent: Term | undefined): Occurrence[] {
  if (parent?.tag !== 'Application') return [];
  return [{ place: parent.node, name: nameOf(parent) }, ...parent.arguments.flatMap(mixinsIn)];
}

function sendsInClasses(
  excerpt: Excerpt,
  test: (send: TermOf<'Send'>, members: Term[]) => boolean,
): Occurrence[] {
  const sends = new Set<Term>(tagged(excerpt, 'Send'));
  return tagged({ terms: termsOf(excerpt.program) }, 'Class').flatMap((owner) => {
    const members = termsIn(owner);
    return members
      .filter((term) => term.tag === 'Send' && sends.has(term) && test(term, members))
      .map((send) => at(send));
  });
}

/** A type with no method, or JavaScript's way to say so: a method that only throws. */
function isAbstract(term: Term): boolean {
  return term.tag === 'TypeSignature' || (term.tag === 'Method' && term.body.tag === 'Raise');
}

/** A method in Python is a function in a class. */
function functionsInClassesOf(excerpt: Excerpt): TermOf<'Function' | 'Procedure'>[] {
  return tagged(excerpt, 'Function', 'Procedure').filter(
    (term) =>
      !isJavaScript(term) &&
      termsAround(excerpt.program, term).find(({ tag }) => tag !== 'Sequence')?.tag === 'Class',
  );
}
