import type { NodePath } from '../../../src/ast/path.js';
import { ID_TOKEN_MEMBERS } from '../../../src/auth0/protocol.js';
import { rewritten } from '../../../src/edit/code/draft.js';
import { insertAfter, insertEffect, insertStatement } from '../../../src/edit/code/insert.js';
import { renamedKey } from '../../../src/edit/code/keys.js';
import { freeSiblingName, saysAccessToken, siblingName } from '../../../src/edit/code/names.js';
import { printProperty } from '../../../src/edit/code/print.js';
import { styleAt } from '../../../src/edit/code/style.js';
import { declareSibling } from '../../../src/edit/code/types.js';
import { classMembers } from '../../../src/flow/classes.js';
import { namesOf } from '../../../src/flow/keys.js';
import { cellsAt } from '../../../src/flow/models/cells.js';
import { childRef, ref, type Ref } from '../../../src/flow/ref.js';
import { isStep } from '../../../src/flow/values.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import {
  child,
  enclosingFunction,
  is,
  isClass,
  isMember,
  isShorthand,
  keyOf,
  nameOf,
  optionalChild,
  parentOf,
} from '../../../src/syntax/nodes.js';
import { isAlwaysEmpty, sourcesOn } from '../../../src/trace/routes.js';
import { coversEveryLogin, isReadySibling } from '../held-tokens.js';
import { comesTooLate } from '../order.js';
import { mayBeSavedByName } from '../persistence.js';
import { isOnServer, reportSessionExits } from '../server.js';
import { refuseIfDropped } from './dropped.js';
import { siblingBeside } from './expression.js';
import {
  deletionsOf,
  isInLocalObject,
  isListedByName,
  isOwnField,
  isStoredLiteral,
  keysBeside,
  leavesWithObject,
  targetsBeside,
  writeOf,
} from './field-writes.js';
import { asserted, narrowedLike } from './narrowing.js';
import { mirrorAssignment } from './variable.js';

/** A property that holds the ID token: where it is read, and the places that fill it. */
interface Field {
  readonly object: Ref;
  readonly key: string;
  readonly read: Ref;
  readonly writes: readonly NodePath[];
}

/** `object.idToken` gives `object.accessToken`. */
export function memberSibling(rewrite: Rewrite, member: Ref): string {
  const { path } = member;
  const { key, isOptional } = siblingKey(rewrite, childRef(member, 'object'), member);
  const sibling = rewritten(path, [renamedKey(path, key)]);
  return isOptional && styleAt(path).isTypeScript
    ? asserted(path, sibling)
    : narrowedLike(rewrite, path, sibling);
}

/** The key under which the object holds the access token, and whether its type has just gained it as optional. */
export function siblingKey(
  rewrite: Rewrite,
  given: Ref,
  keyed: Ref,
): { key: string; isOptional: boolean } {
  const { flow, draft, survey } = rewrite;
  const [key = tooComplex(keyed.path)] = namesOf(flow, keyed);
  // The sibling has to be there for every caller, not only for the one whose token is traced.
  const read = ref(isMember(keyed.path) ? keyed.path : child(keyed.path, 'value'));
  const route = survey.routes.of(read);
  const isLoginResult = route.starts.some(({ kind }) => kind === 'id');
  if (isLoginResult) refuseIfDropped(rewrite, route);
  const steps = isLoginResult && route.from.length === 0 ? [] : flow.origins(read).filter(isStep);
  const writes = unique(steps.filter(({ via }) => via !== 'assignment').map(writeOf));
  const field = { object: ref(given.path), key, read, writes };
  const existing = isLoginResult ? resultKey(key, keyed.path) : existingKey(rewrite, field);
  const sibling = existing ?? newKey(rewrite, field);

  const fresh = writes.filter((write) => draft.recall(write) === undefined);
  for (const write of fresh) draft.remember(write, sibling);
  const lacking = fresh.filter(
    (write) =>
      !keysBeside(flow, write).includes(sibling) &&
      !hasOwnSetter(rewrite, field.object, write, sibling),
  );
  if (!isLoginResult && isListedByName(flow, key, sibling)) tooComplex(keyed.path);
  if (lacking.length > 0) addWrites(rewrite, field, lacking, sibling, existing !== undefined);
  for (const deletion of fresh.length > 0 ? deletionsOf(flow, field.object, key) : []) {
    if (!targetsBeside(deletion).map(keyOf).includes(sibling))
      insertEffect(
        draft,
        deletion,
        rewritten(deletion, [renamedKey(child(deletion, 'argument'), sibling)]),
      );
  }
  return { key: sibling, isOptional: declareSibling(flow, draft, keyed.path, sibling) };
}

/** Whether a setter's callers all go on to call another one, which fills the sibling from the same login. */
function hasOwnSetter(rewrite: Rewrite, object: Ref, write: NodePath, sibling: string): boolean {
  const { flow } = rewrite;
  const value = optionalChild(write, 'right');
  const setter = value && bindingOf(value)?.kind === 'param' ? enclosingFunction(write) : undefined;
  if (!value || !setter) return false;
  const fillers = flow
    .propertyRefs(object, sibling)
    .filter(({ path }) => bindingOf(path)?.kind === 'param');
  const blocksCalling = (fn: NodePath | undefined): NodePath[] =>
    (fn ? flow.callers(fn) : []).map(({ site }) =>
      parentOf(site.path.getStatementParent() ?? site.path),
    );
  const filled = fillers.flatMap(({ path }) => blocksCalling(enclosingFunction(path)));
  const blocks = blocksCalling(setter);
  return (
    blocks.length > 0 &&
    blocks.every((block) => filled.includes(block)) &&
    coversEveryLogin(rewrite, fillers, ref(value))
  );
}

