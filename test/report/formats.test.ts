import schema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json' with { type: 'json' };
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { describe, expect, it } from 'vitest';
import { formatGithub } from '../../src/report/github.js';
import { formatReport, FORMATS } from '../../src/report/index.js';
import { formatMarkdown } from '../../src/report/markdown.js';
import { toSarif } from '../../src/report/sarif.js';
import { plain } from '../../src/report/terminal.js';
import { formatText } from '../../src/report/text.js';
import type { Report, ReportedFinding } from '../../src/report/types.js';

const MANUAL: ReportedFinding = {
  subject: 'call',
  status: 'manual',
  reason: 'token-origin-unknown',
  message: 'Where `token` comes from cannot be seen.\nSend an access token:\n  load(accessToken);',
  file: 'src/api.js',
  line: 12,
  column: 8,
  excerpt: '\t\tload(token);',
  trace: [
    { file: 'src/auth.js', line: 30 },
    { file: 'src/api.js', line: 12 },
  ],
};

const FIXED: ReportedFinding = {
  ...MANUAL,
  status: 'fixed',
  reason: 'id-token-replaced',
  message: 'The call now sends the access token.',
  file: 'src/user.js',
  excerpt: undefined,
  trace: [],
};

const REPORT: Report = {
  version: 1,
  ready: false,
  dryRun: false,
  changedFiles: ['src/user.js'],
  skippedFiles: [{ file: 'old.js', reason: 'It does not parse.' }],
  findings: [MANUAL, FIXED],
};

const only = (finding: Partial<ReportedFinding>): Report => ({
  ...REPORT,
  findings: [{ ...MANUAL, ...finding }],
});

it.each(FORMATS)('%s holds nothing that a terminal would obey', async (format) => {
  const odd = 'a\x1b[2J\x9b2J\r\x07b';
  const report = {
    ...only({ file: odd, message: odd, excerpt: odd, trace: [MANUAL, { file: odd, line: 1 }] }),
    skippedFiles: [{ file: odd, reason: odd }],
  };
  expect(await formatReport(report, format, plain)).not.toMatch(/(?!\n)\p{Cc}/u);
});

it.each(['github', 'sarif'] as const)(
  '%s does not claim an edit that was only planned',
  async (format) => {
    const report = only(FIXED);
    expect(await formatReport(report, format, plain)).not.toContain('Not migrated yet');
    expect(await formatReport({ ...report, dryRun: true }, format, plain)).toContain(
      'Not migrated yet',
    );
  },
);

