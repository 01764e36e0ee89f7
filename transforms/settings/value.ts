import type { NodePath } from '../../src/ast/path.js';
import { listOf } from '../../src/edit/code/lists.js';
import {
  codeOf,
  enclosed,
  printString,
  quoted,
  tight,
  type Code,
  type Piece,
} from '../../src/edit/code/print.js';
import { styleAt } from '../../src/edit/code/style.js';
import { childRef, ref, type Ref } from '../../src/flow/ref.js';
import { HOLE } from '../../src/flow/values.js';
import { bindingOf } from '../../src/flow/variables.js';
import { wordsOf, type ListChange } from '../../src/plan/logins/lists.js';
import { Refusal } from '../../src/plan/refusal.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import { unique } from '../../src/project/collections.js';
import {
  calleeName,
  contains,
  endOf,
  is,
  isConcatenation,
  parentOf,
  receiverOf,
  sourceOf,
  startOf,
  stringOf,
  withoutCasts,
} from '../../src/syntax/nodes.js';
import { settingValues } from '../../src/trace/settings.js';
import { extended, freshValue, isListChange, type SettingChange } from './changes.js';
import { asJsxAttribute } from './members.js';
import { soleDefinition } from './ownership.js';

/** Changes the expression that gives a setting its value. */
export function writeValue(rewrite: Rewrite, value: Ref, change: SettingChange): void {
  const inPlace = (): void =>
    isListChange(change)
      ? extendList(rewrite, value, change)
      : replace(rewrite, value.path, change.value(value.path));
  const definition = soleDefinition(value.path);
  if (!definition) return inPlace();
  rewrite.draft.firstOf(() => writeValue(rewrite, ref(definition, value.frame), change), inPlace);
}

function replace({ draft }: Rewrite, path: NodePath, pieces: readonly Piece[]): void {
  const text = printString(pieces, styleAt(path));
  draft.replace(path, is(parentOf(path), 'JSXAttribute') ? asJsxAttribute(text) : text);
}

function extendList(rewrite: Rewrite, value: Ref, change: ListChange): void {
  const { flow, draft } = rewrite;
  const bare = ref(withoutCasts(value.path), value.frame);
  const { path } = bare;
  if (stringOf(path) !== undefined) {
    // Words are only added, so the escapes in the literal's source can stay as they are.
    return draft.edit(
      path,
      startOf(path) + 1,
      endOf(path) - 1,
      extended(sourceOf(path).slice(1, -1), change),
    );
  }
  if (is(path, 'ConditionalExpression')) {
    for (const branch of ['consequent', 'alternate'])
      writeValue(rewrite, childRef(bare, branch), change);
    return;
  }
  if (flow.values(value).every(({ kind }) => kind === 'primitive')) {
    return replace(rewrite, value.path, freshValue(change, path));
  }
  const lists = settingValues(flow, value);
  const missing = change.add.filter((word) => !lists.every((list) => wordsOf(list).includes(word)));
  if (missing.length === 0) return;
  if (change.name === 'scope') return appendWords(rewrite, bare, missing, change);

  const [only, ...others] = unique(lists.map((list) => extended(list, change)));
  if (only === undefined || others.length > 0 || lists.includes(HOLE))
    throw new Refusal('options-unseen', path);
  replace(rewrite, value.path, [only]);
}

function appendWords(
  rewrite: Rewrite,
  value: Ref,
  words: readonly string[],
  { fallback, isArray }: ListChange,
): void {
  const { draft } = rewrite;
  const { path } = value;
  const array = arrayOfWords(rewrite, value);
  if (array) for (const word of words) draft.append(listOf(array), quoted(word, array));
  else if (isArray || isSharedArray(rewrite, value))
    replace(rewrite, path, [
      tight(
        `${enclosed(codeOf(path))}.concat(${words.map((word) => quoted(word, path)).join(', ')})`,
      ),
    ]);
  else if (is(path, 'TemplateLiteral')) draft.insert(path, endOf(path) - 1, ` ${words.join(' ')}`);
  else replace(rewrite, path, [orDefault(rewrite, value, fallback), ` ${words.join(' ')}`]);
}

/** An array that is written elsewhere, and may serve other logins too. */
function isSharedArray({ flow }: Rewrite, value: Ref): boolean {
  const values = flow.values(value);
  return (
    values.length > 0 &&
    values.every(
      (one) =>
        one.kind === 'object' &&
        is(one.at.path, 'ArrayExpression') &&
        !contains(value.path, one.at.path),
    )
  );
}

/** The array of `['openid'].join(' ')`, or one that the SDK joins. */
function arrayOfWords(rewrite: Rewrite, value: Ref): NodePath | undefined {
  const { flow } = rewrite;
  if (isSharedArray(rewrite, value)) return undefined;
  const joined = calleeName(value.path) === 'join' ? receiverOf(value.path) : undefined;
  if (is(joined, 'ArrayExpression')) return joined;
  const literal = flow.values(value).find((one) => one.kind === 'object')?.at.path;
  if (!literal || (is(literal, 'ArrayExpression') && contains(value.path, literal))) return literal;
  throw new Refusal('options-unseen', value.path);
}

/** A value that is missing at run time used to leave the SDK's default in force. */
function orDefault({ flow }: Rewrite, value: Ref, fallback: string): Code {
  const { path } = value;
  const isSurelySet =
    isConcatenation(path) ||
    is(bindingOf(path)?.path, 'AssignmentPattern') ||
    is(path, 'LogicalExpression') ||
    flow.values(value).every(({ kind }) => kind === 'text');
  if (isSurelySet) return codeOf(path);
  return { code: `${enclosed(codeOf(path))} || ${quoted(fallback, path)}`, isTight: false };
}
