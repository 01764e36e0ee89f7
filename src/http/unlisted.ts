import type { NodePath } from '../ast/path.js';
import { calleeValues } from '../flow/calls.js';
import type { Flow } from '../flow/flow.js';
import { callAt, ref, type Ref } from '../flow/ref.js';
import { isCallable } from '../flow/values.js';
import { scriptOf } from '../project/script.js';
import type { Script } from '../project/types.js';
import { calleeName, child, is, isFunction, parentOf, stringOf } from '../syntax/nodes.js';
import { findIn } from '../syntax/script-index.js';
import { callRequests } from './call-request.js';
import { OPTION_KEYS, UNLISTED_CLIENT } from './clients.js';
import { optionTokens } from './headers.js';
import { isMethodCall, senderAmong, senderOf, senderOfUnlistedMethod } from './senders.js';
import type { Request } from './types.js';

export const AUTH0_URL = /api\/v2|oauth\//;

function spellsAuth0(flow: Flow, url: Ref): boolean {
  return flow.strings(url).some((text) => /\/\/.*\/(?:api\/v2|oauth)\b/.test(text));
}

function isLibraryCall(flow: Flow, site: Ref): boolean {
  return !calleeValues(flow, site).some(isCallable);
}

/** The requests of a call that no row describes. */
export function unlistedRequests(flow: Flow, path: NodePath): Request[] {
  const site = ref(path);
  const sender = senderOfUnlistedMethod(flow, site);
  if (!sender) return ofUnlistedLibrary(flow, site);
  // It gets the client's base URL and headers, but nothing says which verb it sends.
  return callRequests(flow, site, sender.client, sender.value).map((request) => ({
    ...request,
    methods: [],
    optionsIndex: undefined,
  }));
}

/** A call to a library that has no row, whose arguments spell a URL of Auth0's. */
function ofUnlistedLibrary(flow: Flow, site: Ref): Request[] {
  const { path } = site;
  const isNamedLikeOne = isMethodCall(path) || /fetch|request/i.test(calleeName(path) ?? '');
  if (
    !isNamedLikeOne ||
    calleeName(path) === 'Request' ||
    !AUTH0_URL.test(scriptOf(path).file.text)
  )
    return [];
  if (!isLibraryCall(flow, site)) return [];
  const values = callAt(site).args.filter((argument) => !isFunction(argument.path));
  // A server's route has a path and handlers, and nothing that could give it a host.
  const [first, ...others] = values;
  const isOptions = (given: Ref): boolean =>
    flow.values(given).some(({ kind }) => kind === 'object' || kind === 'merged');
  if (/^\/(?!\/)/.test(stringOf(first?.path) ?? '') && !others.some(isOptions)) return [];
  const client = { ...UNLISTED_CLIENT, hasBodyArgument: values.length > 2 };
  return callRequests(flow, site, client, undefined).filter(
    ({ url, isElsewhere }) => !isElsewhere && url.some((part) => spellsAuth0(flow, part)),
  );
}

/** A library that has no row and is given the API for its base URL may send any request to it. */
export function unlistedClients(flow: Flow, script: Script): Request[] {
  if (!AUTH0_URL.test(script.file.text)) return [];
  return OPTION_KEYS.baseUrl
    .flatMap((key) => findIn(script, 'definition', key))
    .filter((member) => is(member, 'ObjectProperty') && parentOf(member).listKey === 'arguments')
    .flatMap((member): Request[] => {
      const [url, options] = [ref(child(member, 'value')), ref(parentOf(member))];
      const site = ref(parentOf(options.path));
      const isUnlisted =
        isLibraryCall(flow, site) && !senderOf(flow, site) && !senderAmong(flow.values(site));
      const hasPath = options.path.key !== 0 || flow.propertyRefs(options, 'url').length > 0;
      if (hasPath || !spellsAuth0(flow, url) || !isUnlisted) return [];
      return [
        {
          client: UNLISTED_CLIENT,
          site,
          sender: undefined,
          url: [url],
          isElsewhere: false,
          methods: [],
          body: [],
          tokens: optionTokens(flow, options),
          optionsIndex: undefined,
          responders: [],
        },
      ];
    });
}
