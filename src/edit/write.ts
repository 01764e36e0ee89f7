import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { decode, encode } from '../project/encoding.js';
import { describeError } from '../project/errors.js';
import type { SourceFile } from '../project/types.js';
import { mergeChanges, type Change } from './change.js';
import { WriteError } from './errors.js';
import { withSignalsHeld } from './signals.js';

/** A change that has been checked against the disk, with the names of its two spare files. */
interface Replacement {
  readonly file: SourceFile;
  /** Absent for a file that is to be created. */
  readonly old?: { readonly stats: fs.Stats; readonly bytes: Buffer };
  readonly newBytes: Buffer;
  readonly draft: string;
  readonly backup: string;
}

/**
 * Writes all of the changes or none, each in its file's own encoding and mode. Everything that
 * needs room on the disk happens first, beside the files; only renames follow, and undo.
 * Rejects with `WriteError`, or with `ConflictError` if two changes of one file differ.
 */
export async function writeChanges(changes: readonly Change[]): Promise<void> {
  const replacements = mergeChanges(changes).flatMap(
    (change) => on(change.file, () => prepare(change)) ?? [],
  );
  const [first] = replacements;
  if (!first) return;

  await withSignalsHeld(async (wasInterrupted) => {
    const spares = new Set(replacements.flatMap(({ draft, backup }) => [draft, backup]));
    try {
      for (const replacement of replacements) on(replacement.file, () => stage(replacement));
      if (await wasInterrupted()) throw new WriteError(first.file.name, 'writing was interrupted');
      commit(replacements, spares);
    } finally {
      for (const spare of spares) fs.rmSync(spare, { force: true });
    }
  });
}

/** Nothing, if the file has the new text already, as when another app that shares it went first. */
function prepare({ file, text }: Change): Replacement | undefined {
  if (!file.writable) throw new Error('it lies outside the given paths');
  // The file's own name may be as long as a name can be.
  const spare = join(dirname(file.path), `.auth0-token-codemod-${randomBytes(6).toString('hex')}`);
  const spares = { draft: `${spare}.new`, backup: `${spare}.old` };
  if (file.isNew && !exists(file)) return { file, newBytes: Buffer.from(text), ...spares };

  const stats = fs.lstatSync(file.path);
  if (!stats.isFile()) throw new Error('it is no longer a regular file');
  // A rename would replace a read-only file all the same, and root may write to anything.
  if ((stats.mode & 0o222) === 0) throw new Error('it is read-only');
  fs.accessSync(file.path, fs.constants.W_OK);

  const oldBytes = fs.readFileSync(file.path);
  const { text: current, encoding } = decode(oldBytes);
  if (current === text) return undefined;
  if (file.isNew) throw new Error('a file of this name is in the way');
  if (current !== file.text) throw new Error('it has changed since it was read');
  const newBytes = encode(text, encoding);
  if (!newBytes) throw new Error('its encoding cannot hold the new text; save it as UTF-8');
  return { file, old: { stats, bytes: oldBytes }, newBytes, ...spares };
}

const exists = ({ path }: SourceFile): boolean =>
  fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;

function stage({ old, newBytes, draft, backup }: Replacement): void {
  if (!old) {
    // A new file belongs to its folder's owner, and is as open as the folder.
    const { mode, uid, gid } = fs.statSync(dirname(draft));
    return create(draft, newBytes, { mode: mode & 0o664, uid, gid });
  }
  create(draft, newBytes, old.stats);
  create(backup, old.bytes, old.stats);
  fs.utimesSync(backup, old.stats.atime, old.stats.mtime);
}

function create(
  path: string,
  bytes: Buffer,
  { mode, uid, gid }: Pick<fs.Stats, 'mode' | 'uid' | 'gid'>,
): void {
  fs.writeFileSync(path, bytes, { flag: 'wx', mode: 0o600, flush: true });
  // Only root can give a file away, and it is root, in a container, that would take them all.
  if (process.getuid?.() === 0) fs.chownSync(path, uid, gid);
  fs.chmodSync(path, mode);
}

function commit(replacements: readonly Replacement[], spares: Set<string>): void {
  const done: Replacement[] = [];
  try {
    for (const replacement of replacements) {
      on(replacement.file, () => replace(replacement));
      done.push(replacement);
    }
  } catch (error) {
    const stuck = done.filter((replacement) => !restore(replacement));
    const [first] = stuck;
    if (!first) throw error;
    for (const { backup } of stuck) spares.delete(backup);
    const kept = stuck.map(({ file, backup }) => `${file.name} from ${backup}`).join(', ');
    throw new WriteError(first.file.name, `a failed write could not be undone; restore ${kept}`, {
      cause: error,
    });
  }
}

function replace({ file, old, draft }: Replacement): void {
  if (old ? !fs.readFileSync(file.path).equals(old.bytes) : exists(file)) {
    throw new Error('it has changed since it was read');
  }
  fs.renameSync(draft, file.path);
}

function restore({ file, old, backup }: Replacement): boolean {
  try {
    if (old) fs.renameSync(backup, file.path);
    else fs.rmSync(file.path);
    return true;
  } catch {
    return false;
  }
}

/** Runs a step, and names the file in whatever goes wrong. */
function on<Result>(file: SourceFile, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw new WriteError(file.name, describeError(error), { cause: error });
  }
}
