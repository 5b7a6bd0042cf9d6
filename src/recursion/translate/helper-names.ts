import type { Node } from '../../syntax/nodes.ts';
import { boundIdentifiers } from '../../syntax/shapes.ts';
import type { LoopSite } from '../tree/marks.ts';
import { variablesIn } from '../tree/search.ts';
import { joinWords, type Variable } from '../tree/variable.ts';

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

/** Names for the helpers of one function, and for their labels, unlike any name in the file. */
export class HelperNames {
  private readonly taken = new Set<string>();
  private readonly nextNumber = new Map<string, number>();
  private named = 0;
  private readonly inFile: ReadonlySet<string>;
  /** Whether the function has one loop only, so that plain names will do. */
  readonly alone: boolean;

  constructor(inFile: ReadonlySet<string>, loopCount: number) {
    this.inFile = inFile;
    this.alone = loopCount === 1;
  }

  /** `loop`; or among several `rowLoop`, after its label or counter, and failing that `secondLoop`. */
  forLoop(site: LoopSite, parameters: Variable[]): string {
    const subjects = [site.label, ...subjectsOf(site.loop, parameters)].filter((name) => !!name);
    const derived = subjects.map((name) => joinWords(name ?? '', 'loop'));
    const ordinal = joinWords(ORDINALS[this.named++] ?? 'another', 'loop');
    if (this.alone && !site.label) return this.claim(['loop', ...derived, 'repeat']);
    return this.claim([...derived.slice(0, site.label ? 2 : 1), ordinal]);
  }

  claim(names: [...string[], string]): string {
    const name = names.find((each) => this.isFree(each)) ?? this.numbered(names.at(-1) ?? '');
    this.taken.add(name);
    return name;
  }

  /** Labels need only differ from the file's: each helper has its own. */
  label(name: string): string {
    return this.inFile.has(name) ? this.label(joinWords(name, 'step')) : name;
  }

  private numbered(base: string): string {
    let number = this.nextNumber.get(base) ?? 2;
    while (!this.isFree(`${base}${number}`)) number++;
    this.nextNumber.set(base, number + 1);
    return `${base}${number}`;
  }

  private isFree(name: string): boolean {
    return !this.inFile.has(name) && !this.taken.has(name);
  }
}

/** The variables that a reader would say the loop is about, the likeliest first. */
function subjectsOf(loop: LoopSite['loop'], parameters: Variable[]): string[] {
  const threaded = parameters.flatMap(({ binding }) => (binding ? [binding.name] : []));
  if ('left' in loop) return [...boundIdentifiers(loop.left).map(({ name }) => name), ...threaded];
  const head: Node[] = ['update' in loop ? loop.update : null, loop.test].filter((part) => !!part);
  const inHead = [...variablesIn(head)].map(({ name }) => name);
  const steering = inHead.filter((name) => threaded.includes(name));
  return steering.length > 0
    ? [...steering, ...threaded]
    : [...inHead.filter((name) => /^[a-z]/.test(name)).slice(0, 1), ...threaded];
}
