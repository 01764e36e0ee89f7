export { migrate, type MigrateOptions } from '../src/migrate.js';
export { type Reason, type ReasonId, REASONS } from '../src/plan/reasons.js';
export {
  type Place,
  type Status,
  type Subject,
  TRANSFORM_NAMES,
  type TransformName,
} from '../src/plan/types.js';
export { UsageError } from '../src/project/index.js';
export type { Report, ReportedFinding as Finding, SkippedFile } from '../src/report/types.js';
