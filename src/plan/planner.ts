import { splice } from '../edit/splice.js';
import { unique } from '../flow/syntax.js';
import type { App } from '../project/types.js';
import { carries } from '../trace/routes.js';
import { surveyApp, type Survey } from '../trace/survey.js';
import { assess, type Case } from './assess.js';
import { findCaveats } from './caveats.js';
import { finding } from './finding.js';
import { callFinding, migrationFindings, placeOf } from './findings.js';
import { Feeding } from './logins/feeding.js';
import { isConformant } from './logins/inspect.js';
import { migrate, type Migration } from './migration.js';
import { Refusal } from './refusal.js';
import { Suppressions } from './suppressions.js';
import { symmetricKeyChecks } from './text-findings.js';
import type { Plan, PlanOptions, TextEdit } from './types.js';

interface Analysis {
  readonly survey: Survey;
  readonly feeding: Feeding;
  readonly migration: Migration;
}

export function planMigration(
  app: App,
  options: PlanOptions,
  ownSuppressions: Suppressions,
  project: readonly App[],
): Plan {
  const analyse = (target: App): Analysis => {
    const survey = surveyApp(target, options.tenantDomain);
    const feeding = new Feeding(survey);
    const suppressions = target === app ? ownSuppressions : new Suppressions(target);
    const cases = survey.calls
      .flatMap((call) => assess(survey, feeding, call, options) ?? [])
      .map((one) =>
        suppressions.covers(
          placeOf(one.call.anchor),
          placeOf(one.call.anchor.getStatementParent() ?? one.call.anchor),
        )
          ? { ...one, refusal: new Refusal('suppressed') }
          : one,
      );
    return { survey, feeding, migration: migrate(survey, feeding, cases, options) };
  };

  const before = analyse(app);
  const { survey, feeding } = before;
  const { edits } = before.migration;
  const isProved = edits.length === 0 || holds(before, analyse(edited(app, edits)));
  const migration = isProved ? before.migration : abandoned(before.migration);
  const reshapes = migration.editedLogins.some((login) => !isConformant(survey.flow, login));
  const findings = [
    ...migration.cases.map((one) => callFinding(one, options)),
    ...survey.strayUrls.map((url) => finding('call', 'request-not-understood', placeOf(url))),
    ...migrationFindings(migration, [
      ...migration.caveats,
      ...findCaveats(survey, feeding, migration),
    ]),
    ...(reshapes
      ? project.filter((other) => other === app || mayBeBackEnd(other)).flatMap(symmetricKeyChecks)
      : []),
  ];
  return {
    edits: migration.edits,
    findings: unique(
      findings,
      ({ file, line, column, message }) => `${file}:${line}:${column} ${message}`,
    ),
  };
}

/** An app that knows of Auth0 but signs nobody in is there to check tokens. */
function mayBeBackEnd(app: App): boolean {
  const knowsAuth0 = app.search(/auth0/i, ['script', 'foreign']).length > 0;
  return knowsAuth0 && app.search(/WebAuth|Auth0Lock|lockProvider/).length === 0;
}

function edited(app: App, edits: readonly TextEdit[]): App {
  const files = unique(edits.map(({ file }) => file));
  return app.withTexts(
    new Map(
      files.map((file) => [
        file.path,
        splice(
          file.text,
          edits.filter((edit) => edit.file === file),
        ),
      ]),
    ),
  );
}

/**
 * The edited app is traced again from scratch. It must need no further edit, have no new problem,
 * and send ID tokens wherever else it did.
 */
function holds(before: Analysis, after: Analysis): boolean {
  const problems = ({ migration, survey }: Analysis): number =>
    migration.cases.filter(({ refusal, remedy }) => refusal ?? remedy === 'wrong-audience').length +
    survey.strayUrls.length +
    survey.flow.app
      .unread()
      .filter(({ name }) => before.migration.edits.some(({ file }) => file.name === name)).length;
  const idTokensElsewhere = ({ survey }: Analysis): number =>
    survey.others.filter(
      ({ isToTenant, deliveries }) =>
        !isToTenant && deliveries.some(({ route }) => carries(route, 'id')),
    ).length;
  return (
    after.migration.edits.length === 0 &&
    problems(after) <= problems(before) &&
    idTokensElsewhere(after) >= idTokensElsewhere(before)
  );
}

function abandoned(migration: Migration): Migration {
  const refusal = new Refusal('edit-unproved');
  const drop = (one: Case): Case =>
    one.refusal || one.remedy === 'wrong-audience' ? one : { ...one, refusal };
  const refusedLogins = new Map([
    ...migration.refusedLogins,
    ...migration.editedLogins.map((login) => [login, refusal] as const),
  ]);
  return {
    ...migration,
    edits: [],
    cases: migration.cases.map(drop),
    editedLogins: [],
    changedLogins: [],
    refusedLogins,
    profileEdits: [],
    caveats: [],
  };
}
