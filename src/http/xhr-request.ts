import { XHR } from './clients.js';
import { methodCalls } from '../flow/entries.js';
import type { Flow } from '../flow/flow.js';
import { callAt, type Call, type Ref } from '../flow/ref.js';
import type { External } from '../flow/values.js';
import { goesElsewhere } from '../trace/urls.js';
import { headerTokens } from './headers.js';
import { spelledMethods } from './options.js';
import type { Request } from './types.js';

export function xhrCalls(flow: Flow, xhr: External, ...methods: string[]): Call[] {
  const [creation] = xhr.calls;
  return creation ? methodCalls(flow, creation.site, methods) : [];
}

/** The request that a call of `open` begins. */
export function xhrRequest(flow: Flow, site: Ref, xhr: External): Request {
  const { args } = callAt(site);
  const url = args.slice(1, 2);
  return {
    client: XHR,
    site,
    sender: xhr,
    url,
    isElsewhere: goesElsewhere(flow, url),
    methods: spelledMethods(flow, args.slice(0, 1)),
    body: xhrCalls(flow, xhr, 'send').flatMap((call) => call.args),
    tokens: headerTokens(flow, xhrCalls(flow, xhr, 'setRequestHeader')),
    optionsIndex: undefined,
    responders: xhr.calls.map((call) => call.site.path),
  };
}
