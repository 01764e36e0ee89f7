import type { NodePath } from '../../ast/path.js';
import { Refusal, tooComplex } from '../../plan/refusal.js';
import type { TextEdit } from '../../plan/types.js';
import { scriptOf } from '../../project/script.js';
import type { SourceFile } from '../../project/types.js';
import { endOf, is, isShorthand, keyOf, parentOf, sourceOf, startOf } from '../../syntax/nodes.js';
import { splice } from '../splice.js';
import { appendEdits, type List } from './lists.js';

/** A node and the source to put in its place. */
export type Replacement = readonly [path: NodePath, text: string];

interface Appended {
  readonly list: List;
  readonly text: string;
  readonly purpose: string;
}

interface Closing {
  readonly enclosed: NodePath;
  readonly offset: number;
  readonly text: string;
}

/** A variable that the edits declare, and the one that it is named after. */
export interface NewName {
  readonly scope: NodePath;
  readonly name: string;
  readonly original: string;
}

/** The edits of a migration in the making, which can be tried and taken back. */
export class Draft {
  private readonly edits: TextEdit[] = [];
  /** Additions to the end of a list wait, because the commas depend on how many there are. */
  private readonly appended: Appended[] = [];
  private readonly closings: Closing[] = [];
  private readonly memory = new Map<unknown, string>();
  readonly newNames: NewName[] = [];

  edit(inFileOf: NodePath, start: number, end: number, text: string): void {
    const { file } = scriptOf(inFileOf);
    if (!file.writable) throw new Refusal('outside-paths', inFileOf);
    if (!this.editFile(file, start, end, text)) tooComplex(inFileOf);
  }

  /** The same in a file that is not parsed. Returns false where another edit is in the way. */
  editFile(file: SourceFile, start: number, end: number, text: string): boolean {
    const sameFile = this.edits.filter((other) => other.file === file);
    const isSame = (other: TextEdit): boolean =>
      other.start === start && other.end === end && other.text === text;
    if (text === file.text.slice(start, end) || sameFile.some(isSame)) return true;
    if (sameFile.some((other) => other.start < end && start < other.end)) return false;
    this.edits.push({ file, start, end, text });
    return true;
  }

  create(file: SourceFile, text: string): void {
    this.edits.push({ file, start: 0, end: 0, text });
  }

  insert(inFileOf: NodePath, offset: number, text: string): void {
    this.edit(inFileOf, offset, offset, text);
  }

  replace(path: NodePath, text: string): void {
    const [start, end, trimmed] = narrowed(path, keepingKey(path, text));
    this.edit(path, start, end, trimmed);
  }

  /** Ends a bracket around `enclosed`: once, and after all else that is inserted at that place. */
  close(enclosed: NodePath, offset: number, text: string): void {
    if (!this.closings.some((other) => other.enclosed === enclosed))
      this.closings.push({ enclosed, offset, text });
  }

  /** The same text joins a list once, unless it comes for another `purpose`. */
  append(list: List, text: string, purpose = text): void {
    if (!scriptOf(list.owner).file.writable) throw new Refusal('outside-paths', list.owner);
    const isKnown = this.appended.some(
      (other) => other.list.owner === list.owner && other.purpose === purpose,
    );
    if (!isKnown) this.appended.push({ list, text, purpose });
  }

  /** Whether some of a node's own text is replaced. */
  changes(path: NodePath): boolean {
    const { file } = scriptOf(path);
    return this.edits.some(
      (edit) => edit.file === file && edit.start < endOf(path) && startOf(path) < edit.end,
    );
  }

  recall(key: unknown): string | undefined {
    return this.memory.get(key);
  }

  remember(key: unknown, value: string): string {
    this.memory.set(key, value);
    return value;
  }

  /** Does something the first time that it is asked for. */
  once(key: unknown, make: () => string): string {
    return this.recall(key) ?? this.remember(key, make());
  }

  /** The first way that works; the edits of those that do not are taken back. */
  firstOf<T>(first: () => T, ...fallbacks: (() => T)[]): T {
    const restore = this.checkpoint();
    try {
      return first();
    } catch (error) {
      const [next, ...rest] = fallbacks;
      if (!(error instanceof Refusal) || !next) throw error;
      restore();
      try {
        return this.firstOf(next, ...rest);
      } catch (later) {
        if (!(later instanceof Refusal)) throw later;
        throw later.reason === error.reason && later.detail && !error.detail ? later : error;
      }
    }
  }

  finish(): TextEdit[] {
    const lists = new Map(this.appended.map(({ list }) => [list.owner, list]));
    const additions = [...lists.values()].flatMap((list) =>
      appendEdits(
        list,
        this.appended.filter((one) => one.list.owner === list.owner).map(({ text }) => text),
      ),
    );
    const closings = this.closings
      .toSorted((a, b) => startOf(b.enclosed) - startOf(a.enclosed))
      .map(({ enclosed, offset, text }) => ({
        file: scriptOf(enclosed).file,
        start: offset,
        end: offset,
        text,
      }));
    // At one offset, an import goes ahead of a helper that was added earlier.
    const rank = ({ text }: TextEdit): number => (/^\s*import /.test(text) ? 0 : 1);
    return [...this.edits.toSorted((a, b) => rank(a) - rank(b)), ...closings, ...additions];
  }

  /** Everything only grows, so cutting each list back undoes all that came later. */
  private checkpoint(): () => void {
    const lists: unknown[][] = [this.edits, this.appended, this.closings, this.newNames];
    const lengths = lists.map(({ length }) => length);
    const { size } = this.memory;
    return () => {
      lists.forEach((list, index) => list.splice(lengths[index] ?? 0));
      for (const key of [...this.memory.keys()].slice(size)) this.memory.delete(key);
    };
  }
}

/** A node's source with some nodes inside it replaced. */
export function rewritten(path: NodePath, replacements: readonly Replacement[]): string {
  const offset = startOf(path);
  const edits = new Map(
    replacements.map(([inner, text]) => [
      startOf(inner),
      {
        start: startOf(inner) - offset,
        end: endOfName(inner) - offset,
        text: inner === path ? text : keepingKey(inner, text),
      },
    ]),
  );
  return splice(sourceOf(path), [...edits.values()]);
}

/** An identifier's range takes in its type annotation, which a new name must leave alone. */
function endOfName(path: NodePath): number {
  return path.node.type === 'Identifier' ? startOf(path) + path.node.name.length : endOf(path);
}

/** `{ idToken }` must become `{ idToken: accessToken }`. */
function keepingKey(path: NodePath, text: string): string {
  const holder =
    is(parentOf(path), 'AssignmentPattern') && path.key === 'left' ? parentOf(path) : path;
  const property = parentOf(holder);
  const key = holder.key === 'value' && isShorthand(property) ? keyOf(property) : undefined;
  return key === undefined || key === text || text.startsWith(KEYED)
    ? text.replace(KEYED, '')
    : `${key}: ${text}`;
}

/** Marks a replacement for a shorthand property that brings its own key. */
const KEYED = '\0';

export const withOwnKey = (text: string): string => KEYED + text;

/** Only the words that differ are replaced, so that other edits fit in the same node. */
function narrowed(path: NodePath, text: string): [start: number, end: number, text: string] {
  const words = (source: string): string[] => source.match(/[\w$]+|[^]/g) ?? [];
  const [before, after] = [
    words(sourceOf(path).slice(0, endOfName(path) - startOf(path))),
    words(text),
  ];
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const start = startOf(path) + before.slice(0, head).join('').length;
  const middle = (all: string[]): string => all.slice(head, all.length - tail).join('');
  return [start, start + middle(before).length, middle(after)];
}
