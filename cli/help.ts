import { TRANSFORM_NAMES } from '../src/plan/types.js';
import { PRODUCT } from '../src/product.js';
import { FORMATS } from '../src/report/index.js';
import { paragraphs, wrap } from '../src/report/terminal.js';

const OPTIONS = [
  ['--dry-run', 'Write nothing; print the diff'],
  ['--check', 'Write nothing; for CI'],
  ['--format FORMAT', `One of ${FORMATS.join(', ')}`],
  ['--verbose', 'Print every finding in full'],
  ['--transform NAME', 'Run only this transform (repeatable)'],
  ['--tenant-domain HOST', "The tenant's own domain, for apps that sign in on a custom one"],
  [
    '--scope SCOPE',
    'Give every user login the audience and this scope, for calls in another repository (repeatable)',
  ],
  ['--no-upgrade', 'Leave an SDK that is too old as it is'],
  ['--annotate', 'Leave a TODO comment at each place that needs a person'],
  ['--ignore GLOB', 'Skip what this glob matches (repeatable)'],
  ['--allow-dirty', 'Write to files that have uncommitted changes'],
  ['-h, --help', 'Show this help, or that of a command'],
  ['--version', 'Show the version'],
];

const overview = (): string[][] => [
  [
    `${PRODUCT} [PATH...]          Rewrite in place (default: .)`,
    `${PRODUCT} explain [REASON]   Say what a finding means and what to do`,
    `${PRODUCT} explain FILE:LINE  Show where a request's token comes from`,
    `${PRODUCT} check-token        Decode a token from stdin, offline`,
  ],
  wrap("Migrates apps that call Auth0's Management API with ID tokens to access tokens."),
  [
    'Options:',
    ...OPTIONS.flatMap(([name = '', text = '']) =>
      wrap(text, `  ${name.padEnd(22)}`, ' '.repeat(24)),
    ),
  ],
  [
    'Examples:',
    `  ${PRODUCT} --dry-run`,
    `  ${PRODUCT} apps/web --tenant-domain example.eu.auth0.com`,
    `  ${PRODUCT} --scope read:current_user`,
    `  ${PRODUCT} --check --format github`,
  ],
  wrap(`Transforms: ${TRANSFORM_NAMES.join(', ')}.`),
  wrap(
    'Exit status: 0 nothing is left to do; 1 something needs a person, or --check or --dry-run would change a file; 2 it could not do its job.',
  ),
];

const explain = (): string[][] => [
  [
    `${PRODUCT} explain            List every reason`,
    `${PRODUCT} explain REASON     Say what it means and what to do`,
    `${PRODUCT} explain FILE:LINE  Show where a request's token comes from`,
  ],
  wrap(
    'FILE:LINE may be any request, also one that gave no finding. It takes --tenant-domain HOST, as a run does.',
  ),
];

const checkToken = (): string[][] => [
  [`${PRODUCT} check-token < FILE`],
  wrap(
    'Decodes one token from standard input, and says whether the Management API would take it with the toggle off. Nothing is sent anywhere, and the signature is not checked.',
  ),
];

export function helpFor(command: string | undefined): string {
  const sections =
    command === 'explain' ? explain : command === 'check-token' ? checkToken : overview;
  return paragraphs(sections()).trimEnd();
}
