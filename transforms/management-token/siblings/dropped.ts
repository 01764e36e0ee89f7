import type { NodePath } from '../../../src/ast/path.js';
import { ref } from '../../../src/flow/ref.js';
import { isTestFile } from '../../../src/flow/test-files.js';
import { Refusal } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import { scriptOf } from '../../../src/project/script.js';
import {
  calleeName,
  child,
  children,
  descendants,
  enclosingFunction,
  is,
  isCall,
  isMember,
  keyOf,
  operatorOf,
  parentOf,
  sourceOf,
  stringOf,
} from '../../../src/syntax/nodes.js';
import { placesOn, sourcesOn, type Route } from '../../../src/trace/routes.js';
import { hasRest, patternPropertyOf } from '../readers.js';
import { isOnServer } from '../server.js';

const ACCESS_TOKEN = /^access_?token$/i;
const ID_TOKEN = /^id_?token$/i;
/** The hooks in which a server SDK lets the app change what a session keeps. */
const SHAPES_SESSION = /\b(?:afterCallback|afterRefresh|afterRefetch|beforeSessionSaved)\b/;
const PICKS = /^(?:pick|stringify)$/;
const OMITS = /\b(?:omit|delete [\w$.]+\[|filter)\b/;

/**
 * A login's result has both tokens, but one that was stored on its way may have been stripped of the
 * access token first. Refuses a read of such a result where the app is seen to do that.
 */
export function refuseIfDropped(rewrite: Rewrite, route: Route): void {
  const { flow, survey } = rewrite;
  const { path } = route.at;
  const property = patternPropertyOf(path);
  const object = isMember(path) ? child(path, 'object') : property && parentOf(property);
  const way = object ? placesOn(survey.routes.of(ref(object))) : [];
  const isSession = sourcesOn(route, 'id').some((source) => isOnServer(rewrite, source));
  const isFresh = way.every(({ at }) => enclosingFunction(at.path) === enclosingFunction(path));
  // The result of `renewAuth` is whatever the app's own page posts from its frame.
  const isPosted = sourcesOn(route, 'id').some(
    (source) => source.kind === 'sdk' && source.value.rest.startsWith('.renewAuth('),
  );
  const hooks = [
    ...(isSession ? flow.app.search(SHAPES_SESSION) : []),
    ...(isPosted ? flow.app.search('parent.postMessage') : []),
  ];
  const onWay = isFresh && !isSession ? [] : way.map(({ at }) => scriptOf(at.path).file);
  const files = unique([...onWay, ...hooks]);
  const drop = flow.names
    .parseAll(files.filter((file) => !isTestFile(file)))
    .flatMap(({ program }) => descendants(program))
    .find(dropsAccessToken);
  if (drop)
    throw new Refusal('route-too-complex', drop, 'The access token is left out of what is kept.');
}

/** Whether code removes the access token from an object, and leaves the ID token in it. */
function dropsAccessToken(path: NodePath): boolean {
  if (is(path, 'ArrayExpression')) {
    const names = children(path, 'elements').map(stringOf);
    const isPicking = PICKS.test(calleeName(parentOf(path)) ?? '');
    return isPicking
      ? namesOnly(names, ID_TOKEN, ACCESS_TOKEN)
      : namesOnly(names, ACCESS_TOKEN, ID_TOKEN) && OMITS.test(scriptOf(path).file.text);
  }
  if (is(path, 'CallExpression') && /^(?:pick|omit)$/.test(calleeName(path) ?? '')) {
    const names = children(path, 'arguments').map(stringOf);
    return calleeName(path) === 'pick'
      ? namesOnly(names, ID_TOKEN, ACCESS_TOKEN)
      : namesOnly(names, ACCESS_TOKEN, ID_TOKEN);
  }
  if (is(path, 'ObjectPattern'))
    return (
      hasRest(path) && namesOnly(children(path, 'properties').map(keyOf), ACCESS_TOKEN, ID_TOKEN)
    );
  if (is(path, 'ObjectExpression')) {
    const isPosted = calleeName(path.findParent(isCall) ?? path) === 'postMessage';
    if (isPosted && !sourceOf(path).includes('...'))
      return namesOnly(children(path, 'properties').map(keyOf), ID_TOKEN, ACCESS_TOKEN);
    const emptied = children(path, 'properties').filter((one) => isEmptied(one, 'value'));
    return sourceOf(path).includes('...') && namesOnly(emptied.map(keyOf), ACCESS_TOKEN, ID_TOKEN);
  }
  return is(path, 'BlockStatement') && namesOnly(removedIn(path), ACCESS_TOKEN, ID_TOKEN);
}

function namesOnly(names: readonly (string | undefined)[], one: RegExp, other: RegExp): boolean {
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name ?? ''));
  return has(one) && !has(other);
}

const isEmptied = (holder: NodePath, side: 'value' | 'right'): boolean =>
  is(holder, 'ObjectProperty', 'AssignmentExpression') &&
  /^(?:undefined|null|void 0)$/.test(sourceOf(child(holder, side)));

/** The keys that a block's own statements delete or empty. A class's own fields are no result's. */
function removedIn(block: NodePath): (string | undefined)[] {
  return children(block, 'body')
    .filter((statement) => is(statement, 'ExpressionStatement'))
    .map((statement) => child(statement, 'expression'))
    .flatMap((effect) => {
      if (operatorOf(effect) === 'delete') return child(effect, 'argument');
      return isEmptied(effect, 'right') ? child(effect, 'left') : [];
    })
    .filter((target) => isMember(target) && !is(child(target, 'object'), 'ThisExpression'))
    .map(keyOf);
}
