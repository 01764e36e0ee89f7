import type { App } from '../project/types.js';
import { surveyApp, type Survey } from '../trace/survey.js';
import { assess, type Case } from './assess.js';
import { placeOf } from './findings/of-migration.js';
import type { Suppressions } from './findings/suppressions.js';
import { LoginsBySource } from './logins/by-source.js';
import { migrate, type Migration } from './migration.js';
import { Refusal } from './refusal.js';
import type { PlanOptions } from './types.js';

/** What an app does, and what it would take to migrate it. */
export interface Analysis {
  readonly survey: Survey;
  readonly bySource: LoginsBySource;
  readonly migration: Migration;
}

export function analyse(app: App, options: PlanOptions, suppressions: Suppressions): Analysis {
  const survey = surveyApp(app, options.tenantDomain);
  const bySource = new LoginsBySource(survey);
  const isSuppressed = ({ call: { anchor } }: Case): boolean =>
    suppressions.covers(placeOf(anchor), placeOf(anchor.getStatementParent() ?? anchor));
  const cases = survey.calls
    .flatMap((call) => assess(survey, bySource, call, options) ?? [])
    .map((one) => (isSuppressed(one) ? { ...one, refusal: new Refusal('suppressed') } : one));
  return { survey, bySource, migration: migrate(survey, bySource, cases, options) };
}
