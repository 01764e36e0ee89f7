import { readSyntax } from '../project/parse/syntax.js';
import type { Change } from './change.js';
import { InvalidEditError } from './errors.js';

/** Parses a change's text, and throws `InvalidEditError` if it has a mistake that the file had not. */
export function verify({ file, text }: Change): void {
  const after = readSyntax({ ...file, text });
  if (after.problems.length === 0 && after.flaws.length === 0) return;

  const before = readSyntax(file);
  const unreadBefore = before.problems.map(({ start, end }) => file.text.slice(start, end));
  const broken = after.problems.find(
    ({ start, end }) => !unreadBefore.includes(text.slice(start, end)),
  );
  const mistake =
    broken?.reason ?? (after.flaws.length > before.flaws.length ? after.flaws.at(-1) : undefined);
  if (mistake) throw new InvalidEditError(file.name, `the edits would break it. ${mistake}`);
}
