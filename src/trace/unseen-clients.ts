import type { NodePath } from '../ast/path.js';
import { LEGACY_PROFILE_FIELDS, PROFILE_METHODS } from '../auth0/protocol.js';
import type { Flow } from '../flow/flow.js';
import { calleeRef, receiverRef, ref } from '../flow/ref.js';
import { areasAt, METHODS } from '../flow/storage-areas.js';
import { isCallable, isExternal, type Value } from '../flow/values.js';
import { unique } from '../project/collections.js';
import { calleeName, child, sourceOf } from '../syntax/nodes.js';
import type { Login } from './logins.js';
import { resultsOf } from './results.js';
import { reachOfClients } from './sdk-logins.js';
import { sdkValue } from './sdk-values.js';

/** A client's methods that give tokens or a profile, beside those that sign in. */
const READERS = ['parseHash', ...PROFILE_METHODS];
/** Names that other libraries' clients have too. */
const COMMON_NAME = /^(?:show|login|signin|signup|authenticate|getProfile)$/i;
const MATTERS = new RegExp(
  `\\b(?:scope|audience|responseType) *:|\\b(?:id_?[tT]oken|${LEGACY_PROFILE_FIELDS.join('|')})\\b`,
);

/** Once a login's client is out of sight: the calls by its methods' names whose receiver is, too. */
export function unseenClientCalls(flow: Flow, logins: readonly Login[]): NodePath[] {
  const clients = logins.filter(({ sdk, client }) => sdk && !client);
  const methods = clients.flatMap(({ release }) => release?.methods ?? []);
  if (methods.length === 0 || reachOfClients(flow, clients).isComplete) return [];
  const isKnown = (value: Value): boolean =>
    isCallable(value) || (isExternal(value) && sdkValue(value) !== undefined);
  return unique([...methods.map(({ path }) => path.replace(/.*\./, '')), ...READERS])
    .flatMap((name) =>
      flow.names.findWhere(
        'call',
        name,
        `${COMMON_NAME.test(name) ? '(?:[aA]uth0?|[lL]ock)\\w*' : ''}\\.${name}\\(`,
      ),
    )
    .filter((call) => MATTERS.test(sourceOf(call.getStatementParent() ?? call)))
    .filter(
      (call) =>
        !COMMON_NAME.test(calleeName(call) ?? '') ||
        /auth|lock/i.test(sourceOf(child(call, 'callee'))),
    )
    .filter((call) => !flow.tryValues(calleeRef(ref(call))).some(isKnown));
}

/** Where these logins store an ID token under a key that may be any, and so the edited login's too. */
export function writesUnderUnseenKeys(flow: Flow, logins: readonly Login[]): NodePath[] {
  return resultsOf(flow, logins)
    .flatMap((value) => flow.sightings(value, { key: 'idToken', value, inner: undefined }))
    .flatMap((one) => (one.kind === 'handoff' ? one.call : []))
    .filter(
      ({ site }) =>
        METHODS.write.test(calleeName(site.path) ?? '') &&
        areasAt(flow, receiverRef(site)).length > 0,
    )
    .filter(({ args: [key] }) => flow.strings(key).length === 0)
    .map(({ site }) => site.path);
}
