import { AUTHORIZATION } from './clients.js';
import { callsNamed } from '../flow/calls.js';
import type { Flow } from '../flow/flow.js';
import { type Ref } from '../flow/ref.js';
import { external, type External } from '../flow/values.js';
import { unique } from '../project/collections.js';
import { optionTokens, tokensIn, tokenOrResult } from './headers.js';
import { assignedTo, instanceOptions, optionRefs } from './options.js';
import type { Request } from './types.js';

/** The `Authorization` values that a request's client adds when the request has none. */
export function defaultTokens(flow: Flow, request: Request): Ref[] {
  const { client, sender } = request;
  if (client.family === 'jquery') return ajaxSetupTokens(flow);
  if (client.family === 'angularjs') {
    return ['@$http', '@$httpProvider'].flatMap((root) => assigned(flow, request, external(root)));
  }
  if (!sender) return [];
  const own = [
    ...assigned(flow, request, sender),
    ...instanceOptions(sender).flatMap((options) => optionTokens(flow, options)),
  ];
  // An instance starts with a copy of its library's defaults.
  const inherits = own.length === 0 && sender.calls.length > 0;
  return unique(inherits ? assigned(flow, request, external(sender.root)) : own, ({ id }) => id);
}

function ajaxSetupTokens(flow: Flow): Ref[] {
  const options = callsNamed(flow, 'ajaxSetup').flatMap(({ args }) => args);
  return optionRefs(flow, options, ['headers']).flatMap((headers) => tokensIn(flow, headers));
}

/** Default headers are grouped: for every verb, for one verb, or not at all. */
function assigned(flow: Flow, { client, methods, site }: Request, owner: External): Ref[] {
  const { defaultHeaders } = client;
  if (!defaultHeaders) return [];
  const groups = [[], ['common'], ...methods.map((verb) => [verb.toLowerCase()])];
  return groups
    .flatMap((group) => AUTHORIZATION.map((name) => [...defaultHeaders, ...group, name]))
    .flatMap((keys) => assignedTo(flow, owner, keys, site))
    .flatMap((value) => tokenOrResult(flow, value));
}
