import { ENDPOINTS, USER_SCOPES } from './auth0/endpoints.js';
import { isTenantDomain } from './auth0/protocol.js';
import { TRANSFORM_NAMES, type PlanOptions, type TransformName } from './plan/types.js';
import { UsageError } from './project/index.js';
import { didYouMean } from './spelling.js';

export interface MigrateOptions {
  /** The files and folders to write in. Default: the working directory. */
  readonly paths?: readonly string[];
  /** What paths, in the options and in the report, are relative to. Default: the process's. */
  readonly cwd?: string;
  /** Write nothing, and put the edits in the report's `diff`. */
  readonly dryRun?: boolean;
  /** Run only these transforms. */
  readonly transforms?: readonly TransformName[];
  /** The tenant's own domain, for apps that sign in on a custom one. */
  readonly tenantDomain?: string;
  /** For calls that live elsewhere: every user login gets the audience and these scopes. */
  readonly scopes?: readonly string[];
  /** Upgrade an SDK that is too old for the migration. Default: true. */
  readonly upgrade?: boolean;
  /** Leave a TODO comment at each place that needs a person. */
  readonly annotate?: boolean;
  /** Globs to skip, as in `.gitignore`. */
  readonly ignore?: readonly string[];
  /** Write to files that have uncommitted changes. */
  readonly allowDirty?: boolean;
  /** Called before each app is planned. */
  readonly onProgress?: (progress: Progress) => void;
  /** Called whenever the trace reads a file's code, with the file's name. */
  readonly onParse?: (file: string) => void;
  /** Called once, before anything is written. */
  readonly onWrite?: () => void;
}

export interface Progress {
  /** The app's folder, absolute. */
  readonly root: string;
  readonly done: number;
  readonly total: number;
}

const OPTION_TYPES = {
  paths: 'list of strings',
  cwd: 'string',
  dryRun: 'boolean',
  transforms: 'list of strings',
  tenantDomain: 'string',
  scopes: 'list of strings',
  upgrade: 'boolean',
  annotate: 'boolean',
  ignore: 'list of strings',
  allowDirty: 'boolean',
  onProgress: 'function',
  onParse: 'function',
  onWrite: 'function',
} as const satisfies Record<keyof MigrateOptions, string>;

/** What the command and jscodeshift call a run that writes nothing. */
const MEANS_DRY_RUN = ['check', 'dry'];

/** `{ dryrun: true }` would write files. A name that is like no option is let through, as a caller's own. */
export function checkOptionTypes(options: unknown): void {
  if (typeOf(options) !== 'object' || !options)
    throw new UsageError('The options must be an object.');
  const types = new Map<string, string>(Object.entries(OPTION_TYPES));
  for (const [name, value] of Object.entries(options)) {
    const wanted = types.get(name);
    const meansDryRun = MEANS_DRY_RUN.includes(name) || (name === 'write' && value === false);
    const typed = meansDryRun ? 'dryRun' : name;
    const hint = wanted ? '' : didYouMean(typed, [...types.keys()]);
    if (hint) throw new UsageError(`There is no option "${name}".${hint}`);
    if (wanted && value !== undefined && typeOf(value) !== wanted)
      throw new UsageError(`The option "${name}" takes a ${wanted}.`);
  }
}

function typeOf(value: unknown): string {
  if (!Array.isArray(value)) return typeof value;
  return value.every((item) => typeof item === 'string') ? 'list of strings' : 'list';
}

/** As they come from a command line or from JavaScript, unchecked. */
export interface RawPlanOptions {
  readonly transforms?: readonly string[];
  readonly tenantDomain?: string;
  readonly scopes?: readonly string[];
  readonly upgrade?: boolean;
}

/** These values end up in the user's code, so nothing but known shapes gets through. */
export function checkPlanOptions(options: RawPlanOptions): PlanOptions {
  const { transforms = [], tenantDomain, scopes = [], upgrade = true } = options;
  const named = transforms.includes('all') ? [] : [...new Set(transforms.map(checkTransform))];
  return {
    transforms: named,
    upgrade: upgrade && (named.length === 0 || named.includes('sdk-upgrade')),
    tenantDomain: tenantDomain === undefined ? undefined : checkTenantDomain(tenantDomain),
    scopes: [...new Set(scopes.flatMap((list) => list.trim().split(/[ ,]+/)).map(checkScope))],
  };
}

function checkTransform(name: string): TransformName {
  const transform = TRANSFORM_NAMES.find((known) => known === name);
  if (transform) return transform;
  throw new UsageError(
    `--transform takes one of ${TRANSFORM_NAMES.join(', ')}; not "${name}".${didYouMean(name, TRANSFORM_NAMES)}`,
  );
}

function checkTenantDomain(host: string): string {
  if (isTenantDomain(host)) return host.toLowerCase();
  throw new UsageError(
    `--tenant-domain takes the tenant's own host name, such as example.eu.auth0.com, not a URL or a custom domain; got "${host}".`,
  );
}

function checkScope(scope: string): string {
  if (USER_SCOPES.includes(scope)) return scope;
  const counterparts = new Set(
    Object.values(ENDPOINTS)
      .filter(({ anyUserScope }) => anyUserScope === scope)
      .map((endpoint) => endpoint.scope),
  );
  throw new UsageError(
    counterparts.size > 0
      ? `--scope ${scope} acts on any user, and a user's token cannot get it. For the signed-in user, ask for ${[...counterparts].join(' or ')}.`
      : `--scope takes a Management API scope that a user's token can get (${USER_SCOPES.join(', ')}); not "${scope}".`,
  );
}
