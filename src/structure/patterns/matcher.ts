import type { Node, Program } from '../../syntax/nodes.ts';
import { isClass, isFunction, isTypeWrapper } from '../../syntax/shapes.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { isNode } from '../../syntax/walk.ts';
import { distinct, joined, NO_CAPTURES, signatureOf, type Captures } from './captures.ts';
import { annotationOf, candidatesIn, givenNameOf, parameterAt } from './code-facts.ts';
import { identities } from './identities.ts';
import {
  declaredFunctionIn,
  formOf,
  itemsAt,
  kindOf,
  unwrapped,
  type Form,
} from './normal-form.ts';
import type { Settings } from './options.ts';
import { matchInRow, matchNested, type Found, type ItemMatcher } from './sequences.ts';
import { OWNER, type Construct, type Run, type Sequence, type Template } from './template.ts';

type Ways = readonly Captures[];

const NO_WAY: Ways = [];
const ONE_WAY: Ways = [NO_CAPTURES];

/** Matching with repeated captures is NP-hard, so the states that they add are limited. */
const MOST_STATES = 200_000;
/** What it costs to see that two captures disagree, or to compare one node of a run, in states. */
const GLANCE = 0.02;

/** Matches the templates of one pattern with the nodes of one file. */
export class Matcher implements ItemMatcher {
  private readonly found = new Map<Template, Found[]>();
  private readonly identityOf: (nodes: readonly Node[]) => string;
  private readonly program: Program;
  private readonly settings: Settings;
  private readonly mentions: ReadonlyMap<string, number>;
  private readonly owner: Node | undefined;
  private spent = 0;

  /** `owner` is the function that `args[i]` must refer to, if that is settled. */
  constructor(
    program: Program,
    pattern: { settings: Settings; mentions: ReadonlyMap<string, number> },
    owner?: Node,
  ) {
    this.program = program;
    this.settings = pattern.settings;
    this.mentions = pattern.mentions;
    this.owner = owner;
    this.identityOf = identities(pattern.settings);
  }

  everywhere(item: Template): readonly Found[] {
    let found = this.found.get(item);
    if (!found) {
      found = candidatesIn(this.program).flatMap((node) => {
        const ways = item.is === 'construct' ? this.atRoot(item, node) : this.waysAt(item, node);
        return ways.length > 0 ? { node, ways } : [];
      });
      this.found.set(item, found);
    }
    return found;
  }

  waysAt(template: Template, node: Node | undefined): Ways {
    if (template.is === 'run') return [this.capture(template.name, node ? [node] : [])];
    if (!node) return template.is === 'one' && template.optional ? ONE_WAY : NO_WAY;
    if (template.is === 'construct') return this.constructAt(template, this.core(template, node));

    const { annotation } = template;
    const own =
      template.is === 'one'
        ? [
            this.capture(
              template.name,
              [node.type === 'TSTypeAnnotation' ? node.typeAnnotation : node],
              annotation !== undefined,
            ),
          ]
        : this.parameter(template.index, node);
    return annotation ? this.both(own, this.waysAt(annotation, annotationOf(node))) : own;
  }

  waysIn({ items, nested }: Sequence, nodes: readonly Node[]): Ways {
    const start = { at: nodes[0]?.start ?? 0, captures: NO_CAPTURES };
    const states = nested
      ? matchNested(items, [start], nodes.at(-1)?.end ?? 0, this)
      : matchInRow(items, nodes, this).filter(({ at }) => at === nodes.length);
    const [first, ...rest] = nodes;
    const startsWithDirective = first?.type === 'ExpressionStatement' && first.directive;
    return states.length === 0 && startsWithDirective && this.settings.ignoresExtras
      ? this.waysIn({ is: 'sequence', items, nested }, rest)
      : states.map(({ captures }) => captures);
  }

  captureRun({ name }: Run, list: readonly Node[], from: number, to: number): Captures {
    if (name === undefined) return NO_CAPTURES;
    const awaited = (this.mentions.get(name) ?? 1) - 1;
    if (awaited > 0) this.spend((to - from) * GLANCE);
    const identity = awaited > 0 ? this.identityOf(list.slice(from, to)) : '';
    return new Map([[name, { list, from, to, identity, awaited }]]);
  }

