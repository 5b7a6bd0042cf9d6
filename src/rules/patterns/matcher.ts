import type { Node, Root } from '../../syntax/nodes.ts';
import { isClass, isFunction, isTypeWrapper } from '../../syntax/shapes.ts';
import { SourceError } from '../../syntax/source-error.ts';
import { isNode } from '../../syntax/walk.ts';
import { distinct, joined, NO_CAPTURES, signatureOf, type Captures } from './captures.ts';
import {
  annotationOf,
  candidatesIn,
  functionAround,
  givenNameOf,
  parameterAt,
} from './code-facts.ts';
import { identities } from './identities.ts';
import {
  asArrayType,
  declaredFunctionIn,
  formOf,
  itemsAt,
  kindOf,
  unwrapped,
  type Form,
} from './normal-form.ts';
import type { Settings } from './options.ts';
import { matchInAnyOrder } from './order.ts';
import { matchInRow, matchNested, type ItemMatcher, type State } from './sequences.ts';
import { Sightings } from './sightings.ts';
import {
  hasSameFields,
  OWNER,
  type Construct,
  type Run,
  type Sequence,
  type Template,
} from './template.ts';

type Ways = readonly Captures[];

const NO_WAY: Ways = [];
const ONE_WAY: Ways = [NO_CAPTURES];

/** Matching with repeated captures is NP-hard, so the states that they add are limited. */
const MOST_STATES = 200_000;
/** What it costs to see that two captures disagree, or to compare one node of a run, in states. */
const GLANCE = 0.02;

/** Matches the templates of one pattern with the nodes of one file. */
export class Matcher implements ItemMatcher {
  private readonly sightings = new Map<Template, Sightings>();
  private readonly known = new Map<Template, WeakMap<Node, Ways>>();
  private readonly lastStops = new Map<Template, { nodes: readonly Node[]; stops: number[] }>();
  private readonly identityOf: (nodes: readonly Node[]) => string;
  private readonly program: Root;
  private readonly settings: Settings;
  private readonly mentions: ReadonlyMap<string, number>;
  private readonly owner: Node | undefined;
  private spent = 0;

  /** `owner` is the function that `args[i]` must refer to, if that is settled. */
  constructor(
    program: Root,
    pattern: { settings: Settings; mentions: ReadonlyMap<string, number> },
    owner?: Node,
  ) {
    this.program = program;
    this.settings = pattern.settings;
    this.mentions = pattern.mentions;
    this.owner = owner;
    this.identityOf = identities(pattern.settings);
  }

  everywhere(item: Template): Sightings {
    let sightings = this.sightings.get(item);
    if (!sightings) {
      const all = candidatesIn(this.program).flatMap((node) => {
        const ways = item.is === 'construct' ? this.atRoot(item, node) : this.waysAt(item, node);
        return ways.length > 0 ? { node, ways, start: node.start, end: node.end } : [];
      });
      sightings = new Sightings(all);
      this.sightings.set(item, sightings);
    }
    return sightings;
  }

  stopsBefore(item: Template | undefined, nodes: readonly Node[]): readonly number[] {
    if (item?.is !== 'construct') return [...nodes.keys(), nodes.length];
    const known = this.lastStops.get(item);
    if (known?.nodes === nodes) return known.stops;
    const stops = nodes.flatMap((node, index) => (this.waysAt(item, node).length > 0 ? index : []));
    this.lastStops.set(item, { nodes, stops });
    return stops;
  }

  waysAt(template: Template, node: Node | undefined): Ways {
    if (template.is === 'run')
      return !node && template.required
        ? NO_WAY
        : [this.capture(template.name, node ? [node] : [])];
    if (!node) return template.is === 'one' && template.optional ? ONE_WAY : NO_WAY;
    if (template.is === 'construct') return this.remembered(template, node);

    const { annotation } = template;
    const captured = node.type === 'TSTypeAnnotation' ? node.typeAnnotation : node;
    const own =
      template.is === 'one'
        ? [this.capture(template.name, [captured], annotation !== undefined)]
        : this.parameter(template.index, node);
    return annotation ? this.both(own, this.waysAt(annotation, annotationOf(node))) : own;
  }

  waysIn(sequence: Sequence, nodes: readonly Node[]): Ways {
    if (sequence.unordered) return matchInAnyOrder(sequence.items, nodes, this);
    const states = sequence.nested
      ? this.atAnyDepth(sequence.items, nodes)
      : matchInRow(sequence.items, nodes, this).filter(({ at }) => at === nodes.length);
    const [first] = nodes;
    const startsWithDirective = first?.type === 'ExpressionStatement' && first.directive;
    return states.length === 0 && startsWithDirective && this.settings.ignoresExtras
      ? this.waysIn(sequence, nodes.slice(1))
      : states.map(({ captures }) => captures);
  }

  /** A run looks ahead at the item after it, which would double the work at each depth. */
  private remembered(template: Construct, node: Node): Ways {
    const byNode = this.known.get(template) ?? new WeakMap<Node, Ways>();
    const ways = byNode.get(node) ?? this.constructAt(template, this.core(template, node));
    this.known.set(template, byNode.set(node, ways));
    return ways;
  }

  private atAnyDepth(items: readonly Template[], nodes: readonly Node[]): readonly State[] {
    const [first] = nodes;
    const around = (node: Node | undefined): unknown => node && functionAround(node, this.program);
    const admits = (item: Template, node: Node): boolean =>
      item.is !== 'construct' || !item.returns || around(node) === around(first);
    const start = { at: first?.start ?? 0, captures: NO_CAPTURES };
    return matchNested(items, [start], { end: nodes.at(-1)?.end ?? 0, admits }, this);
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
    if (this.settings.functionForms) return node;
    if (template?.kind === 'TSArrayType') return asArrayType(node);
    return (template?.kind === 'Function' && declaredFunctionIn(node)?.init) || node;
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

  both(first: Ways, second: Ways): Ways {
    return distinct(first.flatMap((a) => second.flatMap((b) => this.join(a, b) ?? [])));
  }
}
