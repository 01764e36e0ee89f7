import { callAt, calleeRef, ref, type Ref } from '../flow/ref.js';
import { unique } from '../project/collections.js';
import { callsOfMethod } from './method-calls.js';
import { sdkValue } from './sdk-values.js';
import type { Settings } from './settings.js';
import type { Survey } from './survey.js';
import type { Source } from './tokens.js';

/** A request that redeems a refresh token. It keeps its login's audience, but may narrow the scope. */
export interface Refresh {
  readonly site: Ref;
  readonly settings: Settings;
  readonly source: Source;
}

export function findRefreshes({ flow, grants, logins }: Survey): Refresh[] {
  const byHand = grants
    .filter(({ kind }) => kind === 'refresh')
    .map((grant): Refresh => ({
      site: grant.request.site,
      settings: grant.settings,
      source: { kind: 'grant', grant },
    }));
  const bySdk = unique(logins.map(({ sdk }) => sdk?.refreshes))
    .flatMap((methods = {}) => Object.entries(methods))
    .flatMap(([name, scope]) =>
      callsOfMethod(flow, name).flatMap((path): Refresh | [] => {
        const site = ref(path);
        const value = flow.externals(calleeRef(site)).map(sdkValue).find(Boolean);
        const settings = {
          kind: 'options',
          call: callAt(site),
          layout: { argument: 0, scope },
        } as const;
        return value?.sdk.refreshes ? { site, settings, source: { kind: 'sdk', value } } : [];
      }),
    );
  return [...byHand, ...bySdk];
}