describe('text', () => {
  it('gives the place, what happened and what to do, then the verdict', () => {
    expect(formatText(REPORT, plain)).toMatchInlineSnapshot(`
      "src/user.js:12:8: fixed [id-token-replaced]

      src/api.js:12:8: manual [token-origin-unknown]
        Where \`token\` comes from cannot be seen.
          12 | load(token);
             |      ^
        Send an access token:
          load(accessToken);

      Skipped 1 file:
        old.js: It does not parse.

      1 file changed: 1 fixed, 1 manual.
      Not ready: leave "Allow ID Tokens for Management API v2 Authentication" on until
      the manual findings are settled.

      Next steps:
        1. Read the edits with \`git diff\`, and test signing in.
        2. Settle the finding marked manual, and run again.
           \`auth0-token-codemod explain token-origin-unknown\` tells more. If a call
           needs no change, put the comment \`auth0-token-codemod-ignore: WHY\` on the
           line above it.
        3. Deploy.
      "
    `);
  });

  it('calls a fix that is not written fixable', () => {
    const text = formatText({ ...only(FIXED), dryRun: true }, plain);
    expect(text).toMatch(/: fixable \[[^]*1 file would change: 1 fixable\./);
  });

  it('fits a terminal of 80 columns', () => {
    const text = formatText(only({ excerpt: 'a'.repeat(300), column: 150 }), plain);
    expect(text).not.toMatch(/.{81}/);
  });

  it('speaks of no manual finding when only a login is left', () => {
    const text = formatText(only({ status: 'review', reason: 'login-left' }), plain);
    expect(text.replace(/\s+/g, ' ')).toContain('until the logins ask for the audience too');
  });

  it('says that ready depends on the review, and that the review is asked for once', () => {
    const text = formatText({ ...only({ status: 'review' }), ready: true }, plain);
    expect(text.replace(/\s+/g, ' ')).toMatch(/are reviewed and live.*do not repeat it/);
  });

  it('keeps the caret under its column in a long line', () => {
    const excerpt = `${'a'.repeat(300)}TOKEN${'b'.repeat(300)}`;
    const [, , source, caret] = formatText(only({ excerpt, column: 301 }), plain).split('\n');
    expect(source!.length).toBeLessThan(110);
    expect(caret!.indexOf('^')).toBe(source!.indexOf('TOKEN'));
  });
});

describe('sarif', () => {
  const fingerprints = (findings: ReportedFinding[]): unknown[] =>
    toSarif({ ...REPORT, findings }).runs[0]!.results!.map((result) => result.partialFingerprints);

  it.each([REPORT, only({ file: 'a b/#ü%.js' }), { ...REPORT, findings: [] }])(
    'is valid against the 2.1.0 schema',
    (report) => {
      const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
      ajv.validate(schema, JSON.parse(JSON.stringify(toSarif(report))));
      expect(ajv.errors).toBeNull();
    },
  );

  it('gives the trace as a code flow', () => {
    const { locations } = toSarif(REPORT).runs[0]!.results![0]!.codeFlows![0]!.threadFlows[0]!;
    expect(locations.map(({ location }) => location?.physicalLocation)).toMatchObject([
      { artifactLocation: { uri: 'src/auth.js' }, region: { startLine: 30 } },
      { artifactLocation: { uri: 'src/api.js' }, region: { startLine: 12 } },
    ]);
  });

  it('keeps a fingerprint when its line moves, and tells twin lines apart', () => {
    const moved = { ...MANUAL, line: 40, excerpt: '    load(token);' };
    expect(fingerprints([moved])).toEqual(fingerprints([MANUAL]));
    const [first, second] = fingerprints([MANUAL, moved]);
    expect(first).not.toEqual(second);
  });

  it('makes no link or placeholder of code', () => {
    const [result] = toSarif(only({ message: 'calls[0](1) {0}' })).runs[0]!.results!;
    expect(result!.message.text).toBe('calls\\[0\\](1) {{0}}');
  });
});

describe('github', () => {
  it('escapes whatever would end a property or begin another command', () => {
    const [line] = formatGithub(only({ file: 'a,b::c.js', message: '5%\n::stop' })).split('\n');
    expect(line).toBe(
      '::error file=a%2Cb%3A%3Ac.js,line=12,col=8,title=auth0-token-codemod%3A token-origin-unknown::5%25%0A::stop',
    );
  });

  it('warns of a fix only while it is not yet made', () => {
    expect(formatGithub(only(FIXED))).toMatch(/^::notice /);
    expect(formatGithub({ ...only(FIXED), dryRun: true })).toMatch(/^::warning /);
  });
});

describe('markdown', () => {
  it("is a pull request's body", () => {
    expect(formatMarkdown(REPORT)).toMatchInlineSnapshot(`
      "## Call Auth0's Management API with access tokens

      1 file changed: 1 fixed, 1 manual.

      **Not ready: leave "Allow ID Tokens for Management API v2 Authentication" on until the manual findings are settled.**

      ### To do by hand

      - [ ] \`src/api.js:12\` Where \`token\` comes from cannot be seen. (\`token-origin-unknown\`)
        Send an access token:
        \`\`\`
          load(accessToken);
        \`\`\`

      ### Fixed

      - \`src/user.js:12\` The call now sends the access token. (\`id-token-replaced\`)

      ### Skipped files

      - \`old.js\`: It does not parse.

      ### Next steps

      1. Read the edits with \`git diff\`, and test signing in.
      2. Settle the finding marked manual, and run again. \`auth0-token-codemod explain token-origin-unknown\` tells more. If a call needs no change, put the comment \`auth0-token-codemod-ignore: WHY\` on the line above it.
      3. Deploy.
      "
    `);
  });

  it('makes no markup, link or mention of text from the code', () => {
    const message = '<img> *a* [b](c) @team https://a.example/x `\n  ```';
    expect(formatMarkdown(only({ file: '`.js', message }))).toContain(
      '- [ ] `` `.js:12 `` \\<img\\> \\*a\\* \\[b\\](c) `@team` `https://a.example/x` \\` (`token-origin-unknown`)\n  ````\n    ```\n  ````\n',
    );
  });
});
