import type { NodePath } from '../ast/path.js';
import { API_PATH } from '../auth0/protocol.js';
import { RESOURCE_IN_URL } from '../auth0/signs.js';
import type { Flow } from '../flow/flow.js';
import { siteOf, type Sighting } from '../flow/forward/uses.js';
import { isTestFile } from '../flow/test-files.js';
import type { Request } from '../http/types.js';
import { unlistedClients } from '../http/unlisted.js';
import { unique } from '../project/collections.js';
import { scriptOf } from '../project/script.js';
import { urlSettings, type UrlSetting } from '../project/settings.js';
import type { SourceFile } from '../project/types.js';
import { sourceOf } from '../syntax/nodes.js';
import { filesWithManagementBody } from './census.js';
import { wholeString } from './hand-built-logins.js';
import { hostOrigins, hostSigns } from './host-signs.js';
import type { Login } from './logins.js';
import type { Requests } from './requests.js';
import { literalsIn, straySettings, strayUrls } from './unexplained.js';
import { apiSigns, filesWithVersionLabel, resourceSigns, userPathSigns } from './url-signs.js';
import type { Tenant } from './urls.js';

const ON_OTHER_RESOURCE = /\/api\/v2\/(?!users|device-credentials)[a-z]/;

/** The requests that may go to the tenant, and the signs of the API that none of them explains. */
export interface FoundRequests {
  readonly requests: readonly Request[];
  readonly strayUrls: readonly NodePath[];
  readonly straySettings: readonly UrlSetting[];
  /** The requests that a Management URL may reach after it went out of sight. */
  readonly suspects: readonly Request[];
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
  const { suspects, onLostBase, unfollowed } = suspectRequests(flow, search, signs, logins);
  const account = (found: readonly Request[]): FoundRequests => {
    const requests = unique([...found, ...unlisted, ...suspects], ({ site, url }) =>
      [site, ...url].map(({ id }) => id).join(),
    );
    const toAuth0 = requests.filter(({ isElsewhere }) => !isElsewhere);
    return {
      requests,
      strayUrls: strayUrls(flow, search, signs, toAuth0, logins, tenant),
      straySettings: straySettings(flow, toAuth0, logins),
      suspects,
    };
  };

  const hasBaseSetting = urlSettings(flow.app, API_PATH.slice(0, -1)).some(
    ({ value }) => !ON_OTHER_RESOURCE.test(value),
  );

  const pieces = [
    ...signs,
    ...hostSigns(flow, tenant),
    // A faint base gets a limited search, and this is its net.
    ...(signs.some(search.isWeak) ? hostOrigins(flow, tenant) : []),
    ...(hasBaseSetting ? resourceSigns(flow) : []),
  ];
  // A URL may be built beside its request in a way that only the backward trace knows, and no
  // trace leads from a variable of an `.http` file to its uses.
  const listed = search.within([
    ...unique(signs.filter((sign) => !search.isWeak(sign)).map((sign) => scriptOf(sign).file)),
    ...filesWithManagementBody(flow.app),
    ...flow.app.search('{{', ['http']),
  ]);
  const followed = account([...search.reachedBy(pieces), ...listed]);
  const unread = [...[...pieces, ...onLostBase].filter(search.leadsToUnread), ...unfollowed].map(
    wholeString,
  );
  if (unread.length > 0)
    return { ...followed, strayUrls: unique([...followed.strayUrls, ...unread]) };
  if (followed.strayUrls.length + followed.straySettings.length === 0) return followed;

  // The backward trace knows more libraries than the forward one, but has to start at every request.
  return account([...followed.requests, ...search.within(flow.app.search(''))]);
}

/** The requests that a lost URL may get to. Code that gets a base URL must add a resource to it. */
function suspectRequests(
  flow: Flow,
  search: Requests,
  signs: readonly NodePath[],
  logins: readonly Login[],
): { suspects: Request[]; onLostBase: NodePath[]; unfollowed: NodePath[] } {
  // An audience that is given to a login's SDK does not come out of it again.
  const lossesOf = (pieces: readonly NodePath[]): Sighting[] =>
    pieces
      .flatMap(search.follow)
      .filter(({ kind }) => kind === 'escape' || kind === 'exposure')
      .filter((loss) => !logins.some(({ site }) => site.path === siteOf(loss)));
  const isWhole = (sign: NodePath): boolean => RESOURCE_IN_URL.test(sourceOf(wholeString(sign)));
  const lostBases = signs.filter((sign) => !isWhole(sign) && lossesOf([sign]).length > 0);
  // A faint base and a lone `users` make no URL of the API without a host, which has a search of its own.
  const areFaint = lostBases.every(search.isWeak);
  const onLostBase = areFaint ? [] : resourceSigns(flow);
  const hasLostBase = lostBases.length + filesWithVersionLabel(flow).size > 0;
  const userPaths = areFaint && hasLostBase ? userPathSigns(flow) : [];
  const ofUserPaths = userPaths.map(search.easilyReachedBy);
  const onBase = [...search.reachedBy(onLostBase), ...ofUserPaths.flatMap((found) => found ?? [])];
  const wholeUrls = signs.filter((sign) => isWhole(sign) && !search.isWeak(sign));
  const whole = search.within(mayTakeBack(flow, lossesOf(wholeUrls)));
  const asUrl = new Set(signs.flatMap(search.runsTakingFirst));
  const reached = search.reachedBy(signs).filter(({ site }) => asUrl.has(site.id));
  const suspects = [...reached, ...onBase, ...whole].filter(({ isElsewhere }) => !isElsewhere);
  // A base that no request explains is reported as stray. One that is explained may still serve others.
  const givenUp = userPaths.filter((_, index) => !ofUserPaths[index]);
  const inUse = literalsIn(flow, givenUp.length > 0 ? suspects.map(({ url }) => url) : []);
  return {
    suspects,
    onLostBase,
    unfollowed: lostBases.some((base) => inUse.has(base)) ? givenUp : [],
  };
}

/** Code that gets a lost value must read the property that it was lost in, or may be anywhere. What a test loses stays in it. */
function mayTakeBack({ app, names }: Flow, losses: readonly Sighting[]): SourceFile[] {
  const fileOf = (loss: Sighting): SourceFile => scriptOf(siteOf(loss)).file;
  const properties = losses
    .filter((loss) => !isTestFile(fileOf(loss)))
    .map((loss) => (loss.kind === 'exposure' ? loss.name : undefined));
  return unique([
    ...unique(properties).flatMap((name) => (name ? names.filesFor('read', name) : app.search(''))),
    ...losses.map(fileOf),
  ]);
}
