import fc from 'fast-check';

/** A program is written from a list of numbers. Zero picks the simplest thing, so lists shrink well. */
export const choiceLists = fc.array(fc.nat(9999), { maxLength: 500, size: 'max' });

export type Options<Result> = Record<string, [weight: number, write: () => Result] | false>;

export class Choices {
  /** The names of the options that were taken. */
  readonly reached = new Set<string>();
  private readonly numbers: number[];
  private position = 0;

  constructor(numbers: number[]) {
    this.numbers = numbers;
  }

  below(limit: number): number {
    return (this.numbers[this.position++] ?? 0) % limit;
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === odds - 1;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  /** Takes one of the named options, in proportion to their weights. `false` rules one out. */
  among<Result>(options: Options<Result>): Result {
    const open = Object.entries(options).flatMap(([name, option]) =>
      option ? Array.from({ length: option[0] }, () => ({ name, write: option[1] })) : [],
    );
    const { name, write } = this.pick(open);
    this.reached.add(name);
    return write();
  }
}
