import type { Node } from '../../syntax/nodes.ts';
import { staticName } from '../../syntax/shapes.ts';
import { joinWords } from '../naming/words.ts';
import { make, name } from '../tree/build.ts';
import type { Helper } from '../tree/helper.ts';
import { keyOfReference } from './facts.ts';
import { named } from './type-nodes.ts';

/** `type NarrowedShape = typeof this.shape`, declared where the narrowing still holds. */
export class Snapshots {
  private readonly claimName: (name: string) => string;
  private readonly aliases = new Map<Helper, Map<string, { alias: string; declaration: Node }>>();

  constructor(claimName: (name: string) => string) {
    this.claimName = claimName;
  }

  of(reference: Node, helper: Helper): Node | undefined {
    const key = keyOfReference(reference);
    const exprName = asEntityName(reference);
    if (!key || !exprName) return undefined;
    const own = this.aliases.get(helper) ?? new Map<string, { alias: string; declaration: Node }>();
    this.aliases.set(helper, own);
    let alias = own.get(key)?.alias;
    if (!alias) {
      const last = exprName.type === 'TSQualifiedName' ? exprName.right : exprName;
      alias = this.claimName(joinWords('Narrowed', staticName(last, false) ?? 'value'));
      const typeAnnotation = make('TSTypeQuery', { exprName });
      own.set(key, {
        alias,
        declaration: make('TSTypeAliasDeclaration', { id: name(alias), typeAnnotation }),
      });
    }
    return named(alias);
  }

  before({ helper }: Node): Node[] {
    return [...((helper && this.aliases.get(helper)?.values()) ?? [])].map(
      ({ declaration }) => declaration,
    );
  }
}

function asEntityName(reference: Node): Node | undefined {
  if (reference.type === 'ThisExpression') return name('this');
  if (reference.type === 'Identifier')
    return { ...name(reference.name), variable: reference.variable, access: 'read' };
  if (
    reference.type !== 'MemberExpression' ||
    reference.computed ||
    !('name' in reference.property)
  )
    return undefined;
  const left = asEntityName(reference.object);
  return (
    left &&
    make('TSQualifiedName', { left, right: name(staticName(reference.property, false) ?? '') })
  );
}
