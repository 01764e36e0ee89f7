import { relative } from 'node:path';
import { checkPlanOptions, type MigrateOptions, type Progress } from '../src/options.js';
import { PRODUCT } from '../src/product.js';
import { UsageError } from '../src/project/index.js';
import { explainReason, isReasonId, listReasons, similarReasons } from '../src/report/explain.js';
import { formatReport } from '../src/report/index.js';
import { needsPerson } from '../src/report/summary.js';
import { maskSecrets } from '../src/report/secrets.js';
import { paragraphs, printable, wrap } from '../src/report/terminal.js';
import { describeSteps, paintDiff } from '../src/report/text.js';
import { migrate } from '../transforms/index.js';
import type { OutputChoice, Request } from './arguments.js';
import { paintFor, sayIfInterrupted, showProgress } from './streams.js';

const DONE = 0;
const WORK_LEFT = 1;
export const FAILED = 2;

export type ExitStatus = typeof DONE | typeof WORK_LEFT | typeof FAILED;

const { stdout, stderr } = process;

export async function run(request: Request): Promise<ExitStatus> {
  switch (request.command) {
    case 'migrate':
      return runMigration(request.options, request.output);
    case 'explain':
      return explain(request.reason);
    case 'explain-request':
      return explainRequest(request.file, request.line, request.tenantDomain);
    case 'check-token':
      return checkToken();
    case 'print':
      stdout.write(`${request.text}\n`);
      return DONE;
  }
}

async function runMigration(options: MigrateOptions, output: OutputChoice): Promise<ExitStatus> {
  // Ctrl-C leaves this line on the screen, so it says what state the files are in.
  const show = (activity: string): void => showProgress(`Nothing written yet. ${activity}`);
  let app = '';
  let shownAt = 0;
  const onProgress = ({ root, done, total }: Progress): void => {
    app = `app ${done + 1} of ${total}`;
    show(`Tracing ${app}: ${relative('.', root) || '.'}`);
  };
  const onParse = (file: string): void => {
    if (Date.now() - shownAt < 100) return;
    shownAt = Date.now();
    show(`Tracing ${app}: ${file}`);
  };
  const onWrite = (): void => {
    showProgress('');
    sayIfInterrupted(
      "Interrupted. Each app's files are all changed, or all as they were; `git status` shows which.",
    );
  };
  show('Reading files');
  const report = await migrate({ ...options, onProgress, onParse, onWrite });

  showProgress('');

  const { format, showDiff, isVerbose } = output;
  const diff = showDiff ? report.diff : undefined;
  if (diff !== undefined && format === 'text') {
    // The patch has standard output to itself, so that it can be piped to `git apply`.
    stdout.write(stdout.isTTY && diff ? `${paintDiff(diff, paintFor(stdout))}\n` : diff);
    stderr.write(await formatReport(report, format, paintFor(stderr), isVerbose));
  } else {
    stdout.write(await formatReport({ ...report, diff }, format, paintFor(stdout), isVerbose));
  }
  const wouldChange = report.dryRun && report.changedFiles.length > 0;
  return wouldChange || !report.ready || report.findings.some(needsPerson) ? WORK_LEFT : DONE;
}

function explain(reason: string | undefined): ExitStatus {
  if (reason !== undefined && !isReasonId(reason)) {
    const similar = similarReasons(reason);
    const hint =
      similar.length > 0
        ? `Did you mean ${similar.join(' or ')}?`
        : `\`${PRODUCT} explain\` lists them.`;
    throw new UsageError(`There is no reason "${reason}". ${hint}`);
  }
  const paint = paintFor(stdout);
  stdout.write(reason === undefined ? listReasons(paint) : explainReason(reason, paint));
  return DONE;
}

async function explainRequest(
  file: string,
  line: number,
  tenantDomain: string | undefined,
): Promise<ExitStatus> {
  const { explainRequests } = await import('../src/explain-request.js');
  const explanations = explainRequests(
    process.cwd(),
    file,
    line,
    checkPlanOptions({ tenantDomain }),
  );
  if (explanations.length === 0)
    throw new UsageError(`${file}:${line} is in no request of a known HTTP client or SDK.`);
  stdout.write(
    paragraphs(
      explanations.map(({ verdict, steps }) => [
        ...wrap(printable(maskSecrets(verdict))),
        ...describeSteps(steps),
      ]),
    ),
  );
  return DONE;
}

async function checkToken(): Promise<ExitStatus> {
  const { decodeToken, describeInspection, inspectToken, readToken } =
    await import('../src/check-token/index.js');
  const token = decodeToken(await readToken(process.stdin, stderr));
  if (!token)
    throw new UsageError(
      `Standard input does not hold one whole token. Try \`${PRODUCT} check-token < token.txt\`.`,
    );
  const inspection = inspectToken(token, new Date());
  stdout.write(describeInspection(inspection, paintFor(stdout)));
  return inspection.problems.length > 0 ? WORK_LEFT : DONE;
}
