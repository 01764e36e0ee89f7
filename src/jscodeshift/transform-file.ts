import type { API, FileInfo, Options } from 'jscodeshift';
import { AUTH0_LIBRARIES } from '../auth0/library-copies.js';
import { checkPlanOptions } from '../options.js';
import { outcomeOf } from '../outcome.js';
import { planApp } from '../pipeline.js';
import type { LoadTransforms } from '../plan/rewrite.js';
import type { TransformName } from '../plan/types.js';
import { openText } from '../project/index.js';
import { buildReport } from '../report/build.js';
import { fullMessage } from '../report/summary.js';
import { printable } from '../report/terminal.js';
import type { ReportedFinding } from '../report/types.js';

const BYTE_ORDER_MARK = '\uFEFF';

/** The job for the one file that jscodeshift's runner shows a transform. */
export async function transformFile(
  loadTransforms: LoadTransforms,
  name: TransformName | 'all',
  { path, source }: FileInfo,
  api: API,
  options: Options,
): Promise<string | undefined> {
  const planOptions = checkPlanOptions({
    transforms: [name],
    tenantDomain: values(options['tenant-domain'] ?? options.tenantDomain).at(-1),
    scopes: values(options.scope),
  });
  const mark = source.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const app = openText(path, source, AUTH0_LIBRARIES);
  const plan = planApp(app, { options: planOptions, loadTransforms, apps: [app] });
  const outcome = await outcomeOf(app, plan, {
    annotate: Boolean(options.annotate),
    cwd: process.cwd(),
  });
  const [change] = outcome.changes;
  // The runner has decoded the file as UTF-8, and would write the damage back.
  if (change && source.includes('\uFFFD')) {
    throw new Error('This file is not UTF-8. The auth0-token-codemod command can migrate it.');
  }
  for (const finding of buildReport([outcome], { dryRun: false }).findings) {
    if (finding.status !== 'fixed') api.report(describe(finding));
  }
  return change ? mark + change.text : source;
}

/** The runner gives a flag as one value or a list, and turns digits into a number. */
function values(option: unknown): string[] {
  return option === undefined ? [] : [option].flat().map(String);
}

function describe(finding: ReportedFinding): string {
  const { line, column, status, reason } = finding;
  const text = fullMessage(finding).split('\n').map(printable).join('\n  ');
  return `${line}:${column}: ${status} [${reason}] ${text}`;
}
