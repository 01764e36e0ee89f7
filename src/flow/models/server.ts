import type { Model } from '../model.js';
import { callAt, ref } from '../ref.js';
import { child, children, isMember, nameOf } from '../syntax.js';
import { external, OPAQUE, step } from '../values.js';

const REQUEST_NAMES = /^(?:req|request|ctx)$/;
const DONE_NAMES = ['done', 'cb', 'callback'];

/** What lasts from one request of a user to the next: the session, and Passport's `req.user`. */
export const server: Model = {
  // Each middleware in a chain gets the same request.
  parameter(flow, { path }, index) {
    const [request, response] = children(path, 'params').map(nameOf);
    const isHandler =
      index === 0 && request === 'req' && response === 'res' && flow.callers(path).length === 0;
    return isHandler ? [external('@req')] : undefined;
  },

  member(flow, object, name, at) {
    if (object.kind !== 'external' && object.kind !== 'unknown') return undefined;
    const isNamedRequest =
      isMember(at.path) && REQUEST_NAMES.test(nameOf(child(at.path, 'object')) ?? '');
    if (!isNamedRequest && !(object.kind === 'external' && object.signature === '@req'))
      return undefined;
    if (name === 'session' || name === 'oidc') return [external(`@${name}`)];
    if (name !== 'user' || flow.app.search('passport').length === 0) return undefined;
    const users = DONE_NAMES.flatMap((done) => flow.names.find('call', done))
      .map((path) => callAt(ref(path)))
      .filter(
        ({ site }) => flow.externals(ref(child(site.path, 'callee')), /passport.*<\d>$/).length > 0,
      )
      .flatMap(({ args: [, user] }) => user ?? [])
      // `serializeUser` and `deserializeUser` only hand on what the strategy made.
      .filter((user) => flow.externals(user, /serializeUser/).length === 0)
      .map((user) => step('library', user));
    return users.length > 0 ? users : [OPAQUE];
  },
};