function resultKey(key: string, at: NodePath): string {
  return (Object.hasOwn(ID_TOKEN_MEMBERS, key) && ID_TOKEN_MEMBERS[key]) || tooComplex(at);
}

function existingKey(rewrite: Rewrite, { object, key, read, writes }: Field): string | undefined {
  const { flow } = rewrite;
  const beside = writes.flatMap((write) => keysBeside(flow, write));
  const isLate = (sibling: NodePath, write: NodePath): boolean =>
    [sibling, write].every((one) => is(one, 'AssignmentExpression') && holdsToken(one)) &&
    comesTooLate(flow, sibling, write);
  const holdsToken = (write: NodePath): boolean =>
    !isAlwaysEmpty(rewrite.survey.routes.of(ref(child(write, 'right'))));
  return unique([
    siblingName(key),
    ...beside.filter(saysAccessToken),
    ...beside.filter((name) => /token/i.test(name)),
  ])
    .filter((name) => name !== key)
    .find((name) => {
      const held = flow.propertyRefs(object, name);
      const isGetter = writes.some((write) => write.isFunction());
      return (
        isReadySibling(rewrite, held, [read]) &&
        !held.some(({ path }) => writes.some((write) => isLate(parentOf(path), write))) &&
        (!isGetter || coversEveryLogin(rewrite, held, read))
      );
    });
}

function newKey({ flow, draft }: Rewrite, { object, key, read, writes }: Field): string {
  if (writes.length === 0) tooComplex(read.path);
  const known = writes.map((write) => draft.recall(write)).find(Boolean);
  // Two properties of one object may each need a sibling.
  const claims = (name: string): string[] =>
    writes.map((write) => `${ref(write.findParent(isClass) ?? parentOf(write)).id}.${name}`);
  const isTaken = (name: string): boolean =>
    writes.some((write) => keysBeside(flow, write).includes(name)) ||
    flow.propertyRefs(object, name).length > 0 ||
    claims(name).some((claim) => (draft.recall(claim) ?? key) !== key);
  // A box such as a ref gives its content under any name, so none would ever be free.
  if (cellsAt(flow, object).length > 0) tooComplex(read.path);
  const sibling = known ?? freeSiblingName(key, isTaken);
  for (const claim of claims(sibling)) draft.remember(claim, key);
  return sibling;
}

/** Only a server's session, a class, and an object that is stored or never handed on gain a field. A store or a prop does not. */
function addWrites(
  rewrite: Rewrite,
  { object, key, read }: Field,
  writes: readonly NodePath[],
  sibling: string,
  isKept: boolean,
): void {
  const { flow, draft, survey } = rewrite;
  const isSession = sourcesOn(survey.routes.of(read), 'id').some((source) =>
    isOnServer(rewrite, source),
  );
  const mayGain = (write: NodePath): boolean =>
    isOwnField(write) ||
    isInLocalObject(flow, write) ||
    (is(write, 'AssignmentExpression') && (isSession || isKept)) ||
    (is(write, 'ObjectProperty') &&
      (isSession || isStoredLiteral(survey.routes.of(object), write)));
  const obstacle =
    writes.find((write) => !mayGain(write)) ?? leavesWithObject(flow, object, key, writes);
  if (obstacle) tooComplex(obstacle);
  const isInLiterals = writes.every((write) => isStoredLiteral(survey.routes.of(object), write));
  if (!isSession && !isKept && !isInLiterals && mayBeSavedByName(flow, object, key))
    tooComplex(read.path);

  for (const write of writes) {
    if (is(write, 'AssignmentExpression'))
      mirrorAssignment(rewrite, write, renamedKey(child(write, 'left'), sibling));
    else
      (is(parentOf(write), 'ClassBody') ? insertStatement : insertAfter)(
        draft,
        write,
        definitionSibling(rewrite, write, sibling),
      );
  }
  // A field that is declared without a value is no write.
  for (const owner of unique(writes.flatMap((write) => write.findParent(isClass) ?? []))) {
    const members = classMembers(owner);
    const declared = members.find((member) => keyOf(member) === key);
    if (declared?.isA('Method')) tooComplex(declared);
    if (declared && !optionalChild(declared, 'value') && !members.map(keyOf).includes(sibling))
      insertStatement(draft, declared, rewritten(declared, [renamedKey(declared, sibling)]));
  }
  if (isSession && writes[0]) reportSessionExits(rewrite, object.path, writes[0]);
}

function definitionSibling(rewrite: Rewrite, definition: NodePath, key: string): string {
  const value = optionalChild(definition, 'value') ?? tooComplex(definition);
  const sibling = siblingBeside(rewrite, value);
  const spellsOut = !isShorthand(definition) && keyOf(definition) === nameOf(value);
  const isBare = is(definition, 'ObjectProperty') && sibling === key && !spellsOut;
  return isShorthand(definition) || isBare
    ? printProperty(key, sibling, definition)
    : rewritten(definition, [renamedKey(definition, key), [value, sibling]]);
}
