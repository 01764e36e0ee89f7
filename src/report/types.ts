import type { Finding } from '../plan/types.js';

export interface ReportedFinding extends Finding {
  /** The line of source, with anything that looks like a secret masked. */
  readonly excerpt?: string;
}

export interface SkippedFile {
  readonly file: string;
  readonly reason: string;
}

/** What a run did. `--format json` prints exactly this. */
export interface Report {
  readonly version: 1;
  /** With the edits applied, can the tenant stop accepting ID tokens for the Management API? */
  readonly ready: boolean;
  /** Whether the edits were only planned, and nothing was written. */
  readonly dryRun: boolean;
  /** What the run looked at. Logins and calls are counted in apps with a sign of the Management API. */
  readonly read?: Readonly<Record<'apps' | 'files' | 'logins' | 'calls', number>>;
  readonly changedFiles: readonly string[];
  readonly skippedFiles: readonly SkippedFile[];
  readonly findings: readonly ReportedFinding[];
  /** The edits as a unified diff, in a dry run. */
  readonly diff?: string;
}
