import { callsNamed } from '../calls.js';
import type { Flow } from '../flow.js';
import type { Model } from '../model.js';
import { calleeRef, type Ref } from '../ref.js';
import { child, children, isMember, nameOf } from '../../syntax/nodes.js';
import { external, isExternal, type Origin, type Value } from '../values.js';
import { handedOn, isCalledNearby, mentions, orOpaque } from './shared.js';

const REQUEST = external('@req');
const REQUEST_NAMES = /^(?:req|request|ctx)$/;
const DONE_NAMES = ['done', 'cb', 'callback'];

const usesPassport = mentions('passport');

/** What lasts from one request of a user to the next: the session, and Passport's `req.user`. */
export const server: Model = {
  // Each middleware in a chain gets the same request.
  parameter(_flow, { path }, index) {
    const [request, response] = index === 0 ? children(path, 'params').map(nameOf) : [];
    const isHandler = request === 'req' && response === 'res' && !isCalledNearby(path);
    return isHandler ? [REQUEST] : undefined;
  },

  member(flow, object, name, at) {
    if (name === 'oidc' && isResponse(at)) return [external('@oidc')];
    if (!/^(?:session|oidc|user)$/.test(name) || !isRequest(object, at)) return undefined;
    if (name !== 'user') return [external(`@${name}`)];
    return usesPassport(flow) ? orOpaque(verifiedUsers(flow)) : undefined;
  },
};

function isRequest(object: Value, { path }: Ref): boolean {
  if (isExternal(object) && object.signature === REQUEST.signature) return true;
  const isFromOutside = isExternal(object) || object.kind === 'unknown';
  return isFromOutside && isMember(path) && REQUEST_NAMES.test(nameOf(child(path, 'object')) ?? '');
}

const isResponse = ({ path }: Ref): boolean =>
  isMember(path) && /^res(?:ponse)?$/.test(nameOf(child(path, 'object')) ?? '');

/** What the strategies pass to `done`. `serializeUser` and `deserializeUser` only hand that on. */
function verifiedUsers(flow: Flow): Origin[] {
  return callsNamed(flow, ...DONE_NAMES)
    .filter(({ site }) => flow.externals(calleeRef(site), /passport.*<\d>$/).length > 0)
    .flatMap(({ args: [, user] }) => user ?? [])
    .filter((user) => flow.externals(user, /serializeUser/).length === 0)
    .map(handedOn);
}
