// The groups, tests and hooks that a file declares, whichever framework it is written for.
import { trusting } from '../testing/protect.ts';

export type Action = () => unknown;
export type HookKind = 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach';

export interface Marks {
  skip?: boolean;
  only?: boolean;
  fails?: boolean;
  timeout?: number | undefined;
}

interface Member {
  /** With the names of the groups around it. */
  name: string;
  parent: Group | undefined;
  skip: boolean;
  only: boolean;
  timeout: number | undefined;
}

export interface Test extends Member {
  kind: 'test';
  body: Action;
  fails: boolean;
  mayHaveSubtests: boolean;
}

export interface Group extends Member, Record<HookKind, Action[]> {
  kind: 'group';
  members: (Test | Group)[];
  /** The body, if it has yet to run. */
  pending: Action | undefined;
}

export const framework = { isVitest: false, lists: false, timeout: 5000 };
export const root = groupOf({
  name: '',
  parent: undefined,
  skip: false,
  only: false,
  timeout: undefined,
});
let current = root;

function groupOf(member: Member): Group {
  const hooks = { beforeAll: [], afterAll: [], beforeEach: [], afterEach: [] };
  return { ...member, ...hooks, kind: 'group', members: [], pending: undefined };
}

function memberOf(name: string, marks: Marks): Member {
  return {
    name: current === root ? name : current.name + ' > ' + name,
    parent: current,
    skip: current.skip || marks.skip === true,
    only: marks.only === true,
    timeout: marks.timeout ?? current.timeout,
  };
}

export const addTest = trusting(
  (name: string, marks: Marks, body: Action, mayHaveSubtests = false): void => {
    current.members.push({
      ...memberOf(name, marks),
      kind: 'test',
      body,
      fails: marks.fails === true,
      mayHaveSubtests,
    });
  },
);

export const addHook = trusting(
  (kind: HookKind, hook: Action): void => void current[kind].push(hook),
);

const openGroup = trusting((name: string, marks: Marks): Group => {
  const group = groupOf(memberOf(name, marks));
  current.members.push(group);
  return group;
});

/** Vitest runs the body of a group after the code around it, and waits for it. Jest runs it at once. */
export function addGroup(name: string, marks: Marks, body: Action, isAsync: boolean): void {
  const [outer, group] = [current, openGroup(name, marks)];
  if (framework.isVitest || isAsync) {
    group.pending = body;
    return;
  }
  current = group;
  body();
  current = outer;
}

export async function finishCollecting(group = root): Promise<void> {
  current = group;
  await group.pending?.();
  for (const member of group.members) if (member.kind === 'group') await finishCollecting(member);
}

export function testsIn(group: Group): Test[] {
  return group.members.flatMap((member) => (member.kind === 'test' ? member : testsIn(member)));
}

/** Where some member holds an `only`, the others are skipped. */
export function applyOnly(group: Group): void {
  const isChosen = (member: Test | Group): boolean =>
    member.only || (member.kind === 'group' && member.members.some(isChosen));
  if (!group.members.some(isChosen)) return;
  for (const member of group.members) {
    if (!isChosen(member))
      for (const test of member.kind === 'test' ? [member] : testsIn(member)) test.skip = true;
    else if (member.kind === 'group') applyOnly(member);
  }
}
