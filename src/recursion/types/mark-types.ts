import type { Node } from '../../syntax/nodes.ts';
import { ARRAY, BIGINT, BOOLEAN, NUMBER, STRING, type Kinds } from '../tree/kinds.ts';
import type { Variable } from '../tree/variable.ts';

const KINDS_OF_TYPE: Partial<Record<Node['type'], Kinds>> = {
  TSNumberKeyword: NUMBER,
  TSBigIntKeyword: BIGINT,
  TSStringKeyword: STRING,
  TSBooleanKeyword: BOOLEAN,
  TSArrayType: ARRAY,
};

/** Notes the type that each variable is declared with. */
export function markTypes(variables: readonly Variable[]): void {
  for (const variable of variables) {
    const identifier = variable.binding?.declarations[0]?.identifier;
    if (identifier?.typeAnnotation?.type !== 'TSTypeAnnotation' || identifier.optional) continue;
    variable.annotation = identifier.typeAnnotation.typeAnnotation;
    identifier.declaredKinds = KINDS_OF_TYPE[variable.annotation.type];
  }
}
