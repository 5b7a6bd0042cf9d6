import type { Node } from '../../syntax/nodes.ts';
import type { FileAnalysis } from '../analyse/file-analysis.ts';
import { joinWords } from '../naming/words.ts';
import type { Obstacle } from '../remarks.ts';
import { literal, make, read } from '../tree/build.ts';
import { isUntouched } from '../tree/edit.ts';
import { NULLISH } from '../tree/kinds.ts';
import type { Flavour, LoopSite } from '../tree/loop-site.ts';
import { variablesIn } from '../tree/search.ts';
import type { Template } from '../tree/template.ts';
import { createVariable, type Variable } from '../tree/variable.ts';
import { iterateSource, keysInSource } from './iterators.ts';
import { stepSource } from './steps.ts';
import { suspendSource, trampolineSource } from './trampolines.ts';

/**
 * The few functions that rewritten code may need. They are added below the code that uses them, as
 * declarations that are hoisted, so that the file imports nothing and starts as it did.
 */
export class Runtime {
  private readonly analysis: FileAnalysis;
  private readonly pieces = new Map<string, Variable>();
  private readonly templates = new Map<Variable, Template>();
  private readonly globals = new Map<string, Variable>();

  constructor(analysis: FileAnalysis) {
    this.analysis = analysis;
  }

  iterate(flavour: Flavour, awaits: boolean): Variable {
    const name = flavoured(
      awaits ? 'iterateAwaiting' : 'iterate',
      awaits ? { ...flavour, async: false } : flavour,
    );
    return this.piece(name, (own) => iterateSource(own, flavour, awaits));
  }

  keysIn(): Variable {
    return this.piece('keysIn', keysInSource);
  }

  /** Not in TypeScript, where the variable's type is worth more than one assignment less. */
  step(operator: '++' | '--'): Variable | undefined {
    if (this.analysis.source.typescript) return undefined;
    return this.piece(operator === '++' ? 'increment' : 'decrement', (own) =>
      stepSource(own, operator === '++' ? '+' : '-'),
    );
  }

  suspend(): Variable {
    return this.piece('suspend', (own) => suspendSource(own, this.freeName('lastSuspended')));
  }

  trampoline(flavour: Flavour): Variable {
    const name = flavoured('trampoline', flavour);
    return this.piece(name, (own) =>
      trampolineSource(own, this.freeName('lastSuspended'), flavour),
    );
  }

  /** The global of a built-in such as `Object.keys`, unless the file has its own version. */
  global(builtIn: string): Variable | undefined {
    const [name = ''] = builtIn.split('.');
    if (this.analysis.declares(name) || this.analysis.hasDynamicScope) return undefined;
    if (name !== 'undefined' && !this.analysis.trusts(builtIn)) return undefined;
    const variable =
      this.globals.get(name) ?? createVariable('source', [name], { hasFixedName: true });
    this.globals.set(name, variable);
    return variable;
  }

  undefined(): Node {
    const variable = this.global('undefined');
    if (!variable) return make('UnaryExpression', { operator: 'void', argument: literal(0) });
    return { ...read(variable), isConstantRead: true, declaredKinds: NULLISH };
  }

  /** Why a loop cannot use a piece: the file has its own version of a built-in that it needs. */
  obstacleTo(piece: Variable, { loop }: LoopSite): Obstacle | undefined {
    const { scopes, mayShareGlobals, ancestorsOf, replacementOf } = this.analysis;
    const visible = mayShareGlobals
      ? ancestorsOf(loop).flatMap((node) => scopes.scopeOf(node) ?? [])
      : [scopes.root];
    for (const subject of this.templates.get(piece)?.needs ?? []) {
      const [name = ''] = subject.split('.');
      const own = visible.map(({ bindings }) => bindings.get(name)?.declarations[0]).find(Boolean);
      if (own) return { code: 'built-in-shadowed', at: own.identifier.start, subject: name };
      const replacement = replacementOf(subject);
      if (replacement) return { code: 'built-in-shadowed', at: replacement.start, subject };
    }
    return undefined;
  }

  /** The pieces that some code uses, in a fixed order. */
  piecesIn(code: Node): Map<Variable, Template> {
    if (this.templates.size === 0) return this.templates;
    const used = variablesIn(code, undefined, (node) => isUntouched(node) || !!node.support);
    return new Map([...this.templates].filter(([piece]) => used.has(piece)));
  }

  private piece(name: string, template: (ownName: string) => Template): Variable {
    let piece = this.pieces.get(name);
    if (!piece) {
      piece = createVariable('synthetic', [this.freeName(name)], { hasFixedName: true });
      this.pieces.set(name, piece);
      this.templates.set(piece, template(piece.name));
    }
    return piece;
  }

  private freeName(name: string): string {
    return this.analysis.names.has(name) ? this.freeName(joinWords(name, 'helper')) : name;
  }
}

function flavoured(name: string, { async, generator }: Flavour): string {
  return name + (async ? 'Async' : '') + (generator ? 'Generator' : '');
}
