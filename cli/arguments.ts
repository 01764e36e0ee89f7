import { existsSync } from 'node:fs';
import { didYouMean } from '../src/spelling.js';
import { helpFor } from './help.js';
import yargs from 'yargs';
import type { MigrateOptions } from '../src/options.js';
import { PRODUCT, VERSION } from '../src/product.js';
import { UsageError } from '../src/project/index.js';
import { type Format, FORMATS } from '../src/report/index.js';

export type Request =
  | { readonly command: 'migrate'; readonly options: MigrateOptions; readonly output: OutputChoice }
  | { readonly command: 'explain'; readonly reason: string | undefined }
  | {
      readonly command: 'explain-request';
      readonly file: string;
      readonly line: number;
      readonly tenantDomain: string | undefined;
    }
  | { readonly command: 'check-token' }
  | { readonly command: 'print'; readonly text: string };

export interface OutputChoice {
  readonly format: Format;
  readonly showDiff: boolean;
  readonly isVerbose: boolean;
}

const COMMANDS = ['explain', 'check-token', 'help'];

const FLAG = { type: 'boolean' } as const;
const VALUE = { type: 'string', requiresArg: true } as const;
const VALUES = { ...VALUE, array: true } as const;

const OPTIONS = {
  'dry-run': FLAG,
  check: FLAG,
  format: VALUE,
  verbose: FLAG,
  transform: VALUES,
  'tenant-domain': VALUE,
  scope: VALUES,
  upgrade: FLAG,
  annotate: FLAG,
  ignore: VALUES,
  'allow-dirty': FLAG,
  help: { ...FLAG, alias: 'h' },
  version: FLAG,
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

    .detectLocale(false)
    .help(false)
    .version(false)
    .options(OPTIONS)
    .strictOptions()
    .fail((message) => {
      const [, unknown] = /^Unknown arguments?: ([^,]+)/.exec(message) ?? [];
      const hint = unknown ? didYouMean(unknown, Object.keys(OPTIONS), '--') : '';
      throw new UsageError(`${message}.${hint} See ${PRODUCT} --help.`);
    });
  const flags = parser.parseSync();
  const words = flags._.map(String);
  const [command, ...operands] = words;
  if (flags.help || command === 'help')
    return { command: 'print', text: helpFor(command === 'help' ? operands[0] : command) };

  if (flags.version) return { command: 'print', text: VERSION };

  if (command === 'explain') {
    if (operands.length > 1) throw new UsageError('explain takes one reason, or one FILE:LINE.');
    const [, file, line] = /^(.+?):(\d+)(?::\d+)?:?$/.exec(operands[0] ?? '') ?? [];
    const tenantDomain = once('tenant-domain', flags['tenant-domain']);
    return file
      ? { command: 'explain-request', file, line: Number(line), tenantDomain }
      : { command, reason: operands[0] };
  }
  if (command === 'check-token') {
    if (operands.length === 0) return { command };
    throw new UsageError(
      "check-token reads the token from standard input, to keep it out of the shell's history.",
    );
  }
  const hint = command === undefined || existsSync(command) ? '' : didYouMean(command, COMMANDS);
  if (hint) throw new UsageError(`There is no path or command "${command}".${hint}`);
  return {
    command: 'migrate',
    output: {
      format: checkFormat(once('format', flags.format) ?? 'text'),
      showDiff: flags['dry-run'] ?? false,
      isVerbose: flags.verbose ?? false,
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
  throw new UsageError(
    `--format takes one of ${FORMATS.join(', ')}; not "${name}".${didYouMean(name, FORMATS)}`,
  );
}
