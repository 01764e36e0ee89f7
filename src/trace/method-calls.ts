import type { NodePath } from '../ast/path.js';
import type { Flow } from '../flow/flow.js';
import { ANYWHERE, type Reach } from '../flow/forward/uses.js';
import { namesOf } from '../flow/keys.js';
import { calleeRef, ref } from '../flow/ref.js';
import { isExternal, type External } from '../flow/values.js';
import { unique } from '../project/collections.js';
import { scriptOf } from '../project/script.js';
import { isMember, parentOf } from '../syntax/nodes.js';
import { COMPUTED } from '../syntax/script-index.js';

/** The calls of a method by its name, spelled or computed, and those of what `bind` or `promisify` makes of it. */
export function callsOfMethod(
  flow: Flow,
  name: string,
  reach: () => Reach = () => ANYWHERE,
): NodePath[] {
  const escaped = RegExp.escape(name);
  const detached = flow
    .findInReach(
      'read',
      name,
      reach,
      `\\.${escaped}\\.bind\\(|(?:ify|Callback)\\([\\w$.]+\\.${escaped}\\b`,
    )
    .filter((read) => isMember(read) && read.key !== 'callee')
    .filter((read) => flow.tryValues(ref(read)).some(isExternal))
    .flatMap((read) => flow.callers(read).map(({ site }) => site.path));
  const computed = flow
    .findInReach('read', COMPUTED, reach, `['"]${escaped}['"]`, name)
    .filter(
      (callee) =>
        callee.key === 'callee' &&
        flow.tryAt(callee, () => namesOf(flow, ref(callee)))?.includes(name),
    )
    .map(parentOf);
  return unique([...flow.findInReach('call', name, reach), ...detached, ...computed]);
}

/** A call's callees from outside the project. One that only its name led to gets a limited search. */
export function libraryCallees(flow: Flow, call: NodePath, reach: Reach = ANYWHERE): External[] {
  const callee = calleeRef(ref(call));
  return (
    reach.seenIn.has(scriptOf(call).file) ? flow.values(callee) : flow.tryValues(callee)
  ).filter(isExternal);
}
