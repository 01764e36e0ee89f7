import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { ConflictError, writeChanges, WriteError, type Change } from '../../src/edit/index.js';
import { folderWith, type Files } from '../project/support.js';
import { openFolder } from './support.js';

const BEFORE = { 'a.js': 'old(1);', 'b.js': 'old(2);', 'c.js': 'old(3);' };
const AFTER = { 'a.js': 'fresh(1);', 'b.js': 'fresh(2);', 'c.js': 'fresh(3);' };

function changesIn(root: string, replacement = 'fresh'): Change[] {
  return openFolder(root).files.map((file) => ({
    file,
    text: file.text.replace('old', replacement),
  }));
}

/** Every file in the folder, so that a stray one shows. */
function contents(root: string): Files {
  return Object.fromEntries(
    fs.readdirSync(root).map((name) => [name, fs.readFileSync(join(root, name), 'utf8')]),
  );
}

type Step = 'writeFileSync' | 'chmodSync' | 'utimesSync' | 'renameSync';

/** Runs `fault` just after the chosen calls of a step would have begun. Calls count from 1. */
function inject(step: Step, isChosen: (call: number) => boolean, fault: () => void): void {
  const original = fs[step] as (...parameters: unknown[]) => void;
  let calls = 0;
  vi.spyOn(fs, step).mockImplementation((...parameters: unknown[]) => {
    if (isChosen(++calls)) fault();
    original(...parameters);
  });
}

function fillDisk(): never {
  throw new Error("ENOSPC: no space left on device, write '/some/path'");
}

afterEach(() => vi.restoreAllMocks());

describe('a file that is written', () => {
  const utf16be = (text: string): Buffer => Buffer.from(text, 'utf16le').swap16();

  it.each<[string, (text: string) => Buffer]>([
    ['UTF-8', (text) => Buffer.from(text)],
    ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', (text) => utf16be(`\uFEFF${text}`)],
    ['UTF-16LE with no mark', (text) => Buffer.from(text, 'utf16le')],
    ['UTF-16BE with no mark', utf16be],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ])('stays in %s', async (_title, save) => {
    const root = folderWith({ 'a.js': save('// café\r\n\told();\n// end') });
    const changes = changesIn(root);
    expect(changes[0]!.file.text).toBe('// café\r\n\told();\n// end');
    await writeChanges(changes);
    expect(fs.readFileSync(join(root, 'a.js'))).toEqual(save('// café\r\n\tfresh();\n// end'));
  });

  it.skipIf(process.platform === 'win32')(
    'keeps its mode, and may have a very long name',
    async () => {
      const name = `${'a'.repeat(250)}.js`;
      const root = folderWith({ [name]: 'old();' });
      fs.chmodSync(join(root, name), 0o775);
      await writeChanges(changesIn(root));
      expect(contents(root)).toEqual({ [name]: 'fresh();' });
      expect(fs.statSync(join(root, name)).mode & 0o777).toBe(0o775);
    },
  );
});

describe('a file that two apps share', () => {
  it('takes their change when they agree, together or in turn', async () => {
    const root = folderWith(BEFORE);
    const [first, second, third] = [changesIn(root), changesIn(root), changesIn(root)];
    await writeChanges([...first, ...second]);
    await writeChanges(third);
    expect(contents(root)).toEqual(AFTER);
  });

  it('is refused when they differ', async () => {
    const root = folderWith(BEFORE);
    const changes = [...changesIn(root), ...changesIn(root, 'other').slice(-1)];
    await expect(writeChanges(changes)).rejects.toThrow(ConflictError);
    expect(contents(root)).toEqual(BEFORE);
  });
});

