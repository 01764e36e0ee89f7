import { readFileSync } from 'node:fs';
import type { Change } from '../edit/index.js';
import { decode } from '../project/encoding.js';
import { hunksBetween, type Hunk } from './hunks.js';
import { maskSecretLiterals } from './secret-literals.js';
import { maskSecrets } from './secrets.js';

const MASKED_NOTICE = '# A secret next to these edits is masked, so `git apply` will refuse them.';

/** The diff of changes that are not yet written. */
export function diffChanges(changes: readonly Change[]): string {
  return changes
    .map(({ file, text }) => {
      if (file.isNew) return diffFile(file.name, undefined, text);
      // A file's text lacks its byte-order mark, but to git that is part of the first line.
      const { charset, mark } = decode(readFileSync(file.path)).encoding;
      const start = charset === 'utf8' ? mark.toString() : '';
      const maskSource = (version: string): string =>
        start + maskSecretLiterals({ ...file, text: version.slice(start.length) });
      return diffFile(file.name, start + file.text, start + text, maskSource);
    })
    .join('');
}

/**
 * A unified diff that `git apply` takes. It has no `diff --git` line: with one, git would look for
 * the file from the repository's top, and not from the working directory.
 */
export function diffFile(
  name: string,
  before: string | undefined,
  after: string,
  maskSource = (text: string): string => text,
): string {
  const hunks = hunksBetween(before ?? '', after);
  const masked = new Map(
    [before ?? '', after].flatMap((text) => linesWithSecrets(text, maskSource(text))),
  );
  const holdsSecret = (line: string): boolean => masked.has(line.slice(1));
  const mask = (line: string): string =>
    line.charAt(0) + (masked.get(line.slice(1)) ?? line.slice(1));
  const body = hunks.map((hunk) => withoutSecretContext(hunk, holdsSecret)).flatMap(formatHunk);
  const lines = [
    ...(body.some(holdsSecret) ? [MASKED_NOTICE] : []),
    `--- ${before === undefined ? '/dev/null' : quote(`a/${name}`)}`,
    `+++ ${quote(`b/${name}`)}`,
    ...body.map(mask),
  ];
  return `${lines.join('\n')}\n`;
}

/** Each such line with its masked form. The text is masked whole: a key may be on an earlier line. */
function linesWithSecrets(text: string, partlyMasked: string): [string, string][] {
  const masked = maskSecrets(partlyMasked).split('\n');
  return text
    .split('\n')
    .map((line, index): [string, string] => [line, masked[index] ?? ''])
    .filter(([line, shown]) => line !== shown);
}

/** Drops context from either end, up to a line with a secret. */
function withoutSecretContext(hunk: Hunk, holdsSecret: (line: string) => boolean): Hunk {
  const { lines } = hunk;
  const isChange = (line: string): boolean => /^[+-]/.test(line);
  const firstChange = lines.findIndex(isChange);
  // git reads a hunk with no context after it as the end of the file, so one line must stay.
  const leastEnd = lines.findLastIndex(isChange) + 2;
  const start = lines.slice(0, firstChange).findLastIndex(holdsSecret) + 1;
  const secretAfter = lines.findIndex((line, index) => index >= leastEnd && holdsSecret(line));
  return {
    ...hunk,
    oldStart: hunk.oldStart + start,
    newStart: hunk.newStart + start,
    lines: lines.slice(start, secretAfter < 0 ? undefined : secretAfter),
  };
}

function formatHunk({ oldStart, newStart, lines }: Hunk): string[] {
  const range = (start: number, sign: string): string => {
    const length = lines.filter((line) => line[0] === ' ' || line[0] === sign).length;
    return `${sign}${length === 0 ? start - 1 : start},${length}`;
  };
  return [`@@ ${range(oldStart, '-')} ${range(newStart, '+')} @@`, ...lines];
}

/** As git writes a path: a tab ends one with spaces, and C quoting protects anything odder. */
function quote(path: string): string {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  const escaped = path.replace(/[\p{Cc}"\\]/gu, (odd) => [...Buffer.from(odd)].map(octal).join(''));
  if (escaped !== path) return `"${escaped}"`;
  return path.includes(' ') ? `${path}\t` : path;
}
