import type { NodePath } from '../../ast/path.js';
import { ACCESS_TOKEN_SECONDS, ID_TOKEN_SECONDS } from '../../auth0/protocol.js';
import { budget } from '../../flow/budget.js';
import type { Flow } from '../../flow/flow.js';
import { isTestOf } from '../../flow/test-files.js';
import { unique } from '../../project/collections.js';
import { scriptOf } from '../../project/script.js';
import {
  calleeName,
  contains,
  descendants,
  enclosingFunction,
  operatorOf,
  parentOf,
  sourceOf,
} from '../../syntax/nodes.js';
import { numberOf } from '../../syntax/numbers.js';
import type { Login } from '../../trace/logins.js';
import { resultsOf } from '../../trace/results.js';

const TIMERS = /^(?:setTimeout|setInterval|\$timeout|\$interval)$/;
const TIMES_SESSION = /renew|refresh|session|token|expir|(?:log|sign)_?(?:in|out)/i;
const READS_CLOCK = /Date\.now\(\)|\.getTime\(\)/;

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

/** The constants of several hours that time a session, in the files that get the logins' results. */
export function longDelays(flow: Flow, logins: readonly Login[]): NodePath[] {
  const isDelay = (path: NodePath): boolean =>
    (path.key === 1 && TIMERS.test(calleeName(parentOf(path)) ?? '')) ||
    (operatorOf(parentOf(path)) === '+' && READS_CLOCK.test(sourceOf(parentOf(path))));
  const isLong = (path: NodePath): boolean => {
    const delay = numberOf(path);
    return delay > ACCESS_TOKEN_SECONDS * 1000 && delay <= ID_TOKEN_SECONDS * 1000;
  };
  return unique(resultsOf(flow, logins).map(scriptOf))
    .flatMap(({ program }) => descendants(program))
    .filter((path) => path.isExpression() && isDelay(path) && isLong(path))
    .filter((delay) => TIMES_SESSION.test(sourceOf(delay.getStatementParent() ?? delay)));
}
