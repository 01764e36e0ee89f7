import { managementSettings } from '../auth0/settings.js';
import type { App } from '../project/types.js';
import { foreignCalls, unreadFiles } from './findings/of-text.js';
import type { Suppressions } from './findings/suppressions.js';
import type { Plan, PlanOptions } from './types.js';

const MAY_CALL =
  /api\/v2|\bManagement(?:Client)?\b|\.users\(|[lL]inkAccount\(|\busers\/|device-credentials|['"]v2['"]/;
const MAY_SIGN_IN = /\/authorize|oauth\/(?:token|ro)|express-openid-connect/;
const MENTIONS_AUTH0 = /[aA]uth0|AUTH0|yourDomain|YOUR_DOMAIN/;

/** Adds what a search of the app's text finds, and settles what a comment suppresses. */
export function withCensus(app: App, plan: Plan, suppressions: Suppressions): Plan {
  const findings = [...plan.findings, ...foreignCalls(app), ...unreadFiles(app)];
  return { edits: plan.edits, findings: suppressions.apply(findings) };
}

export function isWorthTracing(app: App, { transforms, scopes }: PlanOptions): boolean {
  const isLoginNamed = scopes.length > 0 || transforms.some((name) => name !== 'management-token');
  const mentionsAuth0 = app.search(MENTIONS_AUTH0).length > 0;
  if (isLoginNamed)
    return mentionsAuth0 || app.search(MAY_SIGN_IN).length > 0 || app.search(MAY_CALL).length > 0;
  if (mentionsAuth0) return app.search(MAY_CALL).length > 0 || managementSettings(app).length > 0;
  // An app may speak the protocol with no SDK, and keep the tenant's name out of its code.
  return (
    app.search('api/v2').length > 0 &&
    app.search(MAY_SIGN_IN).length + app.search(/id_?token/i).length > 0
  );
}
