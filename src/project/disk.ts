import { closeSync, constants, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { decode, isBinary } from './encoding.js';
import { MAX_READ_BYTES, MEBIBYTE } from './limits.js';
import { ancestors } from './paths.js';

// A link may lead anywhere, and opening a named pipe would otherwise wait for its writer.
const READ_FLAGS = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

// One buffer serves nearly every file, so that reading a large tree leaves no garbage.
const scratch = Buffer.allocUnsafeSlow(MEBIBYTE);

/** As much as git looks at to tell a binary file. */
const SAMPLE_BYTES = 8000;

/** A regular file's decoded text. Throws if there is none to be had. */
export function readText(path: string): string {
  return read(path, false) ?? '';
}

/** Gives nothing for a binary file, of which only the start is read. */
export function readIfText(path: string): string | undefined {
  return read(path, true);
}

function read(path: string, mayBeBinary: boolean): string | undefined {
  const descriptor = openSync(path, READ_FLAGS);
  try {
    const sampled = mayBeBinary ? fill(descriptor, scratch, 0, SAMPLE_BYTES) : 0;
    if (mayBeBinary && isBinary(scratch.subarray(0, sampled))) return undefined;
    const length = fill(descriptor, scratch, sampled, scratch.length);
    return decode(length < scratch.length ? scratch.subarray(0, length) : readLarge(descriptor))
      .text;
  } finally {
    closeSync(descriptor);
  }
}

/** Reads on from `start` until the file or the room ends, and gives that position. */
function fill(descriptor: number, bytes: Buffer, start: number, end: number): number {
  let length = start;
  for (let count = 1; count > 0 && length < end; length += count)
    count = readSync(descriptor, bytes, length, end - length, length);
  return length;
}

/** Asking for a file's size costs more than reading most files, so only one that fills the buffer is asked. */
function readLarge(descriptor: number): Buffer {
  const stats = fstatSync(descriptor);
  if (!stats.isFile()) throw new Error('not a regular file');
  if (stats.size > MAX_READ_BYTES) throw new Error(`over ${MAX_READ_BYTES / MEBIBYTE} MiB`);
  const bytes = Buffer.allocUnsafeSlow(stats.size);
  return bytes.subarray(0, fill(descriptor, bytes, 0, stats.size));
}

/** For configuration, which a project may well lack: what cannot be read counts as absent. */
export function readOptionalText(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  try {
    return readText(path);
  } catch {
    return undefined;
  }
}

/** The root of the git work tree that holds a folder. */
export function repositoryRoot(folder: string): string | undefined {
  return ancestors(folder).find((ancestor) => existsSync(join(ancestor, '.git')));
}
