import type { NodePath } from '@babel/traverse';
import { API_PATH } from '../auth0/protocol.js';
import type { Flow } from '../flow/flow.js';
import { escapesAmong } from '../flow/forward/uses.js';
import type { Request } from '../http/types.js';
import { unlistedClients } from '../http/unlisted.js';
import { unique } from '../project/collections.js';
import { scriptOf } from '../project/script.js';
import { urlSettings, type UrlSetting } from '../project/settings.js';
import { sourceOf } from '../syntax/nodes.js';
import { filesWithManagementBody } from './census.js';
import { wholeString } from './hand-built-logins.js';
import type { Login } from './logins.js';
import type { Requests } from './requests.js';
import { straySettings, strayUrls } from './unexplained.js';
import { apiSigns, hostSigns, resourceSigns } from './url-signs.js';
import type { Tenant } from './urls.js';

/** The requests that may go to the tenant, and the signs of the API that none of them explains. */
export interface FoundRequests {
  readonly requests: readonly Request[];
  readonly strayUrls: readonly NodePath[];
  readonly straySettings: readonly UrlSetting[];
}

/** Follows the signs of the API to their requests, and looks further only where that loses one. */
export function findApiRequests(
  flow: Flow,
  search: Requests,
  logins: readonly Login[],
  tenant: Tenant,
): FoundRequests {
  const signs = apiSigns(flow, tenant);
  const scripts = unique(signs.map(scriptOf));
  const unlisted = scripts.flatMap((script) => unlistedClients(flow, script));
  const account = (found: readonly Request[]): FoundRequests => {
    const requests = unique([...found, ...unlisted], ({ site, url }) =>
      [site, ...url].map(({ id }) => id).join(),
    );
    const toAuth0 = requests.filter(({ isElsewhere }) => !isElsewhere);
    return {
      requests,
      strayUrls: strayUrls(flow, signs, toAuth0, logins, tenant),
      straySettings: straySettings(flow, toAuth0, logins),
    };
  };

  const isBaseLost =
    urlSettings(flow.app, API_PATH.slice(0, -1)).length > 0 ||
    signs.some(
      (sign) =>
        !RESOURCE_IN_URL.test(sourceOf(wholeString(sign))) &&
        escapesAmong(search.follow(sign)).length > 0,
    );
  const pieces = [...signs, ...hostSigns(flow, tenant), ...(isBaseLost ? resourceSigns(flow) : [])];
  // A URL may be built beside its request in a way that only the backward trace knows, and no
  // trace leads from a variable of an `.http` file to its uses.
  const listed = search.within([
    ...scripts.map(({ file }) => file),
    ...filesWithManagementBody(flow.app),
    ...flow.app.search('{{', ['http']),
  ]);
  const followed = account([...search.reachedBy(pieces), ...listed]);
  if (followed.strayUrls.length + followed.straySettings.length === 0) return followed;

  // The backward trace knows more libraries than the forward one, but has to start at every request.
  return account([...followed.requests, ...search.within(flow.app.search(''))]);
}

const RESOURCE_IN_URL = /users\/|device-credentials/;
