import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { codeBlock, readPage } from './docs.js';
import { ROOT, workspace, type Workspace } from './workspace.js';

const PROMPT = '$ auth0-token-codemod --check\n';

function example(): Workspace {
  const folder = workspace();
  cpSync(join(ROOT, 'examples/profile-page'), folder.cwd, { recursive: true });
  return folder;
}

// To record: RECORD_FIXTURES=1 npx vitest run test/cli/readme
it('shows the report that the command prints', () => {
  const printed = PROMPT + example().run(['--check']).stdout;
  if (process.env.RECORD_FIXTURES) {
    const page = readPage('README.md').replace(codeBlock('README.md', PROMPT), () => printed);
    writeFileSync(join(ROOT, 'README.md'), page);
  }
  expect(codeBlock('README.md', PROMPT)).toBe(printed);
});

it('shows every changed line of the diff, and no other', () => {
  const changes = (diff: string): string[] => diff.match(/^[-+] .*/gm)!.sort();
  const { status, stdout } = example().run(['--dry-run']);
  expect(status).toBe(1);
  expect(changes(codeBlock('README.md', '+  audience'))).toEqual(changes(stdout));
});

it.each(['examples', 'docs'])('links to everything in %s', (folder) => {
  const links = readPage('README.md').matchAll(new RegExp(`^\\| .*\\(${folder}/(.+?)\\)`, 'gm'));
  expect(Array.from(links, ([, name]) => name).sort()).toEqual(
    readdirSync(join(ROOT, folder)).sort(),
  );
});
