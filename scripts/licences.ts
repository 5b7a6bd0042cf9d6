import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licence of each package that a bundle's inputs come from. */
export function licencesOf(inputs: string[], checkout: string): string {
  const packages = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  const licence = (folder: string): string[] =>
    readdirSync(join(checkout, folder))
      .filter((name) => /^licen[cs]e/i.test(name))
      .map(
        (name) =>
          `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(join(checkout, folder, name), 'utf8')}`,
      );
  return [...packages].sort().flatMap(licence).join('\n\n');
}
