/** An operator's priority, and the highest that each operand may have. */
export interface Precedence {
  priority: number;
  left: number;
  right: number;
}

export type OperatorTable = Record<'prefix' | 'infix' | 'postfix', Map<string, Precedence>>;

/** Those of the standard, of SWI-Prolog, and of its library for constraints. */
const BUILT_IN: [priority: number, specifier: string, names: string][] = [
  [1200, 'xfx', ':- --> =>'],
  [1200, 'fx', ':- ?-'],
  [1150, 'fx', 'dynamic discontiguous initialization meta_predicate multifile public table'],
  [1100, 'xfy', '; |'],
  [1050, 'xfy', '-> *->'],
  [1000, 'xfy', ','],
  [900, 'fy', '\\+'],
  [760, 'yfx', '#<==>'],
  [750, 'xfy', '#==>'],
  [740, 'yfx', '#\\/'],
  [720, 'yfx', '#/\\'],
  [710, 'fy', '#\\'],
  [700, 'xfx', '= \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >= =@= \\=@= as'],
  [700, 'xfx', '#= #\\= #< #> #=< #>= in ins'],
  [500, 'yfx', '+ - /\\ \\/ xor'],
  [450, 'xfx', '..'],
  [400, 'yfx', '* / // mod rem div rdiv << >>'],
  [200, 'xfx', '**'],
  [200, 'xfy', '^ :'],
  [200, 'fy', '- + \\'],
];

export function builtInOperators(): OperatorTable {
  const table: OperatorTable = { prefix: new Map(), infix: new Map(), postfix: new Map() };
  for (const [priority, specifier, names] of BUILT_IN) {
    defineOperators(table, priority, specifier, names.split(' '));
  }
  return table;
}

/** As `op/3` does. In a specifier such as `xfy`, `y` allows an operand of the same priority. */
export function defineOperators(
  table: OperatorTable,
  priority: number,
  specifier: string,
  names: string[],
): void {
  const [before, after] = specifier.split('f');
  const limit = (side: string | undefined): number => (side === 'y' ? priority : priority - 1);
  const operators = before && after ? table.infix : before ? table.postfix : table.prefix;
  for (const name of names) {
    if (priority === 0) operators.delete(name);
    else operators.set(name, { priority, left: limit(before), right: limit(after) });
  }
}
