import { expect, it } from 'vitest';
import { annotate } from '../../src/edit/annotate.js';
import { REASONS } from '../../src/plan/reasons.js';
import type { Finding } from '../../src/plan/types.js';
import { openText } from '../../src/project/index.js';

const TODO = `TODO(auth0-token-codemod): token-origin-unknown - ${REASONS['token-origin-unknown'].summary}`;

/** Annotates every `HERE` in a text as a manual finding. */
function annotated(name: string, text: string): string {
  const app = openText(name, text);
  const findings = text.split('\n').flatMap((content, index) =>
    [...content.matchAll(/HERE/g)].map((match): Finding => ({
      subject: 'call',
      status: 'manual',
      reason: 'token-origin-unknown',
      message: '*/ --> text from the code',
      file: name,
      line: index + 1,
      column: match.index + 1,
      trace: [],
    })),
  );
  return annotate(app, { edits: [], findings }).reduceRight(
    (result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end),
    text,
  );
}

it.each([
  ['a statement', 'a.js', 'if (a) {\n\t«// TODO\n\t»send(HERE);\n}\n'],
  ['the first line', 'a.js', '«// TODO\n»send(HERE);'],
  ['CRLF', 'a.js', 'a();\r\n«// TODO\r\n»send(HERE);\r\n'],
  ['a shebang', 'a.js', '#!/usr/bin/env node\n«// TODO\n»send(HERE);\n'],
  ['a property', 'a.ts', 'send({\n  «// TODO\n  »token: HERE,\n});\n'],
  ['two on a line', 'a.js', '«// TODO\n»send(HERE, HERE);\n'],
  ['two places', 'a.js', '«// TODO\n»send(HERE);\n«// TODO\n»send(HERE);\n'],
  ['a template literal', 'a.js', '«// TODO\n»const url = `\n  ${HERE}\n`;\n'],
  ['JSX text', 'a.jsx', '«// TODO\n»const link = (\n  <p>\n    <a href={HERE} />\n  </p>\n);\n'],
  ['a directive', 'a.ts', '«// TODO\n»// @ts-expect-error\nsend(HERE);\n'],
  ['a script in a page', 'a.html', '<script>\n  «// TODO\n  »send(HERE);\n</script>\n'],
  ['a script on one line', 'a.html', '<script>«/* TODO */ »send(HERE);</script>\n'],
  [
    'a link',
    'a.html',
    '<p>\n  «<!-- TODO -->\n  »<a\n    href="https://a.example/authorize?HERE">Sign in</a>\n</p>\n',
  ],
  ['a link in pug', 'a.pug', 'a(href="https://a.example/authorize?HERE") Sign in\n'],
  ['a script in pug', 'a.pug', 'script.\n  «// TODO\n  »send(HERE);\n'],
  ['a script in EJS', 'a.ejs', '<script>\n«// TODO\n»send("<%= HERE %>");\n</script>\n'],
  ['a request', 'a.http', '###\n«# TODO\n»POST https://a.example/\n\n{\n  "a": "HERE"\n}\n'],
  ['JSON, which has no comments', 'a.json', '{\n  "a": "HERE"\n}\n'],
  ['another language', 'a.py', 'url = """\nHERE\n"""\n'],
  ['a file that does not parse', 'a.js', 'send(`\nHERE\n'],
])('annotates %s once', (_case, name, marked) => {
  const before = marked.replace(/«[^»]*»/g, '');
  const after = marked.replace(/[«»]/g, '').replaceAll('TODO', TODO);
  expect(annotated(name, before)).toBe(after);
  expect(annotated(name, after)).toBe(after);
});

it('has no summary that could end a comment, open a template tag or not fit an encoding', () => {
  const summaries = Object.values(REASONS).map(({ summary }) => summary);
  expect(summaries.filter((summary) => /[^ -~]|\*\/|-->|<[/%]|\{\{|[#!]\{/.test(summary))).toEqual(
    [],
  );
});
