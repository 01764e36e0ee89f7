import { MENTIONS_AUTH0 } from '../auth0/signs.js';
import { unique } from '../project/collections.js';
import { extensionOf } from '../project/kinds.js';
import type { App, SourceFile } from '../project/types.js';
import { hasTraceableSigns, maySignIn } from '../trace/census.js';
import { censusFindings } from './findings/of-text.js';
import type { Suppressions } from './findings/suppressions.js';
import type { Plan, PlanOptions } from './types.js';

/** Adds what a search of the app's text finds, and settles what a comment suppresses. */
export function withCensus(app: App, plan: Plan, suppressions: Suppressions): Plan {
  const findings = [...plan.findings, ...censusFindings(app)];
  return { ...plan, findings: suppressions.apply(findings) };
}

export function isWorthTracing(app: App, { transforms, scopes }: PlanOptions): boolean {
  const isLoginNamed =
    scopes.length > 0 ||
    transforms.some((name) => name !== 'management-token' && name !== 'sdk-upgrade');
  return hasTraceableSigns(app) || (isLoginNamed && maySignIn(app));
}

/** One file of each type among those that name Auth0. */
export function likelyEdited(app: App): SourceFile[] {
  return unique(app.search(MENTIONS_AUTH0, ['script']), ({ path }) => extensionOf(path));
}
