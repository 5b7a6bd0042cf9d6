import type { FileAnalysis } from '../analyse/file-analysis.ts';
import type { Types } from '../tree/types.ts';
import { mayHaveLiteralType } from './contextual-typing.ts';
import { checksInEachBranch } from './copied-code.ts';
import { asElement, asKey, hasStringKeys } from './elements.ts';
import { FileTypes } from './file-types.ts';
import { markTypes } from './mark-types.ts';
import { typeHelper } from './type-helper.ts';
import { knownType, withPlainQueries } from './variable-types.ts';
import { writeTypes } from './write-types.ts';

/** The one way into this folder. Call it once the file's variables are marked. */
export function typesOf(analysis: FileAnalysis): Types {
  const file = new FileTypes(analysis);
  return {
    markSource: (variables, sites) => markTypes(variables, sites, file),
    typeHelper: (draft) => typeHelper(draft, file),
    write: (body, owner, claimName) => writeTypes(body, owner, claimName, file),
    asDeclaration: withPlainQueries,
    canName: (binding) =>
      !!knownType(binding, binding.declarations[0]?.node ?? binding.scope.node, file),
    hasStringKeys: (site) => hasStringKeys(site, file),
    indexesFreely: () => file.indexesFreely(),
    asElement: (expression, site) => asElement(expression, site, file),
    asKey: (expression, site) => asKey(expression, site, file),
    checksInEachBranch,
    mayHaveLiteralType,
  };
}
