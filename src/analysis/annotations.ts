import type { Node } from '../syntax/nodes.ts';
import { scopesOf } from './analyse-scopes.ts';
import type { Files } from './files.ts';
import type { Binding } from './scope.ts';

/** The top-level names in a type such as `Tree | null`. Those that are classes are values too. */
export function classNamesIn(type: Node | null | undefined, program: Files): Binding[] {
  switch (type?.type) {
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
      return classNamesIn(type.typeAnnotation, program);
    case 'TSUnionType':
      return type.types.flatMap((each) => classNamesIn(each, program));
    case 'TSTypeReference': {
      const { bindings } = scopesOf(program.fileOf(type).program).root;
      const binding = type.typeName.type === 'Identifier' && bindings.get(type.typeName.name);
      return binding ? [binding] : [];
    }
    default:
      return [];
  }
}
