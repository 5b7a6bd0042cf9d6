import type { Node } from '../../syntax/nodes.ts';
import { joinWords } from '../naming/words.ts';
import { findAll, isWrite } from '../tree/search.ts';
import { createVariable, type Variable } from '../tree/variable.ts';
import { evolvingStart } from './declared-types.ts';
import { addedTypes } from './evolving-types.ts';
import type { FileTypes } from './file-types.ts';

/**
 * A constant to stand in for a variable whose type has finished evolving: `const knownRows = rows`
 * has the type that `rows` has at that place. Nothing if the code goes on changing the variable.
 */
export function typedCopy(variable: Variable, code: Node[], file: FileTypes): Variable | undefined {
  const { binding } = variable;
  if (!binding || variable.escapes || !evolvingStart(binding, file)) return undefined;
  const mentions = findAll(code, (node) => node.variable === variable);
  const places = new Set(mentions.map(({ start }) => start));
  const grows = binding.references.some(
    ({ identifier }) => places.has(identifier.start) && addedTypes(identifier, file).length > 0,
  );
  if (grows || mentions.some(isWrite)) return undefined;
  return createVariable('synthetic', [joinWords('known', binding.name)], { kinds: variable.kinds });
}
