import type { NodePath } from '@babel/traverse';
import type { Flow } from '../flow/flow.js';
import { namesOf } from '../flow/keys.js';
import { ref } from '../flow/ref.js';
import { callsInScript } from '../syntax/script-index.js';
import { child, escapeRegExp, isComputed, isMember } from '../syntax/nodes.js';
import { unique } from '../project/collections.js';

/** The calls of a method by its name, spelled or computed, and those of what `bind` or `promisify` makes of it. */
export function callsOfMethod(flow: Flow, name: string): NodePath[] {
  const method = `\\.${escapeRegExp(name)}`;
  const detached = flow.names
    .findWhere('read', name, `${method}\\.bind\\(|(?:ify|Callback)\\([\\w$.]+${method}\\b`)
    .filter((read) => isMember(read) && read.key !== 'callee')
    .filter((read) => flow.externals(ref(read)).length > 0)
    .flatMap((read) => flow.callers(read).map(({ site }) => site.path));
  const computed = flow.names
    .scripts(new RegExp(`['"]${escapeRegExp(name)}['"]`))
    .flatMap(callsInScript)
    .filter((call) => isComputed(child(call, 'callee')))
    .filter((call) => namesOf(flow, ref(child(call, 'callee'))).includes(name));
  return unique([...flow.names.find('call', name), ...detached, ...computed]);
}
