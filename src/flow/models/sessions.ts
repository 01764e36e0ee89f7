import type { NodePath } from '../../ast/path.js';
import {
  definedName,
  entryOf,
  isFunction,
  keyOf,
  optionalChild,
  parentOf,
} from '../../syntax/nodes.js';
import { assignments } from '../assignments.js';
import { callsNamed } from '../calls.js';
import type { Flow } from '../flow.js';
import type { Model } from '../model.js';
import { calleeRef, ref } from '../ref.js';
import { external, isExternal, UNDEFINED, type Origin } from '../values.js';
import { mentions, orOpaque } from './shared.js';

const CALLBACK_ARGUMENT = external('@authjs');
const TOKEN = external('@authjsToken');
const SESSION = external('@authjsSession');

const AUTH_JS = String.raw`\[(?:next-auth|@auth\/\w+)\]`;
const GIVES_SESSION = new RegExp(
  String.raw`^${AUTH_JS}(?:\.(?:getSession|(?:unstable_)?getServerSession)|\(\)\.auth)$`,
);
const GIVES_TOKEN = new RegExp(String.raw`^${AUTH_JS}\.getToken$`);
const SESSION_HOOK = new RegExp(String.raw`^${AUTH_JS}\.useSession\(\)$`);
const WRAPPED_REQUEST = new RegExp(String.raw`^${AUTH_JS}\(\)\.auth\(\)<0>$`);
const GIVES_USER = /^\[remix-auth\]\.Authenticator\(\)\.(?:isAuthenticated|authenticate)$/;

const usesAuthJs = mentions('auth', /['"](?:next-auth|@auth\/\w+)['"/]/);

/**
 * Sessions that a library keeps for the app. In Auth.js, `jwt` returns what is stored and `session`
 * what is read. In Remix Auth, both are what a strategy's callback returns.
 */
export const sessions: Model = {
  parameter(flow, { path }, index) {
    const name = index === 0 ? definedName(path) : '';
    const isCallback =
      /^(?:jwt|session)$/.test(name) && usesAuthJs(flow) && callbacks(flow, name).includes(path);
    return isCallback ? [CALLBACK_ARGUMENT] : undefined;
  },

  call(flow, call) {
    if (call.is(GIVES_SESSION)) return orOpaque(returnedBy(flow, 'session'));
    if (call.is(GIVES_TOKEN)) return orOpaque(returnedBy(flow, 'jwt'));
    return call.is(GIVES_USER) ? orOpaque(verifiedUsers(flow)) : undefined;
  },

  member(flow, object, name, at) {
    if (!isExternal(object)) return undefined;
    const { signature, root } = object;
    if (signature === CALLBACK_ARGUMENT.signature) {
      if (name === 'token') return [TOKEN, ...returnedBy(flow, 'jwt')];
      return name === 'session' ? [SESSION] : undefined;
    }
    if (root === TOKEN.root || root === SESSION.root) {
      // Both start with a name, an email and a picture. Any token is one that a callback put there.
      if (!/token/i.test(name)) return undefined;
      const assigned = assignments(flow, object, name, at);
      return assigned.length > 0 ? assigned : [UNDEFINED];
    }
    const isSession =
      (name === 'data' && SESSION_HOOK.test(signature)) ||
      (name === 'auth' && WRAPPED_REQUEST.test(signature));
    return isSession ? orOpaque(returnedBy(flow, 'session')) : undefined;
  },
};

/** The functions under a key of an object called `callbacks`. */
function callbacks(flow: Flow, name: string): NodePath[] {
  const isInCallbacks = (member: NodePath): boolean => {
    const holder = parentOf(parentOf(member));
    return (keyOf(holder) ?? definedName(parentOf(member))) === 'callbacks';
  };
  return flow.names
    .findWhere('definition', name, String.raw`\bcallbacks\b`)
    .map(entryOf)
    .filter(isInCallbacks)
    .flatMap((member) => (isFunction(member) ? member : (optionalChild(member, 'value') ?? [])))
    .flatMap((given) => flow.values(ref(given)))
    .flatMap((fn) => (fn.kind === 'function' ? fn.at.path : []));
}

function returnedBy(flow: Flow, name: string): Origin[] {
  return callbacks(flow, name).flatMap((fn) => flow.results(ref(fn)));
}

function verifiedUsers(flow: Flow): Origin[] {
  return callsNamed(flow, 'use')
    .filter(({ site }) => flow.externals(calleeRef(site), /^\[remix-auth\]/).length > 0)
    .flatMap(({ args: [strategy] }) => flow.externals(strategy))
    .flatMap(({ calls }) => flow.results(calls.at(-1)?.args[1]));
}
