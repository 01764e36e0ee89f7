import type { NodePath } from '@babel/traverse';
import { groupOf } from '../../../src/flow/models/vue.js';
import { ref } from '../../../src/flow/ref.js';
import {
  calleeName,
  child,
  children,
  descendants,
  endOf,
  entryOf,
  is,
  isMember,
  keyOf,
  parentOf,
  receiverOf,
  sourceOf,
  startOf,
} from '../../../src/syntax/nodes.js';
import { isStep } from '../../../src/flow/values.js';
import { bindingOf } from '../../../src/flow/variables.js';
import type { Route } from '../../../src/trace/routes.js';
import { listOf } from '../../../src/edit/code/lists.js';
import { destructure, unpack, widenType } from '../../../src/edit/code/pairs.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { isSagaArgument } from '../chains.js';
import { isCalledInMarkup } from '../visibility.js';
import { secondTwin } from './expression.js';
import { receivePair, sendPair } from './pair.js';
import { appendParameter } from './parameter.js';

const FIRES_EVENT = /^(?:emit|\$emit|\$broadcast)$/;

/** Gets the twin of a parameter to a function that a library calls, by whichever way it leaves open. */
export function receiveFromLibrary(rewrite: Rewrite, parameter: NodePath, name: string): void {
  const fn = parentOf(parameter);
  const promise = fn.key === 0 && calleeName(parentOf(fn)) === 'then' && receiverOf(parentOf(fn));
  if (promise) {
    return rewrite.draft.firstOf(
      () => waitForBoth(rewrite, promise, parameter, name),
      () => receivePair(rewrite, parameter, promise, name),
    );
  }
  const payloads = payloadsOf(rewrite, parameter);
  const isPassedAlong = (payload: NodePath): boolean =>
    isSagaArgument(payload) || FIRES_EVENT.test(calleeName(parentOf(payload)) ?? '');
  if (payloads.every(isPassedAlong)) return fireWithBoth(rewrite, payloads, parameter, name);

  // Vuex gives a mutation or an action one payload.
  if (!/^(?:mutations|actions)$/.test(groupAround(fn))) tooComplex(parameter);
  // A caller in a template would go on passing the bare token, or `null`.
  if (isCalledInMarkup(rewrite.flow, keyOf(entryOf(fn)) ?? '')) tooComplex(parameter);
  for (const payload of payloads) sendPair(rewrite, payload);
  unpack(rewrite.draft, parameter, name);
}

function groupAround(fn: NodePath): string {
  return groupOf(parentOf(entryOf(fn)));
}

/** The arguments that a library hands on to a place. */
function payloadsOf({ flow }: Rewrite, place: NodePath): NodePath[] {
  return flow.origins(ref(place)).map((origin) => {
    const isGiven = isStep(origin) && origin.from.path.listKey === 'arguments';
    return isGiven ? origin.from.path : tooComplex(place);
  });
}

/** `Promise.all([idToken, accessToken]).then(([idToken, accessToken]) => …)` */
function waitForBoth(rewrite: Rewrite, promise: NodePath, parameter: NodePath, name: string): void {
  const { flow, draft } = rewrite;
  // AngularJS updates its views after its own promises only.
  if (flow.app.search(/\$q\b|\bDeferred\b/).length > 0) tooComplex(promise);
  const twin = secondTwin(rewrite, promise);
  draft.insert(promise, startOf(promise), 'Promise.all([');
  draft.insert(promise, endOf(promise), `, ${twin}])`);
  destructure(
    draft,
    parameter,
    (own) => `[${own}, ${name}]`,
    (type) => `[${type}, ${type}]`,
  );
}

/** A listener that does not expect the extra argument ignores it. */
function fireWithBoth(
  rewrite: Rewrite,
  payloads: readonly NodePath[],
  parameter: NodePath,
  name: string,
): void {
  const isLast = (item: NodePath): boolean => listOf(parentOf(item)).items.at(-1) === item;
  if (![parameter, ...payloads].every(isLast)) tooComplex(parameter);
  appendParameter(rewrite, parentOf(parameter), parameter, name);
  for (const payload of payloads)
    rewrite.draft.append(listOf(parentOf(payload)), secondTwin(rewrite, payload));
}

/** Where a Redux Toolkit action's whole payload is the ID token, it becomes both tokens. */
export function payloadTwin(rewrite: Rewrite, { at: { path }, from }: Route): string | undefined {
  const isHandedOn = from.length > 0 && from.every(({ via }) => via === 'library');
  if (!isHandedOn || !isMember(path) || keyOf(path) !== 'payload') return undefined;
  const { draft } = rewrite;
  const action = bindingOf(child(path, 'object')) ?? tooComplex(path);
  // The reducers of other slices may handle the same action, and expect the payload as it was.
  if (groupAround(parentOf(action.path)) !== 'reducers') tooComplex(path);

  draft.once(action, () => {
    for (const payload of payloadsOf(rewrite, path)) sendPair(rewrite, payload);
    for (const read of action.referencePaths.map(parentOf)) {
      if (!isMember(read)) tooComplex(read);
      if (keyOf(read) === 'payload') draft.insert(read, endOf(read), '.idToken');
    }
    const typeArguments = descendants(action.path).find((one) =>
      is(one, 'TSTypeParameterInstantiation'),
    );
    if (typeArguments) widenType(draft, children(typeArguments, 'params')[0]);
    return 'paired';
  });
  return `${sourceOf(path)}.accessToken`;
}
