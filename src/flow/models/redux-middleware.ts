import type { NodePath } from '../../ast/path.js';
import { unique } from '../../project/collections.js';
import { child, children, keyOf, keyPathOf, nameOf, parentOf } from '../../syntax/nodes.js';
import { COMPUTED, findIn } from '../../syntax/script-index.js';
import type { Flow } from '../flow.js';
import { RESULT } from '../forward/access-path.js';
import type { Model } from '../model.js';
import { ref } from '../ref.js';
import { identity, UNDEFINED } from '../values.js';
import { bindingOf } from '../variables.js';
import { actionsOfType, typeLabels } from './redux-actions.js';
import { runFor } from './runs.js';
import { handedOn } from './shared.js';

const APPLIES =
  /^\[(?:redux|@reduxjs\/toolkit)\](?:\.applyMiddleware|\.configureStore.*\.(?:concat|prepend))$/;

/**
 * `store => next => action => …` runs once for each action that it picks out, by a key such as
 * `action[CALL_API]` or by its type. Each run sees one action's URL with that action's method.
 */
export const reduxMiddleware: Model = {
  runs(flow, call, _argument, keys, given) {
    const isMiddleware = keys.slice(-2).join() === `${RESULT},${RESULT}` && call.is(APPLIES);
    const [action] = isMiddleware ? children(given, 'params') : [];
    const actions = action ? actionsPickedBy(flow, action) : [];
    if (actions.length === 0) return undefined;
    return actions.map((literal) =>
      runFor(literal, (site, parameter) => [parameter === 0 ? handedOn(site) : UNDEFINED]),
    );
  },
};

/** The object literals that the app makes with the key, or the type, that a middleware tests. */
function actionsPickedBy(flow: Flow, action: NodePath): NodePath[] {
  const members = (bindingOf(action)?.referencePaths ?? [])
    .filter(({ key }) => key === 'object')
    .map(parentOf);
  const keys = members
    .filter((member) => keyOf(member) === undefined)
    .flatMap((member) => keyPathOf(member) ?? []);
  if (keys.length > 0) return unique(keys.flatMap((key) => withKey(flow, key)));
  const isTyped = members.some((member) => keyOf(member) === 'type');
  return isTyped ? actionsOfType(flow, typeLabels(child(parentOf(action), 'body'))) : [];
}

function withKey(flow: Flow, key: NodePath): NodePath[] {
  const name = nameOf(key) ?? keyOf(key) ?? '';
  const wanted = flow.values(ref(key)).map(identity);
  return flow.names
    .parseAll(flow.names.filesFor('definition', name))
    .flatMap((script) => findIn(script, 'definition', COMPUTED))
    .filter((property) =>
      flow.values(ref(child(property, 'key'))).some((value) => wanted.includes(identity(value))),
    )
    .map(parentOf);
}
