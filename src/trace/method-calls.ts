import type { NodePath } from '@babel/traverse';
import type { Flow } from '../flow/flow.js';
import { ref } from '../flow/ref.js';
import { escapeRegExp, isMember, unique } from '../flow/syntax.js';

/** The calls of a method by its name, and those of what `bind` or `promisify` makes of it. */
export function callsOfMethod(flow: Flow, name: string): NodePath[] {
  const method = `\\.${escapeRegExp(name)}`;
  const detached = flow.names
    .findWhere('read', name, `${method}\\.bind\\(|(?:ify|Callback)\\([\\w$.]+${method}\\b`)
    .filter((read) => isMember(read) && read.key !== 'callee')
    .filter((read) => flow.externals(ref(read)).length > 0)
    .flatMap((read) => flow.callers(read).map(({ site }) => site.path));
  return unique([...flow.names.find('call', name), ...detached]);
}
