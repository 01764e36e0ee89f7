import type { NodePath } from '../../src/ast/path.js';
import { classMembers, lineage } from '../../src/flow/classes.js';
import type { Flow } from '../../src/flow/flow.js';
import { holdersOf } from '../../src/flow/forward/uses.js';
import { namesOf } from '../../src/flow/keys.js';
import { cellOf } from '../../src/flow/models/cells.js';
import { calleeRef, ref, type Ref } from '../../src/flow/ref.js';
import { type External, type Value } from '../../src/flow/values.js';
import { senderOf } from '../../src/http/senders.js';
import { scriptOf } from '../../src/project/script.js';
import {
  calleeName,
  children,
  descendants,
  is,
  isCall,
  isMerge,
  isTarget,
  keyOf,
  parentOf,
  sourceOf,
  stringOf,
} from '../../src/syntax/nodes.js';
import { sdkValue } from '../../src/trace/sdk-values.js';

/*
 * A property that is assigned and read looks like memory, but code out of sight may save it across a
 * reload. An access token that was kept beside it in memory would then be gone.
 */

/** Libraries that keep what they are given in memory, unless a plug-in saves it. */
export const KEEPS_IN_MEMORY =
  /^(?:Map|\[(?:p?react|vue|pinia|vuex|svelte|solid-js|jotai|recoil|valtio|zustand|mobx.*|rxjs|redux|react-redux|@reduxjs\/toolkit|@angular\/core|@ngrx\/.*|@tanstack\/.*|swr|zod|lodash)\]|defineProps|\$props)$/;
/** The same for the rest of the frameworks, and for globals. */
const FRAMEWORK =
  /^(?:\[(?:@angular\/.*|@preact\/.*|@vue\/.*|react-(?:dom|router.*)|vue-router|angular|events|underscore|[\w-]*auto-?bind[\w-]*)\]|window|globalThis|Vue|React|useState|@\$(?:scope|rootScope))$/;
const PLAIN_DECORATOR = /^@(?:observable|computed|tracked|state|Input|Prop|property|bindable)\b/;
const REDEFINES = /^definePropert(?:y|ies)$/;

const maySave = (value: External): boolean =>
  !sdkValue(value) &&
  !cellOf(value) &&
  !KEEPS_IN_MEMORY.test(value.root) &&
  !FRAMEWORK.test(value.root);

/** Whether a library, an accessor or a loop may save this very property, and no new one beside it. */
export function mayBeSavedByName(flow: Flow, object: Ref, key: string): boolean {
  return flow
    .values(object)
    .some(
      (owner) =>
        isDecorated(flow, owner, key) ||
        isRefilled(flow, owner) ||
        givenTo(flow, owner).some((given) => takesOver(flow, given, key)),
    );
}

/** The same, or its object may be saved whole. */
export function mayBeSaved(flow: Flow, object: Ref, key: string): boolean {
  return (
    mayBeSavedByName(flow, object, key) ||
    flow
      .values(object)
      .some((owner) =>
        owner.kind === 'external'
          ? maySave(owner)
          : givenTo(flow, owner).some((given) => calleeName(parentOf(given)) === 'stringify'),
      )
  );
}

const classesOf = (flow: Flow, owner: Value): NodePath[] =>
  owner.kind === 'instance' || owner.kind === 'class' ? lineage(flow, owner.at) : [];

function isDecorated(flow: Flow, owner: Value, key: string): boolean {
  return classesOf(flow, owner)
    .flatMap(classMembers)
    .filter((member) => keyOf(member) === key)
    .flatMap((member) => children(member, 'decorators'))
    .some((decorator) => !PLAIN_DECORATOR.test(sourceOf(decorator)));
}

const READS_STORAGE = /\.getItem|Storage\[|cookie/i;

/** Whether code that reads storage fills the object by a merge or by computed keys, which the trace does not follow. */
export function isRefilled(flow: Flow, owner: Value): boolean {
  const isFilled = (holder: NodePath): boolean => {
    const parent = parentOf(holder);
    if (holder.key === 'object') return isTarget(parent) && namesOf(flow, ref(parent)).length !== 1;
    const [target, ...sources] = isMerge(parent) ? children(parent, 'arguments') : [];
    return target === holder && !sources.every((source) => is(source, 'ObjectExpression'));
  };
  return holdersOfOwner(flow, owner).some(
    (holder) => isFilled(holder) && READS_STORAGE.test(scriptOf(holder).file.text),
  );
}

function holdersOfOwner(flow: Flow, owner: Value): NodePath[] {
  return owner.kind === 'object'
    ? holdersOf(flow, owner.at.path)
    : classesOf(flow, owner)
        .flatMap((definition) => descendants(definition))
        .filter((path) => is(path, 'ThisExpression'));
}

/** The arguments that are the object itself. */
function givenTo(flow: Flow, owner: Value): NodePath[] {
  return holdersOfOwner(flow, owner).filter(
    (path) => path.listKey === 'arguments' && isCall(parentOf(path)),
  );
}

function takesOver(flow: Flow, given: NodePath, key: string): boolean {
  const call = ref(parentOf(given));
  const name = calleeName(call.path) ?? '';
  const [, named] = children(call.path, 'arguments');
  if (REDEFINES.test(name)) return given.key === 0 && (stringOf(named) ?? key) === key;
  if (/^(?:bind|call|apply)$/.test(name) || senderOf(flow, call)) return false;
  return flow
    .externals(calleeRef(call))
    .some((callee) => callee.root.startsWith('[') && maySave(callee));
}
