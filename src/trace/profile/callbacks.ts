import type { NodePath } from '../../ast/path.js';
import type { Flow } from '../../flow/flow.js';
import { holdersOf } from '../../flow/forward/uses.js';
import { calleeRef, receiverRef, ref, type Call } from '../../flow/ref.js';
import { areasAt } from '../../flow/storage-areas.js';
import { isTestOf } from '../../flow/test-files.js';
import {
  calleeName,
  children,
  isMember,
  isTarget,
  keyOf,
  membersReadOf,
  parentOf,
} from '../../syntax/nodes.js';

const SENDS = /^(?:post|put|patch|ajax|fetch|send)$/;
const SENDS_EVENTS = /^io$|socket/i;
const COPIES = /^(?:stringify|parse|toJson|fromJson|assign|extend|merge|copy|clone\w*)$/;

/** Library calls that the trace follows a value through, or that only show it to a developer. */
const KEEPS_IN_SIGHT =
  /^(?:resolve|reject|next|set[A-Z]\w*|dispatch|commit|\$?emit|\$broadcast|log|debug|info|warn|error)$/;
const TRACED = /<\d>$|useState|\.writable\(\)|\.signal\(\)|createAction|createSlice|^@redux/;

/** The `profile` of `getUserInfo(token, (error, profile) => …)`. */
function profileParameter({ args: [, callback] }: Call): NodePath | undefined {
  return callback?.path.isFunction() ? children(callback.path, 'params')[1] : undefined;
}

/** The members that are read of a profile method's result, wherever it gets to, and that the app does not put there itself. */
export function fieldsReadOfProfile(flow: Flow, call: Call): readonly NodePath[] {
  const profile = profileParameter(call);
  return profile ? fieldsReadOf(flow, profile) : [];
}

export function fieldsReadOf(flow: Flow, object: NodePath): readonly NodePath[] {
  const members = holdersOf(flow, object)
    .flatMap(membersReadOf)
    .filter(({ key }) => key !== 'callee');
  const assigned = members.filter((member) => isMember(member) && isTarget(member)).map(keyOf);
  return members.filter((member) => !assigned.includes(keyOf(member)));
}

/** Whether the whole of a profile method's result, wherever it gets to, is handed to code out of sight or read by computed keys. */
export function letsProfileEscape(flow: Flow, call: Call): boolean {
  const profile = profileParameter(call);
  return (
    profile !== undefined &&
    holdersOf(flow, profile).some((holder) => !isTestOf(holder, profile) && escapes(flow, holder))
  );
}

function escapes(flow: Flow, holder: NodePath): boolean {
  const parent = parentOf(holder);
  if (holder.key === 'object') return keyOf(parent) === undefined;
  if (holder.key === 'value') return escapes(flow, parentOf(parent));
  if (holder.listKey !== 'arguments') return false;
  const name = calleeName(parent) ?? '';
  if (SENDS.test(name)) return true;
  if (COPIES.test(name)) return escapes(flow, parent);
  const site = ref(parent);
  const libraries = flow.externals(calleeRef(site));
  if (libraries.some(({ root }) => SENDS_EVENTS.test(root))) return true;
  return (
    libraries.length > 0 &&
    !KEEPS_IN_SIGHT.test(name) &&
    areasAt(flow, receiverRef(site)).length === 0 &&
    !libraries.some(({ signature }) => TRACED.test(signature))
  );
}
