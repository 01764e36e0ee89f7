import type { NodePath } from '@babel/traverse';
import { isGetter } from '../../../src/flow/classes.js';
import { calleeRef, ref } from '../../../src/flow/ref.js';
import {
  descendants,
  enclosingFunction,
  isCall,
  isMember,
  isVariableRead,
  keyOf,
  optionalChild,
} from '../../../src/syntax/nodes.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { Refusal } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import type { Job } from '../job.js';
import { accessTwin } from '../twins/expression.js';
import { memberTwin } from '../twins/property.js';

/**
 * Where a shared function or getter builds the headers from a token that it keeps to itself, the
 * call gets them from a copy of it that has the access token.
 */
export function useBuilderTwin(rewrite: Rewrite, { owner, token }: Job): void {
  const { draft } = rewrite;
  const builder = enclosingFunction(token.path);
  const getsBuilder = (path: NodePath): boolean =>
    builder !== undefined && isGetter(builder) && isMember(path) && keyOf(path) === keyOf(builder);
  const use = ownParts(owner.call.site.path).find(
    (path) => path === token.frame?.call.site.path || getsBuilder(path),
  );
  if (!use) throw new Refusal('route-shared', token.path);
  if (!isCall(use)) return draft.replace(use, memberTwin(rewrite, ref(use)));
  const callee = calleeRef(ref(use));
  draft.replace(callee.path, accessTwin(rewrite, callee));
}

/** The code of a request, and that of the local constants which nothing else reads. */
function ownParts(site: NodePath): NodePath[] {
  const parts = descendants(site);
  const initials = parts.filter(isVariableRead).flatMap((read) => {
    const binding = bindingOf(read);
    const isOwn =
      binding?.constant &&
      binding.referencePaths.length === 1 &&
      enclosingFunction(binding.path) !== undefined;
    return (isOwn && optionalChild(binding.path, 'init')) || [];
  });
  return [...parts, ...initials.flatMap((initial) => descendants(initial))];
}
