/** Gives each asker one of its options, and no option twice, if that can be done at all. */
export function assignDistinct<Asker, Option>(
  options: ReadonlyMap<Asker, readonly Option[]>,
): Map<Asker, Option> | undefined {
  const holders = new Map<Option, Asker>();

  // An augmenting path: take a free option, or one whose holder can move to another.
  function seat(asker: Asker, asked: Set<Asker>): boolean {
    asked.add(asker);
    const canMove = (holder: Asker | undefined): boolean =>
      holder !== undefined && !asked.has(holder) && seat(holder, asked);
    const own = options.get(asker) ?? [];
    const option =
      own.find((one) => !holders.has(one)) ?? own.find((one) => canMove(holders.get(one)));
    if (option !== undefined) holders.set(option, asker);
    return option !== undefined;
  }

  if (![...options.keys()].every((asker) => seat(asker, new Set()))) return undefined;
  return new Map([...holders].map(([option, asker]) => [asker, option]));
}