  isRepeated({ name }: Run): boolean {
    return name !== undefined && this.mentions.get(name) !== 1;
  }

  join(a: Captures, b: Captures): Captures | undefined {
    const all = joined(a, b, this.mentions);
    if (!all || signatureOf(all) !== '') this.spend(all ? 1 : GLANCE);
    return all;
  }

  private spend(states: number): void {
    if ((this.spent += states) <= MOST_STATES + this.program.end) return;
    throw new SourceError(
      'too-complex',
      'A pattern has too many ways to match this file to try them all. Repeat fewer captures in it.',
    );
  }

  private capture(name: string | undefined, nodes: Node[], withoutType = false): Captures {
    const captures = this.captureRun({ is: 'run', name }, nodes, 0, nodes.length);
    for (const capture of captures.values()) capture.withoutType = withoutType;
    return captures;
  }

  private parameter(index: number, node: Node): Ways {
    const parameter = parameterAt(this.core(undefined, node), this.program);
    return parameter?.index === index ? this.ownedBy(parameter.owner) : NO_WAY;
  }

  private ownedBy(owner: Node): Ways {
    if (this.owner && owner !== this.owner) return NO_WAY;
    const awaited = (this.mentions.get(OWNER) ?? 1) - 1;
    const identity = String(owner.start);
    return [new Map([[OWNER, { list: [owner], from: 0, to: 1, identity, awaited }]])];
  }

  /** The node without the wrappers that the template does not ask about. */
  private core(template: Construct | undefined, wrapped: Node): Node {
    const node = unwrapped(wrapped);
    if (template?.kind === node.type || !this.settings.ignoresExtras) return node;
    if (isTypeWrapper(node)) return this.core(template, node.expression);
    if (node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration')
      return node.declaration ? this.core(template, node.declaration) : node;
    const isFunctionWanted = template?.kind === 'Function' && !this.settings.functionForms;
    return (isFunctionWanted && declaredFunctionIn(node)?.init) || node;
  }

  /** The parentheses around a whole match belong to the code around it. */
  private atRoot(template: Construct, node: Node): Ways {
    if (template.kind !== kindOf(node)) return NO_WAY;
    const form = formOf(node, this.settings);
    if (!template.traits.has('parenthesized')) form.traits.delete('parenthesized');
    return this.constructAt(template, node, form);
  }

  private constructAt(template: Construct, node: Node, known?: Form): Ways {
    if (template.kind !== kindOf(node)) return NO_WAY;
    const form = known ?? formOf(node, this.settings);
    if (!hasSameFields(template, form)) return NO_WAY;

    let ways = template.ownsParameters ? this.ownedBy(node) : ONE_WAY;
    for (const [key, wanted] of template.parts) {
      if (ways.length === 0) break;
      ways = this.both(ways, this.partAt(wanted, node, key, form));
    }
    return ways;
  }

  private partAt(wanted: Template | Sequence, node: Node, key: string, form: Form): Ways {
    const part = form.parts.get(key);
    if (wanted.is === 'sequence') {
      const isMissingBlock = !part && /^(alternate|finalizer)$/.test(key);
      return isMissingBlock ? NO_WAY : this.waysIn(wanted, itemsAt(node, key, form));
    }
    const ways = this.waysAt(wanted, isNode(part) ? part : undefined);
    const takesName = key === 'id' && (isFunction(node) || isClass(node));
    if (ways.length > 0 || !takesName || this.settings.functionForms) return ways;
    return this.waysAt(wanted, givenNameOf(node, this.program));
  }

  private both(first: Ways, second: Ways): Ways {
    return distinct(first.flatMap((a) => second.flatMap((b) => this.join(a, b) ?? [])));
  }
}

function hasSameFields({ traits, parts, ignored, alias }: Construct, form: Form): boolean {
  const agrees = (key: string): boolean =>
    ignored.has(key) ||
    traits.get(key) === form.traits.get(key) ||
    (key === 'name' && alias === form.traits.get(key));
  return (
    [...traits.keys()].every(agrees) &&
    [...form.traits.keys()].every(agrees) &&
    [...form.parts.keys()].every((key) => parts.has(key) || ignored.has(key))
  );
}
