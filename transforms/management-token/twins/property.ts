import type { NodePath } from '@babel/traverse';
import { ID_TOKEN_MEMBERS } from '../../../src/auth0/protocol.js';
import { namesOf } from '../../../src/flow/keys.js';
import { childRef, ref, type Ref } from '../../../src/flow/ref.js';
import {
  child,
  enclosingFunction,
  is,
  isComputed,
  isFunction,
  isMember,
  isShorthand,
  keyOf,
  keyPathOf,
  nameOf,
  optionalChild,
  parentOf,
  stringOf,
} from '../../../src/syntax/nodes.js';
import { isStep } from '../../../src/flow/values.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { unique } from '../../../src/project/collections.js';
import { rewritten, type Replacement } from '../../../src/edit/code/draft.js';
import { insertAfter, insertStatement } from '../../../src/edit/code/insert.js';
import { freeTwinName, saysAccessToken, twinName } from '../../../src/edit/code/names.js';
import { printProperty, quoted } from '../../../src/edit/code/print.js';
import { mirrorTypes } from '../../../src/edit/code/types.js';
import { Refusal, tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { coversEveryLogin, isReadyTwin } from '../holdings.js';
import { secondTwin } from './expression.js';
import { functionIn, functionTwin, returnsTheTwin } from './function.js';
import { mirrorMappings, mirrorPersistedKeys } from './key-lists.js';
import { exportTwin } from './module.js';
import { addParameter } from './parameter.js';
import { keysBeside, callThatSends, writeOf } from './property-writes.js';
import { mirrorDeletes, mirrorOmissions } from './removals.js';
import { mirrorAssignment } from './variable.js';

/** A property that holds the ID token: where it is read, and the places that fill it. */
interface Property {
  readonly object: Ref;
  readonly key: string;
  readonly read: Ref;
  readonly writes: readonly NodePath[];
}

/** `object.idToken` gives `object.accessToken`. */
export function memberTwin(rewrite: Rewrite, member: Ref): string {
  const key = twinKey(rewrite, childRef(member, 'object'), member);
  return rewritten(member.path, [renamedKey(member.path, key)]);
}

/** The replacement that gives a member access, a property or an attribute another key. */
export function renamedKey(keyed: NodePath, key: string): Replacement {
  const path = keyPathOf(keyed) ?? tooComplex(keyed);
  return [path, isComputed(keyed) || stringOf(path) !== undefined ? quoted(key, path) : key];
}

/** The key under which the object holds the twin of one of its properties, added if need be. */
export function twinKey(rewrite: Rewrite, given: Ref, keyed: Ref): string {
  const { flow, draft, survey } = rewrite;
  const [key = tooComplex(keyed.path)] = namesOf(flow, keyed);
  const read = isMember(keyed.path) ? keyed : childRef(keyed, 'value');
  // The twin has to be there for every caller, not only for the one whose token is traced.
  const object = ref(given.path);
  const steps = flow.origins(ref(read.path)).filter(isStep);
  const module = moduleSourceOf(object.path);
  if (module && steps.every(({ via }) => via !== 'property'))
    return exportTwin(rewrite, module, key);

  const route = survey.routes.of(read);
  const isLoginResult = route.starts.some(({ kind }) => kind === 'id');
  const filling = isLoginResult && route.from.length === 0 ? [] : steps;
  const writes = unique(filling.filter(({ via }) => via !== 'assignment').map(writeOf));
  const property = { object, key, read, writes };
  const twin = isLoginResult ? resultKey(key, keyed.path) : chooseKey(rewrite, property);

  const fresh = writes.filter((write) => draft.recall(write) === undefined);
  for (const write of fresh) draft.remember(write, twin);
  const lacking = fresh.filter(
    (write) =>
      !keysBeside(flow, write).includes(twin) && !hasOwnSetter(rewrite, object, write, twin),
  );
  if (lacking.length > 0) refuseToLeak(rewrite, object, lacking);
  for (const write of lacking) mirrorWrite(rewrite, write, twin);
  if (fresh.length > 0) mirrorDeletes(rewrite, object, key, twin);
  if (lacking.length > 0) mirrorOmissions(rewrite, object, key, twin);
  mirrorMappings(rewrite, read.path, key, twin);
  mirrorPersistedKeys(rewrite, key, twin);
  mirrorTypes(flow, draft, { read: keyed.path, key, twin, mirrored: lacking });
  return twin;
}

/** Whether a setter's callers all go on to call another one, which fills the twin from the same login. */
function hasOwnSetter(rewrite: Rewrite, object: Ref, write: NodePath, twin: string): boolean {
  const { flow } = rewrite;
  const value = optionalChild(write, 'right');
  const setter = value && bindingOf(value)?.kind === 'param' ? enclosingFunction(write) : undefined;
  if (!value || !setter) return false;
  const fillers = flow
    .propertyRefs(object, twin)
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

/** The source of the `import * as object` that an object is. */
function moduleSourceOf(object: NodePath): NodePath | undefined {
  const declared = bindingOf(object)?.path;
  const isNamespace = declared && is(declared, 'ImportNamespaceSpecifier');
  return isNamespace ? child(parentOf(declared), 'source') : undefined;
}

function resultKey(key: string, at: NodePath): string {
  return (Object.hasOwn(ID_TOKEN_MEMBERS, key) && ID_TOKEN_MEMBERS[key]) || tooComplex(at);
}

function chooseKey(rewrite: Rewrite, property: Property): string {
  const { flow, draft } = rewrite;
  const { object, key, writes } = property;
  const known = writes.map((write) => draft.recall(write)).find(Boolean);
  if (known !== undefined) return known;

  const siblings = writes.flatMap((write) => keysBeside(flow, write));
  const candidates = unique([
    twinName(key),
    ...siblings.filter(saysAccessToken),
    ...siblings.filter((name) => /token/i.test(name)),
  ]);
  const existing = candidates.find((name) => name !== key && holdsTheTwin(rewrite, property, name));
  if (existing !== undefined) return existing;

  // Two properties of one object may each need a twin.
  const claims = (name: string): string[] =>
    writes.map((write) => `${ref(parentOf(write)).id}.${name}`);
  const isTaken = (name: string): boolean =>
    siblings.includes(name) ||
    flow.propertyRefs(object, name).length > 0 ||
    claims(name).some((claim) => (draft.recall(claim) ?? key) !== key);
  const twin = freeTwinName(key, isTaken);
  for (const claim of claims(twin)) draft.remember(claim, key);
  return twin;
}

function holdsTheTwin(rewrite: Rewrite, { object, read, writes }: Property, key: string): boolean {
  const held = rewrite.flow.propertyRefs(object, key);
  if (!isReadyTwin(rewrite, held, [read])) return false;
  // A field is filled wherever it is missing; a getter has to be right as it is.
  const getters = writes.filter(functionIn);
  return (
    getters.length === 0 ||
    coversEveryLogin(rewrite, held, read) ||
    getters.every((getter) => held.some(({ path }) => returnsTheTwin(rewrite, path, getter)))
  );
}

function refuseToLeak({ flow }: Rewrite, object: Ref, writes: readonly NodePath[]): void {
  const isAssigned = writes.some((write) => is(write, 'AssignmentExpression'));
  const literals = [
    ...writes.filter((write) => is(write, 'ObjectProperty') && !functionIn(write)).map(parentOf),
    ...(isAssigned ? flow.values(object) : []).flatMap((value) =>
      value.kind === 'object' ? value.at.path : [],
    ),
  ];
  const [sender] = unique(literals).flatMap((literal) => callThatSends(flow, literal) ?? []);
  if (sender) throw new Refusal('route-shared', sender);
}

function mirrorWrite(rewrite: Rewrite, write: NodePath, key: string): void {
  if (is(write, 'TSParameterProperty')) return addParameter(rewrite, write, key);
  if (is(write, 'AssignmentExpression'))
    return mirrorAssignment(rewrite, write, renamedKey(child(write, 'left'), key));
  const insert = is(parentOf(write), 'ClassBody') ? insertStatement : insertAfter;
  insert(rewrite.draft, write, definitionTwin(rewrite, write, key));
}

function definitionTwin(rewrite: Rewrite, definition: NodePath, key: string): string {
  if (isFunction(definition)) return functionTwin(rewrite, definition, renamedKey(definition, key));
  const value = optionalChild(definition, 'value') ?? tooComplex(definition);
  const twin = secondTwin(rewrite, value);
  const spellsOut = !isShorthand(definition) && keyOf(definition) === nameOf(value);
  const isBare = is(definition, 'ObjectProperty') && twin === key && !spellsOut;
  return isShorthand(definition) || isBare
    ? printProperty(key, twin, definition)
    : rewritten(definition, [renamedKey(definition, key), [value, twin]]);
}
