import type { NodePath } from '@babel/traverse';
import { budget } from '../../flow/budget.js';
import type { Flow } from '../../flow/flow.js';
import { isTestOf } from '../../flow/test-files.js';
import { contains, enclosingFunction } from '../../syntax/nodes.js';

/** Between a test and the claim that it rests on. */
const MAX_HELPERS = 3;

/** Whether a read of the ID token's expiry serves nothing but some tests. */
export function onlyServes(
  flow: Flow,
  tests: readonly NodePath[],
  read: NodePath,
  depth = 0,
): boolean {
  if (tests.some((test) => contains(test, read))) return true;
  const fn = tests.length > 0 && depth < MAX_HELPERS ? enclosingFunction(read) : undefined;
  const calls = fn && flow.solver.tryWithinBudget(() => flow.callers(fn), budget('weakSign'));
  const live = (calls ?? []).filter(({ site }) => !isTestOf(site.path, read));
  return live.length > 0 && live.every(({ site }) => onlyServes(flow, tests, site.path, depth + 1));
}
