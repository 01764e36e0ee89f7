import type { Flow } from '../flow/flow.js';
import { holdersOf } from '../flow/forward/uses.js';
import { callAt, ref, type Call, type Ref } from '../flow/ref.js';
import { calleeName, isFunction, parentOf } from '../syntax/nodes.js';
import { goesElsewhere, urlsOf } from '../trace/urls.js';
import { RESOURCE, RESOURCE_ACTIONS } from './clients.js';
import { optionTokens } from './headers.js';
import { optionRefs, spelledMethods } from './options.js';
import type { Request } from './types.js';

/** A request for each call of an action of the `$resource` that `site` makes. */
export function resourceRequests(flow: Flow, site: Ref): Request[] {
  const [url, , actions] = callAt(site).args;
  if (!url) return [];
  const isElsewhere =
    goesElsewhere(flow, [url]) || !urlsOf(flow, [url]).some((text) => text.includes('/api/v2/'));
  const resource: Request = {
    client: RESOURCE,
    site,
    sender: undefined,
    url: [url],
    isElsewhere,
    methods: [],
    body: [],
    tokens: [],
    optionsIndex: undefined,
    responders: [site.path],
  };
  // Only a resource of Auth0's is worth the search for its calls.
  if (isElsewhere) return [resource];
  return holdersOf(flow, site.path)
    .filter((holder) => holder.key === 'object' && parentOf(holder).key === 'callee')
    .map((holder) => callAt(ref(parentOf(parentOf(holder)))))
    .flatMap((call) => actionRequest(flow, resource, call, actions) ?? []);
}

function actionRequest(
  flow: Flow,
  resource: Request,
  { site, args }: Call,
  actions: Ref | undefined,
): Request | undefined {
  const name = calleeName(site.path) ?? '';
  const action = actions ? flow.propertyRefs(actions, name) : [];
  const standard = RESOURCE_ACTIONS.get(name);
  if (action.length === 0 && standard === undefined) return undefined;
  const spelled = optionRefs(flow, action, ['method']);
  const [ownUrl] = optionRefs(flow, action, ['url']);
  // An action takes `([parameters], [body], [success], [error])`.
  const values = args.filter(({ path }) => !isFunction(path));
  return {
    ...resource,
    site,
    url: ownUrl ? [ownUrl] : resource.url,
    methods: spelled.length > 0 ? spelledMethods(flow, spelled) : [standard ?? 'GET'],
    body: values.slice(0, 2).slice(-1),
    tokens: action.flatMap((options) => optionTokens(flow, options)),
    responders: [site.path],
  };
}
