import type { FeatureSet } from '../choose.ts';
import type { Needs } from '../needs.ts';

/** The features that a class has met so far. Equal ones are the same object. */
export interface Known {
  readonly names: ReadonlySet<string>;
  /** By exercise, once it has been worked out. */
  readonly steps: (Step | undefined)[];
}

export interface Step {
  /** The fewest features that the exercise needs beyond those known. */
  introduces: FeatureSet & { features: string[] };
  next: Known;
}

type Choose = (files: readonly Needs[]) => FeatureSet;

/** What each exercise introduces after any others. A search asks a million times, so answers are kept. */
export class Steps {
  readonly count: number;
  readonly start: Known;
  private readonly exercises: readonly Needs['choices'][];
  private readonly choose: Choose;
  private readonly states = new Map<string, Known>();
  private readonly covers = new Map<string, Step['introduces']>();

  /** Each exercise has the needs of its files, all of which some feature meets. */
  constructor(exercises: readonly (readonly Needs[])[], choose: Choose) {
    this.exercises = exercises.map((files) => files.flatMap(({ choices }) => choices));
    this.count = exercises.length;
    this.choose = choose;
    this.start = this.stateWith([]);
  }

  after(known: Known, exercise: number): Step {
    return (known.steps[exercise] ??= this.workOut(known, exercise));
  }

  inOrder(order: readonly number[]): Step[] {
    let known = this.start;
    return order.map((exercise) => {
      const step = this.after(known, exercise);
      known = step.next;
      return step;
    });
  }

  /** The fewest of the known features that an exercise can do with. */
  usedBy(exercise: number, { names }: Known): string[] {
    const choices = (this.exercises[exercise] ?? []).map(({ anyOf, place }) => ({
      anyOf: anyOf.filter((name) => names.has(name)),
      place,
    }));
    return this.choose([{ choices, uncovered: [] }]).features ?? [];
  }

  private workOut(known: Known, exercise: number): Step {
    const all = this.exercises[exercise] ?? [];
    const isOpen = all.map(({ anyOf }) => !anyOf.some((name) => known.names.has(name)));
    const key = `${exercise} ${isOpen.map(Number).join('')}`;
    let introduces = this.covers.get(key);
    if (!introduces) {
      const set = this.choose([
        { choices: all.filter((_, index) => isOpen[index]), uncovered: [] },
      ]);
      this.covers.set(key, (introduces = { ...set, features: set.features ?? [] }));
    }
    const { features } = introduces;
    return {
      introduces,
      next: features.length > 0 ? this.stateWith([...known.names, ...features]) : known,
    };
  }

  private stateWith(names: string[]): Known {
    const key = names.sort().join();
    const state = this.states.get(key) ?? { names: new Set(names), steps: [] };
    this.states.set(key, state);
    return state;
  }
}
