import type { NodePath } from '../../../src/ast/path.js';
import { thisOwner } from '../../../src/flow/self.js';
import type { Flow } from '../../../src/flow/flow.js';
import type { Use } from '../../../src/flow/forward/uses.js';
import { namesOf } from '../../../src/flow/keys.js';
import { receiverRef, ref, type Ref } from '../../../src/flow/ref.js';
import { areasAt } from '../../../src/flow/storage-areas.js';
import { isOnlyTested } from '../../../src/syntax/conditions.js';
import {
  calleeName,
  child,
  children,
  enclosingFunction,
  entryOf,
  is,
  isClass,
  isSpread,
  operatorOf,
  isMember,
  optionalChild,
  parentOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import { hasUsesInSight, isAssignedInMarkup } from '../visibility.js';
import { hasRest } from '../readers.js';
import { identity, type Step } from '../../../src/flow/values.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import { bindingOf, writesOf } from '../../../src/flow/variables.js';
import { placesOn, type Route } from '../../../src/trace/routes.js';

type Handoff = Extract<Use, { kind: 'handoff' }>;

const TAKES_OPTIONS = /fetch|ajax|request|axios|http|^(?:got|ky|post|put|patch)$/i;
const BODY_OPTION = /^(?:body|data|json|form)$/;
/** Methods that send one of their arguments away, and its position. */
const BODY_ARGUMENT: Readonly<Record<string, number>> = {
  post: 1,
  put: 1,
  patch: 1,
  sendBeacon: 1,
  send: 0,
  json: 0,
  postMessage: 0,
};

/** The property, attribute, field, method or assignment that a step comes from. */
export function writeOf({ via, from: { path } }: Step): NodePath {
  if (via === 'return') return entryOf(enclosingFunction(path) ?? path);
  if (via !== 'property') return tooComplex(path);
  if (is(path, 'ClassMethod', 'ClassPrivateMethod', 'ObjectMethod')) return path;
  return parentOf(is(parentOf(path), 'AssignmentPattern') ? parentOf(path) : path);
}

/** The keys that the same literal, class or run of assignments gives its object. */
export function keysBeside(flow: Flow, write: NodePath): string[] {
  if (is(write, 'AssignmentExpression'))
    return targetsBeside(write).flatMap((target) => namesOf(flow, ref(target)));
  const siblings = children(parentOf(write), write.listKey ?? '');
  return siblings.flatMap((sibling) => namesOf(flow, ref(sibling)));
}

/** The members of the same object that the statements of the same block assign or delete. */
export function targetsBeside(change: NodePath): NodePath[] {
  const block = change.findParent(
    (path) => path.isFunction() || is(path, 'BlockStatement', 'Program', 'SwitchCase'),
  );
  const objectOf = (member: NodePath): string => sourceOf(child(member, 'object'));
  const [own] = targetsOf(change);
  const statements = block ? [...children(block, 'body'), ...children(block, 'consequent')] : [];
  return [
    change,
    ...statements.flatMap((statement) => optionalChild(statement, 'expression') ?? []),
  ]
    .flatMap(targetsOf)
    .filter((target) => own && objectOf(target) === objectOf(own));
}

/** Both members of `a.x = a.y = null`, or the one of `delete a.x`. */
function targetsOf(change: NodePath): NodePath[] {
  if (is(change, 'UnaryExpression')) return [child(change, 'argument')].filter(isMember);
  if (!is(change, 'AssignmentExpression')) return [];
  return [child(change, 'left'), ...targetsOf(child(change, 'right'))].filter(isMember);
}

/** The call that sends the whole object away, which a new property would leave with. */
function callThatSends(flow: Flow, literal: NodePath): NodePath | undefined {
  const handoffsOf = (seed: NodePath): Handoff[] =>
    flow.liveUses(seed).filter((use) => use.kind === 'handoff');
  const isStoring = ({ call }: Handoff): boolean =>
    areasAt(flow, receiverRef(call.site)).length > 0;
  const direct = handoffsOf(literal);
  const restored = direct.some(isStoring) ? storedReads(flow, literal).flatMap(handoffsOf) : [];
  return [...direct, ...restored].find((use) => isBody(use) && !isStoring(use))?.call.site.path;
}

function storedReads(flow: Flow, literal: NodePath): NodePath[] {
  return flow.names
    .find('call', 'getItem')
    .filter((read) =>
      flow.values(ref(read)).some((value) => 'at' in value && value.at.path === literal),
    );
}

function isBody({ call, argument, option }: Handoff): boolean {
  const name = calleeName(call.site.path) ?? '';
  if (option === undefined) return BODY_ARGUMENT[name] === argument;
  return BODY_OPTION.test(option) && TAKES_OPTIONS.test(name);
}

/** A class's field, where the class itself declares or assigns it. */
export function isOwnField(write: NodePath): boolean {
  if (is(write, 'ClassProperty', 'ClassPrivateProperty')) return true;
  const target = is(write, 'AssignmentExpression') ? child(write, 'left') : undefined;
  const isOnThis = target && isMember(target) && is(child(target, 'object'), 'ThisExpression');
  return (
    isOnThis === true &&
    write.findParent(isClass) !== null &&
    thisOwner(write)?.parentPath?.type === 'ClassBody'
  );
}

/** A write to an object that one variable holds, and that is only ever asked for its members. */
export function isInLocalObject(flow: Flow, write: NodePath): boolean {
  const literal = parentOf(write);
  const holder = is(write, 'ObjectProperty')
    ? optionalChild(parentOf(literal), literal.key === 'init' ? 'id' : 'left')
    : optionalChild(optionalChild(write, 'left') ?? write, 'object');
  const binding = holder && bindingOf(holder);
  if (!binding || binding.kind === 'param' || !hasUsesInSight(flow, binding)) return false;
  const isFresh = (target: NodePath): boolean => {
    const value = optionalChild(parentOf(target), target.key === 'id' ? 'init' : 'right');
    return (
      !value || is(value, 'ObjectExpression', 'NullLiteral') || sourceOf(value) === 'undefined'
    );
  };
  return (
    writesOf(binding).every((target) => target.key !== 'value' && isFresh(target)) &&
    binding.referencePaths.every((read) => read.key === 'object' || isOnlyTested(read))
  );
}

/** A property of a literal that is made to be stored, where `object` is what comes back. */
export function isStoredLiteral(object: Route, property: NodePath): boolean {
  const literal = parentOf(property);
  const stored = placesOn(object).flatMap(({ from }) =>
    from.filter(({ via }) => via === 'storage'),
  );
  const isMadeFor = literal.listKey === 'arguments' || literal.key === 'init';
  return (
    isMadeFor &&
    stored.some(
      ({ route }) =>
        placesOn(route).some(({ at, from }) => at.path === literal && from.length === 0) &&
        placesOn(route).every(({ from }) =>
          from.every(({ via }) => via !== 'library' && via !== 'property'),
        ),
    )
  );
}

/** Whether the key is used where its sibling is not: in a list of what a library maps or saves, or in markup. */
export function isListedByName(flow: Flow, key: string, sibling: string): boolean {
  const list = new RegExp(
    `(?:map[A-Z]\\w+\\(|whitelist|paths|pick)[^\\]\\n]{0,40}\\[[^\\]]*\\b${RegExp.escape(key)}['"][^\\]]*`,
    'g',
  );
  const lists = flow.app.search(key).flatMap(({ text }) => text.match(list) ?? []);
  return lists.some((found) => !found.includes(sibling)) || isAssignedInMarkup(flow, key);
}

export function deletionsOf(flow: Flow, object: Ref, key: string): NodePath[] {
  return flow.names
    .findWhere('read', key, `delete\\s.*${RegExp.escape(key)}`)
    .filter(
      (member) =>
        operatorOf(parentOf(member)) === 'delete' && mayBe(flow, child(member, 'object'), object),
    )
    .map(parentOf);
}

/** Where a new field would go astray: the object is sent whole, or a copy without the ID token is handed on. */
export function leavesWithObject(
  flow: Flow,
  object: Ref,
  key: string,
  writes: readonly NodePath[],
): NodePath | undefined {
  const name = RegExp.escape(key);
  const literals = [
    ...writes.filter((write) => is(write, 'ObjectProperty')).map(parentOf),
    ...flow.values(object).flatMap((value) => (value.kind === 'object' ? value.at.path : [])),
  ];
  const picked = flow.names
    .findWhere('read', key, `${name}[^{}]*\\.\\.\\.`)
    .filter(
      (read) =>
        is(read, 'ObjectProperty') &&
        hasRest(parentOf(read)) &&
        mayBe(flow, parentOf(read), object),
    );
  const emptied = flow.names
    .findWhere('definition', key, `${name}\\W*:\\s*(?:undefined|null)`)
    .filter((member) => !writes.includes(member))
    .filter((member) =>
      children(parentOf(member), 'properties').some(
        (other) => isSpread(other) && mayBe(flow, child(other, 'argument'), object),
      ),
    );
  return [
    ...literals.flatMap((literal) => callThatSends(flow, literal) ?? []),
    ...picked,
    ...emptied,
  ][0];
}

function mayBe(flow: Flow, expression: NodePath, object: Ref): boolean {
  const wanted = flow
    .values(object)
    .filter(({ kind }) => kind !== 'primitive')
    .map(identity);
  return flow.values(ref(expression)).some((value) => wanted.includes(identity(value)));
}