describe('nothing is written', () => {
  it('if a file is read-only', async () => {
    const root = folderWith(BEFORE);
    fs.chmodSync(join(root, 'c.js'), 0o444);
    await expect(writeChanges(changesIn(root))).rejects.toThrow('c.js: it is read-only');
    expect(contents(root)).toEqual(BEFORE);
  });

  it('if Latin-1 cannot hold the text', async () => {
    const root = folderWith({ 'a.js': 'old();', 'b.js': Buffer.from('old("é");', 'latin1') });
    const before = contents(root);
    await expect(writeChanges(changesIn(root, '日本'))).rejects.toThrow('b.js: its encoding');
    expect(contents(root)).toEqual(before);
  });

  it.each(['before', 'during'])('if a file is saved %s the writing', async (moment) => {
    const root = folderWith(BEFORE);
    const changes = changesIn(root);
    const save = (): void => fs.appendFileSync(join(root, 'c.js'), ' mine();');
    if (moment === 'before') save();
    else inject('renameSync', (call) => call === 1, save);
    await expect(writeChanges(changes)).rejects.toThrow('c.js: it has changed since it was read');
    expect(contents(root)).toEqual({ ...BEFORE, 'c.js': 'old(3); mine();' });
  });

  it.each(
    (['writeFileSync', 'chmodSync', 'utimesSync', 'renameSync'] as const).flatMap((step) =>
      [1, 2, 3].map((call) => [step, call] as const),
    ),
  )('if %s fails on call %i', async (step, failing) => {
    const root = folderWith(BEFORE);
    inject(step, (call) => call === failing, fillDisk);
    const result = writeChanges(changesIn(root));
    await expect(result).rejects.toThrow(WriteError);
    await expect(result).rejects.toThrow(/^[abc]\.js: no space left on device$/);
    expect(contents(root)).toEqual(BEFORE);
  });
});

it('keeps the original, and says where, when even undoing fails', async () => {
  const root = folderWith(BEFORE);
  inject('renameSync', (call) => call > 1, fillDisk);
  const message = await writeChanges(changesIn(root)).catch(String);
  const backup = /restore a\.js from (.+)/.exec(String(message))![1]!;
  expect(fs.readFileSync(backup, 'utf8')).toBe(BEFORE['a.js']);
  expect(fs.readdirSync(root)).toHaveLength(4);
});

describe.skipIf(process.platform === 'win32')('a signal', () => {
  /** Writes the changes in a process of their own, which signals itself in the middle of a step. */
  function writeInterrupted(root: string, step: Step, signal: string): string | null {
    const outfile = join(folderWith({}), 'writer.cjs');
    const contents = `
      import fs from 'node:fs';
      import { writeChanges } from '../../src/edit/write.js';
      const original = fs.${step};
      fs.${step} = (...parameters) => {
        original(...parameters);
        process.kill(process.pid, '${signal}');
      };
      writeChanges(${JSON.stringify(changesIn(root))});`;
    const stdin = { contents, resolveDir: import.meta.dirname };
    buildSync({ stdin, outfile, bundle: true, platform: 'node' });
    return spawnSync(process.execPath, [outfile]).signal;
  }

  it.each([
    ['SIGINT', 'writeFileSync', BEFORE],
    ['SIGTERM', 'writeFileSync', BEFORE],
    ['SIGINT', 'renameSync', AFTER],
  ] as const)(
    '%s during %s leaves all or none, and then ends the process',
    (signal, step, expected) => {
      const root = folderWith(BEFORE);
      expect(writeInterrupted(root, step, signal)).toBe(signal);
      expect(contents(root)).toEqual(expected);
    },
  );
});

describe('a new file', () => {
  function withNewFile(root: string): Change[] {
    const path = join(root, 'added.js');
    const file = {
      path,
      name: 'added.js',
      kind: 'script',
      text: '',
      writable: true,
      isNew: true,
    } as const;
    return [
      { file, text: 'added();' },
      ...changesIn(root).filter((change) => change.file.path !== path),
    ];
  }

  it('is written with the other changes', async () => {
    const root = folderWith(BEFORE);
    await writeChanges(withNewFile(root));
    expect(contents(root)).toEqual({ ...AFTER, 'added.js': 'added();' });
  });

  it('is taken away again when a later write fails', async () => {
    const root = folderWith(BEFORE);
    const changes = withNewFile(root);
    inject('renameSync', (call) => call === 3, fillDisk);
    await expect(writeChanges(changes)).rejects.toThrow(WriteError);
    expect(contents(root)).toEqual(BEFORE);
  });

  it('never replaces a file of its name', async () => {
    const root = folderWith({ ...BEFORE, 'added.js': '' });
    await expect(writeChanges(withNewFile(root))).rejects.toThrow('in the way');
    expect(contents(root)).toEqual({ ...BEFORE, 'added.js': '' });
  });
});
