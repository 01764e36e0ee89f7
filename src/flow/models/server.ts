import { child, children, is, isMember, nameOf } from '../../syntax/nodes.js';
import { callsNamed } from '../calls.js';
import type { Flow } from '../flow.js';
import type { Model } from '../model.js';
import { calleeRef, type Ref } from '../ref.js';
import { external, isExternal, type Origin, type Value } from '../values.js';
import { handedOn, isCalledNearby, mentions, orOpaque } from './shared.js';

const REQUEST = external('@req');
const REQUEST_NAMES = /^(?:req|request|ctx)$/;
const DONE_NAMES = ['done', 'cb', 'callback'];

const usesPassport = mentions('passport');

/** What a user's handlers share: the session, Passport's `req.user`, and within one request `res.locals`. */
export const server: Model = {
  // Each middleware in a chain gets the same request.
  parameter(_flow, { path }, index) {
    const [request, response] = index === 0 ? children(path, 'params') : [];
    const takesRequest = nameOf(request) === 'req' || is(request, 'ObjectPattern');
    const isHandler = takesRequest && nameOf(response) === 'res' && !isCalledNearby(path);
    return isHandler ? [REQUEST] : undefined;
  },

  member(flow, object, name, at) {
    if (/^(?:oidc|locals)$/.test(name) && isResponse(at)) return [external(`@${name}`)];
    if (!/^(?:session|oidc|user)$/.test(name) || !isRequest(object, at)) return undefined;
    if (name !== 'user') return [external(`@${name}`)];
    return usesPassport(flow)
      ? orOpaque([...usersAt(flow, 'verified'), ...usersAt(flow, 'deserialized')])
      : undefined;
  },

  callback(flow, { name, args, argument }, parameter) {
    const fn = args[argument]?.path;
    // The user comes just before `done`, and after the request if that is asked for.
    const isUser = fn && parameter === children(fn, 'params').length - 2;
    if (!isUser || !/^(?:de)?serializeUser$/.test(name)) return undefined;
    return orOpaque(usersAt(flow, name === 'serializeUser' ? 'verified' : 'serialized'));
  },
};

function isRequest(object: Value, { path }: Ref): boolean {
  if (isExternal(object) && object.signature === REQUEST.signature) return true;
  const isFromOutside = isExternal(object) || object.kind === 'unknown';
  return isFromOutside && isMember(path) && REQUEST_NAMES.test(nameOf(child(path, 'object')) ?? '');
}

const isResponse = ({ path }: Ref): boolean =>
  isMember(path) && /^res(?:ponse)?$/.test(nameOf(child(path, 'object')) ?? '');

type Stage = 'verified' | 'serialized' | 'deserialized';

function stageOf(signature: string): Stage {
  if (!signature.includes('serializeUser')) return 'verified';
  return signature.includes('deserializeUser') ? 'deserialized' : 'serialized';
}

/** What the app passes to `done` at one stage of a user's way into the session and out of it. */
function usersAt(flow: Flow, stage: Stage): Origin[] {
  return callsNamed(flow, ...DONE_NAMES)
    .filter(({ site }) =>
      flow
        .externals(calleeRef(site), /passport.*<\d>$/)
        .some(({ signature }) => stageOf(signature) === stage),
    )
    .flatMap(({ args: [, user] }) => user ?? [])
    .map(handedOn);
}
