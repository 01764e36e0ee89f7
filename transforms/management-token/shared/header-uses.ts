import type { NodePath } from '@babel/traverse';
import type { Flow } from '../../../src/flow/flow.js';
import { ref } from '../../../src/flow/ref.js';
import {
  calleeName,
  child,
  is,
  isCall,
  isMember,
  keyOf,
  parentOf,
  receiverOf,
} from '../../../src/syntax/nodes.js';

/** Library calls whose result has the headers or the options that they are given. */
const COPIES = /^(?:assign|extend|merge|fromEntries|freeze|\w*Headers|Request(?:Options)?)$/;
const ONLY_LOOKS = /^(?:log|debug|info|warn|error|keys)$/;

/**
 * The library calls that get a header's value: with the headers that it is put in, with options
 * around those, or as the request that it is set on. A search that gives up counts as one.
 */
export function receiversOfHeader(flow: Flow, value: NodePath): NodePath[] {
  const makers = makersOf(flow, value);
  const holdsHeaders = (maker: NodePath): boolean =>
    !isCall(maker) || COPIES.test(calleeName(maker) ?? '');
  const containers = new Set(makers.filter(holdsHeaders));
  // The `set` of immutable headers gives the copy that has the value.
  if (containers.size > 0 && isCall(parentOf(value))) containers.add(parentOf(value));
  const receivers = makers.filter((maker) => !holdsHeaders(maker));
  for (const container of containers) {
    for (const use of flow.liveUses(container)) {
      if (use.kind === 'escape') receivers.push(use.path);
      else if (use.kind === 'holder') {
        const outer = literalAround(use.path);
        if (outer) containers.add(outer);
      } else if (use.kind === 'handoff') {
        const { path } = use.call.site;
        const name = calleeName(path) ?? '';
        if (COPIES.test(name)) containers.add(path);
        else if (!ONLY_LOOKS.test(name)) receivers.push(path);
      }
    }
  }
  return receivers;
}

/** The expressions that make the object in `{ key: value }`, `a.key = value` or `a.set(key, value)`. */
function makersOf(flow: Flow, value: NodePath): NodePath[] {
  const parent = parentOf(value);
  if (value.key === 'value') return [parentOf(parent)];
  const target = value.key === 'right' ? child(parent, 'left') : undefined;
  const object = target && isMember(target) ? child(target, 'object') : receiverOf(parent);
  return (object ? flow.values(ref(object)) : []).flatMap((made) => {
    if (made.kind === 'object') return made.at.path;
    return (made.kind === 'external' && made.calls[0]?.site.path) || [];
  });
}

/** The literal that spreads an object, or has it for its `headers`. */
function literalAround(holder: NodePath): NodePath | undefined {
  const member = parentOf(holder);
  const isPart =
    is(member, 'SpreadElement') || (holder.key === 'value' && keyOf(member) === 'headers');
  return isPart && is(parentOf(member), 'ObjectExpression') ? parentOf(member) : undefined;
}
