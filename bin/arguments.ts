import yargs from 'yargs';
import type { MigrateOptions } from '../src/options.js';
import { TRANSFORM_NAMES } from '../src/plan/types.js';
import { PRODUCT, VERSION } from '../src/product.js';
import { UsageError } from '../src/project/index.js';
import { type Format, FORMATS } from '../src/report/index.js';

export type Request =
  | { readonly command: 'migrate'; readonly options: MigrateOptions; readonly output: OutputChoice }
  | { readonly command: 'explain'; readonly reason: string | undefined }
  | { readonly command: 'check-token' }
  | { readonly command: 'print'; readonly text: string };

export interface OutputChoice {
  readonly format: Format;
  readonly showDiff: boolean;
}

// yargs has had this method since 17.7, but its published types do not.
declare module 'yargs' {
  interface Argv<T> {
    usageConfiguration(configuration: { 'hide-types': boolean }): Argv<T>;
  }
}

const USAGE = `${PRODUCT} [paths...]        Rewrite in place (default: .)
${PRODUCT} explain [REASON]  Say what a finding means and what to do
${PRODUCT} check-token       Decode a token from stdin, offline

Migrates apps that call Auth0's Management API with ID tokens to access tokens.`;

const EPILOGUE = `Examples:
  ${PRODUCT} --dry-run
  ${PRODUCT} apps/web --tenant-domain example.eu.auth0.com
  ${PRODUCT} --scope read:current_user
  ${PRODUCT} --check --format github

Transforms: ${TRANSFORM_NAMES.join(', ')}.

Exit status: 0 nothing is left to do; 1 something needs a person, or --check or --dry-run would change a file; 2 it could not do its job.`;

const FLAG = { type: 'boolean' } as const;
const VALUE = { type: 'string', requiresArg: true } as const;
const VALUES = { ...VALUE, array: true } as const;

const OPTIONS = {
  'dry-run': { ...FLAG, describe: 'Write nothing; print the diff' },
  check: { ...FLAG, describe: 'Write nothing; for CI' },
  format: { ...VALUE, describe: `One of ${FORMATS.join(', ')}` },
  transform: { ...VALUES, describe: 'Run only this transform (repeatable)' },
  'tenant-domain': {
    ...VALUE,
    describe: "The tenant's own domain, for apps that sign in on a custom one",
  },
  scope: {
    ...VALUES,
    describe:
      'The calls live elsewhere: give every user login the audience and this scope (repeatable)',
  },
  upgrade: { ...FLAG, describe: 'Upgrade an SDK that is too old (the default; --no-upgrade leaves it)' },
annotate: { ...FLAG, describe: 'Leave a TODO comment at each place that needs a person' },
  ignore: { ...VALUES, describe: 'Skip what this glob matches (repeatable)' },
  'allow-dirty': { ...FLAG, describe: 'Write to files that have uncommitted changes' },
  help: { ...FLAG, alias: 'h', describe: 'Show this help' },
  version: { ...FLAG, describe: 'Show the version' },
} as const;

/** Throws a `UsageError` for a command line that makes no sense. */
export async function parseArguments(args: readonly string[]): Promise<Request> {
  const parser = yargs(args)
    .parserConfiguration({
      'camel-case-expansion': false,
      'dot-notation': false,
      'greedy-arrays': false,
      'parse-positional-numbers': false,
    })
    .usageConfiguration({ 'hide-types': true })
    .detectLocale(false)
    .help(false)
    .version(false)
    .options(OPTIONS)
    .strictOptions()
    .fail((message) => {
      throw new UsageError(`${message}. See ${PRODUCT} --help.`);
    });
  const flags = parser.parseSync();
  const words = flags._.map(String);
  const [command, ...operands] = words;
  if (flags.help || command === 'help') {
    return { command: 'print', text: await parser.usage(USAGE).epilogue(EPILOGUE).getHelp() };
  }
  if (flags.version) return { command: 'print', text: VERSION };

  if (command === 'explain') {
    if (operands.length > 1) throw new UsageError('explain takes one reason.');
    return { command, reason: operands[0] };
  }
  if (command === 'check-token') {
    if (operands.length === 0) return { command };
    throw new UsageError(
      "check-token reads the token from standard input, to keep it out of the shell's history.",
    );
  }
  return {
    command: 'migrate',
    output: {
      format: checkFormat(once('format', flags.format) ?? 'text'),
      showDiff: flags['dry-run'] ?? false,
    },
    options: {
      paths: words,
      dryRun: flags['dry-run'] || flags.check,
      transforms: flags.transform as MigrateOptions['transforms'],
      tenantDomain: once('tenant-domain', flags['tenant-domain']),
      scopes: flags.scope,
      upgrade: flags.upgrade,
annotate: flags.annotate,
      ignore: flags.ignore,
      allowDirty: flags['allow-dirty'],
    },
  };
}

/** yargs hands over a list when an option is repeated, whatever its declared type. */
function once(name: string, value: string | string[] | undefined): string | undefined {
  if (Array.isArray(value)) throw new UsageError(`--${name} can be given only once.`);
  return value;
}

function checkFormat(name: string): Format {
  const format = FORMATS.find((known) => known === name);
  if (format) return format;
  throw new UsageError(`--format takes one of ${FORMATS.join(', ')}; not "${name}".`);
}
