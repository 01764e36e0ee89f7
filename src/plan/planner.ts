import { Exhausted } from '../flow/solver.js';
import { unique } from '../project/collections.js';
import type { App } from '../project/types.js';
import { analyse } from './analysis.js';
import { confirmed } from './confirm.js';
import { findCaveats } from './findings/caveats.js';
import { finding } from './findings/finding.js';
import { callFinding, migrationFindings, placeOf } from './findings/of-migration.js';
import { handlersInMarkup, backEndFindings, untracedCalls } from './findings/of-text.js';
import type { Suppressions } from './findings/suppressions.js';
import { isConformant } from './logins/inspect.js';
import type { Plan, PlanOptions } from './types.js';

export function planMigration(
  app: App,
  options: PlanOptions,
  suppressions: Suppressions,
  project: readonly App[],
): Plan {
  try {
    const analysis = analyse(app, options, suppressions);
    const { survey, bySource } = analysis;
    const migration = confirmed(analysis, options);
    const reshapes = migration.editedLogins.some((login) => !isConformant(survey.flow, login));
    const backEnds = reshapes
      ? project.filter((other) => other === app || mayBeBackEnd(other))
      : [];
    const findings = [
      ...migration.cases.map((one) => callFinding(one, options)),
      ...[...survey.strayUrls.map(placeOf), ...survey.straySettings.map(({ place }) => place)].map(
        (place) => finding('call', 'request-not-understood', place),
      ),
      ...migrationFindings(migration, [
        ...migration.caveats,
        ...findCaveats(survey, bySource, migration),
      ]),
      ...backEnds.flatMap(backEndFindings),
      ...(survey.logins.length > 0 ? handlersInMarkup(app, migration.editedLogins.length > 0) : []),
    ];
    return {
      edits: migration.edits,
      findings: unique(
        findings,
        ({ file, line, column, message }) => `${file}:${line}:${column} ${message}`,
      ),
    };
  } catch (error) {
    if (error instanceof Exhausted) return { edits: [], findings: untracedCalls(app) };
    throw error;
  }
}

/** An app that knows of Auth0 but signs nobody in is there to check tokens. */
function mayBeBackEnd(app: App): boolean {
  const knowsAuth0 = app.search(/auth0/i, ['script', 'foreign']).length > 0;
  return knowsAuth0 && app.search(/WebAuth|Auth0Lock|lockProvider/).length === 0;
}
