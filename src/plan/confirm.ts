import { splice } from '../edit/splice.js';
import { groupBy } from '../project/collections.js';
import type { App } from '../project/types.js';
import { carries } from '../trace/routes.js';
import { analyse, type Analysis } from './analysis.js';
import type { Case } from './assess.js';
import { Suppressions } from './findings/suppressions.js';
import type { Migration } from './migration.js';
import { Refusal } from './refusal.js';
import type { PlanOptions, TextEdit } from './types.js';

/**
 * Traces the edited app from scratch. It must need no further edit, have no new problem, and send
 * ID tokens wherever else it did. If not, the migration comes back with every edit taken out.
 */
export function confirmed(before: Analysis, options: PlanOptions): Migration {
  const { migration, survey } = before;
  if (migration.edits.length === 0) return migration;
  const app = edited(survey.flow.app, migration.edits);
  const after = analyse(app, options, new Suppressions(app));
  const editedNames = new Set(migration.edits.map(({ file }) => file.name));
  const holds =
    after.migration.edits.length === 0 &&
    problems(after, editedNames) <= problems(before, editedNames) &&
    idTokensElsewhere(after) >= idTokensElsewhere(before);
  return holds ? migration : abandoned(migration);
}

function edited(app: App, edits: readonly TextEdit[]): App {
  const byFile = [...groupBy(edits, ({ file }) => file)];
  return app.withTexts(new Map(byFile.map(([file, own]) => [file.path, splice(file.text, own)])));
}

const isProblem = ({ refusal, remedy }: Case): boolean =>
  refusal !== undefined || remedy === 'wrong-audience';

function problems({ migration, survey }: Analysis, editedNames: ReadonlySet<string>): number {
  const broken = survey.flow.app.unread().filter(({ name }) => editedNames.has(name));
  return migration.cases.filter(isProblem).length + survey.strayUrls.length + broken.length;
}

function idTokensElsewhere({ survey }: Analysis): number {
  return survey.others.filter(
    ({ isToTenant, deliveries }) =>
      !isToTenant && deliveries.some(({ route }) => carries(route, 'id')),
  ).length;
}

function abandoned({ cases, editedLogins, refusedLogins, needs }: Migration): Migration {
  const refusal = new Refusal('edit-unproved');
  return {
    edits: [],
    cases: cases.map((one) => (isProblem(one) ? one : { ...one, refusal })),
    needs,
    editedLogins: [],
    changedLogins: [],
    refusedLogins: new Map([
      ...refusedLogins,
      ...editedLogins.map((login) => [login, refusal] as const),
    ]),
    profileEdits: [],
    caveats: [],
  };
}
