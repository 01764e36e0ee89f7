import type { TextEdit } from '../../src/plan/types.js';
import { openProject } from '../../src/project/index.js';
import type { App, SourceFile } from '../../src/project/types.js';

export function openFolder(cwd: string): { app: App; files: SourceFile[] } {
  const [app] = openProject({ cwd, paths: [] }).apps;
  return { app: app!, files: app!.search('') };
}

/** The edit that replaces the first `old` in a file. */
export function replacing(file: SourceFile, old: string, text: string): TextEdit {
  const start = file.text.indexOf(old);
  if (start === -1) throw new Error(`${file.name} does not contain ${old}.`);
  return { file, start, end: start + old.length, text };
}
