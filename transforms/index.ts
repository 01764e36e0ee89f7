// The library's entry. The rewrites are the files beside it, and `all.ts` lists them.
import type { MigrateOptions } from '../src/options.js';
import { runPipeline } from '../src/pipeline.js';
import type { Report } from '../src/report/types.js';

/**
 * Migrates every app under the paths. Rejects with a `UsageError`, having written nothing, for a bad
 * option, a missing path, or uncommitted changes in a file that it would write.
 */
export function migrate(options: MigrateOptions = {}): Promise<Report> {
  return runPipeline(options, () => import('./all.js'));
}

export type { MigrateOptions };
export { type Reason, type ReasonId, REASONS } from '../src/plan/reasons.js';
export {
  type Obstacle,
  type Place,
  type Status,
  type TokenStep,
  type Subject,
  TRANSFORM_NAMES,
  type TransformName,
} from '../src/plan/types.js';
export { UsageError } from '../src/project/index.js';
export type { Report, ReportedFinding as Finding, SkippedFile } from '../src/report/types.js';
