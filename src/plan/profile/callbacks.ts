import type { NodePath } from '@babel/traverse';
import type { Call } from '../../flow/ref.js';
import { calleeName, children, contains, is, keyOf, parentOf } from '../../flow/syntax.js';
import { bindingOf } from '../../flow/variables.js';

const SENDS = /^(?:post|put|patch|ajax|fetch|send)$/;

/** The `profile` of `getUserInfo(token, (error, profile) => …)`. */
function profileParameter({ args: [, callback] }: Call): NodePath | undefined {
  return callback?.path.isFunction() ? children(callback.path, 'params')[1] : undefined;
}

const readsOf = (parameter: NodePath): NodePath[] => bindingOf(parameter)?.referencePaths ?? [];

/** The members that a profile method's callback reads, and does not put there itself. */
export function fieldsReadInCallback(call: Call): readonly NodePath[] {
  const profile = profileParameter(call);
  if (!profile) return [];
  if (is(profile, 'ObjectPattern')) return children(profile, 'properties');
  const members = readsOf(profile)
    .filter(({ key }) => key === 'object')
    .map(parentOf);
  const assigned = members
    .filter((member) => member.key === 'left' && is(parentOf(member), 'AssignmentExpression'))
    .map(keyOf);
  return members.filter((member) => !assigned.includes(keyOf(member)));
}

/** Whether a profile method's callback puts the whole profile into a request. */
export function sendsProfileOn(call: Call): boolean {
  const profile = profileParameter(call);
  const isSent = (read: NodePath): boolean => {
    const user = read.findParent((path) => path.isFunction() || SENDS.test(calleeName(path) ?? ''));
    return (
      read.key !== 'object' && user !== null && !user.isFunction() && contains(call.site.path, user)
    );
  };
  return profile !== undefined && readsOf(profile).some(isSent);
}
