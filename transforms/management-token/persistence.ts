import type { NodePath } from '../../src/ast/path.js';
import { classMembers, lineage } from '../../src/flow/classes.js';
import type { Flow } from '../../src/flow/flow.js';
import { holdersOf } from '../../src/flow/forward/uses.js';
import { cellOf } from '../../src/flow/models/cells.js';
import { calleeRef, ref, type Ref } from '../../src/flow/ref.js';
import { isText, OVER_BUDGET, render, type External, type Value } from '../../src/flow/values.js';
import { bindingOf } from '../../src/flow/variables.js';
import { senderOf } from '../../src/http/senders.js';
import { Refusal } from '../../src/plan/refusal.js';
import { importSpecifiers } from '../../src/project/references.js';
import type { SourceFile } from '../../src/project/types.js';
import {
  calleeName,
  children,
  descendants,
  escapeRegExp,
  is,
  isCall,
  isVariableRead,
  keyOf,
  stringOf,
  parentOf,
  sourceOf,
} from '../../src/syntax/nodes.js';
import { findIn } from '../../src/syntax/script-index.js';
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

/** Whether a library or an accessor may save this very property, and no new one beside it. */
export function mayBeSavedByName(flow: Flow, object: Ref, key: string): boolean {
  return flow
    .values(object)
    .some(
      (owner) =>
        isDecorated(flow, owner, key) ||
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

/** The arguments that are the object itself. */
function givenTo(flow: Flow, owner: Value): NodePath[] {
  const holders =
    owner.kind === 'object'
      ? holdersOf(flow, owner.at.path)
      : classesOf(flow, owner)
          .flatMap((definition) => descendants(definition))
          .filter((path) => is(path, 'ThisExpression'));
  return holders.filter((path) => path.listKey === 'arguments' && isCall(parentOf(path)));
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

const LISTS_KEYS = /keys\([\w.]*Storage\)|\bin [\w.]*Storage\)|Storage\.key\(/;
const SPARES =
  /!==? *[^\s=\d-]|![\w.]+\.(?:includes|has)\(|\.indexOf\([^()]*\) *(?:===? *-1|< *0)|\bcontinue\b/;

/** Refuses where a loop empties web storage but for some keys. It would keep the ID token, and remove what is saved beside it. */
export function refuseIfSwept(flow: Flow, key: string): void {
  const spellsKey = (path: NodePath): boolean =>
    descendants(path).some((one) => stringOf(one) === key);
  const namesKey = (code: NodePath): boolean =>
    spellsKey(code) ||
    descendants(code)
      .filter((read) => isVariableRead(read) && bindingOf(read)?.kind !== 'param')
      .flatMap((read) => flow.tryValues(ref(read)))
      .some(
        (value) =>
          value === OVER_BUDGET ||
          (isText(value)
            ? render(value) === key
            : value.kind === 'object' && spellsKey(value.at.path)),
      );
  // The list of keys to keep is in the loop's file, or in one that it imports.
  const spelling = flow.app.search(new RegExp(`['"\`]${escapeRegExp(key)}['"\`]`));
  const mayNameKey = (file: SourceFile): boolean =>
    spelling.includes(file) ||
    importSpecifiers(file).some((name) =>
      spelling.some((other) => other === flow.app.resolve(name, file)),
    );
  const sweep = flow.names
    .parseAll(flow.app.search(LISTS_KEYS).filter(flow.names.isLive).filter(mayNameKey))
    .flatMap((script) => findIn(script, 'call', 'removeItem'))
    .flatMap(
      (removal) =>
        removal.findParent((path) => path.isStatement() && LISTS_KEYS.test(sourceOf(path))) ?? [],
    )
    .find((loop) => SPARES.test(sourceOf(loop)) && namesKey(loop));
  if (sweep)
    throw new Refusal(
      'route-too-complex',
      sweep,
      'This would remove the access token from storage, and keep the ID token.',
    );
}
