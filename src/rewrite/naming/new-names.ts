import { canBeName } from '../../syntax/reserved-words.ts';
import { joinWords } from './words.ts';

/** Names for the helpers, labels and types of one function, unlike any name in the file. */
export class NewNames {
  private readonly taken = new Set<string>();
  private readonly nextNumber = new Map<string, number>();
  private readonly inFile: ReadonlySet<string>;

  constructor(inFile: ReadonlySet<string>) {
    this.inFile = inFile;
  }

  /** The first that is free, or else the last with a number. */
  claim(names: readonly string[]): string {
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
    return canBeName(name) && !this.inFile.has(name) && !this.taken.has(name);
  }
}
