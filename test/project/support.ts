import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { AUTH0_LIBRARIES } from '../../src/auth0/library-copies.js';
import { openFiles } from '../../src/project/index.js';
import type { App, Script, SourceFile } from '../../src/project/types.js';

export type Files = Record<string, string>;

/** A folder with these files in it, which lasts as long as the test. */
export function folderWith(files: Record<string, string | Buffer>): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'codemod-test-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

export function names(files: readonly { name: string }[]): string[] {
  return files.map(({ name }) => name);
}

export function fileIn(app: App, name: string): SourceFile {
  const all = app.search('', ['script', 'page', 'template', 'http', 'json', 'foreign']);
  const file = all.find((each) => each.name === name);
  if (!file) throw new Error(`The app has no ${name}.`);
  return file;
}

/** The app that holds the named file, and that file. */
export function open(files: Files, name: string): { app: App; file: SourceFile } {
  const app = openFiles(files, AUTH0_LIBRARIES).find((each) =>
    names(each.search('')).includes(name),
  );
  if (!app) throw new Error(`No app has ${name}.`);
  return { app, file: fileIn(app, name) };
}

export function parse(name: string, text: string): Script {
  const { app, file } = open({ [name]: text }, name);
  const script = app.parse(file);
  if (!script) throw new Error(app.unread()[0]?.reason);
  return script;
}
