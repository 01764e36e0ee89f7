import type { NodePath } from '@babel/traverse';
import { holdersOf } from '../../flow/forward.js';
import { isSpread } from '../../flow/properties.js';
import { childRef, ref, type Call, type Ref } from '../../flow/ref.js';
import {
  calleeName,
  child,
  contains,
  endOf,
  is,
  isCall,
  isConcatenation,
  isMember,
  keyOf,
  parentOf,
  sourceOf,
  startOf,
  stringOf,
  withoutCasts,
} from '../../flow/syntax.js';
import { textsOf } from '../../flow/text.js';
import { HOLE, render } from '../../flow/values.js';
import { scriptOf } from '../../project/script.js';
import { insertBefore, keyLike } from '../code/insert.js';
import { BREAK, indented, listOf } from '../code/lists.js';
import {
  codeOf,
  enclosed,
  printMerged,
  printObject,
  printString,
  type Piece,
} from '../code/print.js';
import { isPure, meansTheSameAt } from '../code/reach.js';
import { indentAt, newlineAt, startsLine, styleAt } from '../code/style.js';
import { Refusal } from '../refusal.js';
import type { Rewrite } from '../tokens/context.js';
import { extended, wordsOf, type Change, type ListChange } from './changes.js';

/** A change, and the keys that lead to its setting. */
export interface Placed {
  readonly path: readonly string[];
  readonly change: Change;
}

/** Writes settings into option objects, without touching an object that something else uses. */
export class OptionsWriter {
  constructor(
    private readonly rewrite: Rewrite,
    /** The calls that are changing alike, and so may share an object. */
    private readonly users: readonly NodePath[],
  ) {}

  writeArgument({ site, args }: Call, index: number, changes: readonly Placed[]): void {
    const { draft, flow } = this.rewrite;
    const options = args[index];
    const isCallback = options && flow.values(options).some(({ kind }) => kind === 'function');
    if (options && !isCallback) return this.write(options, changes);
    const text = this.block(this.members(changes, site.path), site.path);
    if (options) return insertBefore(draft, options.path, text);
    if (args.length < index) throw new Refusal('options-unseen', site.path);
    draft.append(listOf(site.path), text);
  }

  write(object: Ref, changes: readonly Placed[]): void {
    const homes = this.homesOf(object);
    if (!homes) return this.wrap(object, changes);
    for (const home of homes) {
      for (const [key, inner] of groups(changes)) this.writeKey(object, home, key, inner);
    }
  }

  /** The literals to add to, if the object is ours to edit. */
  private homesOf(object: Ref): Ref[] | undefined {
    const values = this.rewrite.flow.values(object).filter(({ kind }) => kind !== 'primitive');
    const literals = values.flatMap((value) => {
      const last = value.kind === 'merged' ? value.sources.at(-1) : undefined;
      return value.kind === 'object'
        ? [value.at]
        : last && is(last.path, 'ObjectExpression')
          ? [last]
          : [];
    });
    const isEditable =
      literals.length > 0 &&
      literals.length === values.length &&
      literals.every(({ path }) => contains(object.path, path) || this.isOurs(path));
    return isEditable ? literals : undefined;
  }

  /** Whether nothing but the changing logins gets the literal, or reads a setting from it. */
  private isOurs(literal: NodePath, depth = 0): boolean {
    if (depth > 3 || !scriptOf(literal).file.writable) return false;
    if (this.users.some((user) => contains(user, literal))) return true;
    const isSafe = holdersOf(this.rewrite.flow, literal).every((holder) => {
      const parent = parentOf(holder);
      if (this.users.includes(parent)) return true;
      if (holder.key === 'object')
        return (
          parent.key === 'left' ||
          !/^(?:audience|scope|response_?type|auth|params)$/i.test(keyOf(parent) ?? '')
        );
      if (isSpread(parent))
        return this.users.includes(parentOf(parent)) || this.isOurs(parentOf(parent), depth + 1);
      if (holder.listKey !== 'arguments') return true;
      const isPassedOn =
        holdersOf(this.rewrite.flow, literal).includes(parent) ||
        this.rewrite.flow
          .values(childRef(ref(parent), 'callee'))
          .some(({ kind }) => kind === 'function' || kind === 'class');
      return (
        isPassedOn ||
        (/^(?:assign|extend|merge)$/.test(calleeName(parent) ?? '') &&
          this.isOurs(parent, depth + 1))
      );
    });
    const outer = literal.key === 'value' ? parentOf(parentOf(literal)) : undefined;
    const isSettingsGroup =
      outer &&
      /^(?:auth|params|options|authParams|authorizationParam\w+)$/.test(
        keyOf(parentOf(literal)) ?? '',
      );
    return isSafe && (!isSettingsGroup || this.isOurs(outer, depth + 1));
  }

  private writeKey(object: Ref, home: Ref, key: string, changes: readonly Placed[]): void {
    const { flow } = this.rewrite;
    const [{ path: rest = [], change } = {}] = changes;
    if (!change) return;
    const others = (this.homesOf(object) ?? []).filter(
      (other) => other !== home && other.path !== home.path,
    );
    const current = flow
      .propertyRefs(object, key)
      .filter(({ path }) => !others.some((other) => contains(other.path, path)));
    const isEditable = ({ path }: Ref): boolean =>
      contains(home.path, path) || path.key === 'right' || this.isOurs(parentOf(parentOf(path)));

    if (current.length > 0 && current.every(isEditable)) {
      for (const value of current) {
        if (rest.length > 0) this.write(value, changes);
        else this.rewriteValue(value, change);
      }
    } else if (current.length === 0) this.add(home.path, key, this.valueOf(changes, home.path));
    else
      this.add(
        home.path,
        key,
        this.overridden(current, changes, spreadMember(home, key), home.path),
      );
  }

  /** Gives the call a copy of an object that is shared, or cannot be seen. */
  private wrap(object: Ref, changes: readonly Placed[]): void {
    const { path } = object;
    const isEmpty = this.rewrite.flow.values(object).every(({ kind }) => kind === 'primitive');
    const text =
      isEmpty && isPure(path) && !is(path, 'Identifier')
        ? this.block(this.members(changes, path), path)
        : this.merged(enclosed(codeOf(path)), [object], changes, path);
    this.rewrite.draft.replace(path, indented(text, indentAt(path), newlineAt(path)));
  }

  private merged(
    base: string,
    objects: readonly Ref[],
    changes: readonly Placed[],
    at: NodePath,
  ): string {
    const members = groups(changes).map(([key, inner]) => {
      const current = objects.flatMap((object) => this.rewrite.flow.propertyRefs(object, key));
      const value =
        current.length === 0
          ? this.valueOf(inner, at)
          : this.overridden(
              current,
              inner,
              isPure(at) || !isCall(at) ? `${base}.${key}` : undefined,
              at,
            );
      return `${key}: ${value}`;
    });
    return printMerged(base, members, at);
  }

  /** The value that replaces one inherited from elsewhere, which `inherited` reads. */
  private overridden(
    current: readonly Ref[],
    changes: readonly Placed[],
    inherited: string | undefined,
    at: NodePath,
  ): string {
    const [{ path = [], change } = {}] = changes;
    if (path.length === 0 && change && !('add' in change && change.name === 'scope'))
      return this.valueOf(changes, at);
    if (inherited === undefined || !change) throw new Refusal('options-unseen', at);
    if (path.length > 0 || !('add' in change)) return this.merged(inherited, current, changes, at);
    return this.print([{ code: inherited, isTight: true }, ` ${change.add.join(' ')}`], at);
  }

  rewriteValue(value: Ref, change: Change): void {
    const { draft, flow } = this.rewrite;
    const { path } = value;
    const replace = (pieces: readonly Piece[]): void =>
      draft.replace(path, this.printIn(pieces, path));
    if (change.name === 'flag') return draft.replace(path, 'true');
    if (change.name === 'audience') return replace(change.value(path));

    const bare = withoutCasts(path);
    const spelled = stringOf(bare);
    if (spelled !== undefined)
      return draft.edit(
        bare,
        startOf(bare) + 1,
        endOf(bare) - 1,
        extendedSource(sourceOf(bare).slice(1, -1), change),
      );
    if (is(bare, 'ConditionalExpression')) {
      return ['consequent', 'alternate'].forEach((key) =>
        this.rewriteValue(ref(child(bare, key), value.frame), change),
      );
    }
    const isUnset = flow.values(value).every(({ kind }) => kind === 'primitive');
    const lists = textsOf(flow, value).map(render);
    if (isUnset) return replace([extended(change.fallback, change)]);
    const missing = change.add.filter(
      (word) => !lists.every((list) => wordsOf(list).includes(word)),
    );
    if (missing.length === 0) return;
    if (change.name === 'responseType')
      return replace([
        onlyValue(
          lists.map((list) => (list.includes(HOLE) ? HOLE : extended(list, change))),
          path,
        ),
      ]);

    const list = flow.values(value).find((one) => one.kind === 'object');
    const joined =
      calleeName(bare) === 'join' && is(child(child(bare, 'callee'), 'object'), 'ArrayExpression')
        ? child(child(bare, 'callee'), 'object')
        : list?.kind === 'object'
          ? list.at.path
          : undefined;
    if (joined && contains(path, joined))
      return missing.forEach((word) => draft.append(listOf(joined), this.print([word], joined)));
    if (joined) throw new Refusal('options-unseen', path);
    if (is(bare, 'TemplateLiteral'))
      return draft.insert(bare, endOf(bare) - 1, ` ${missing.join(' ')}`);
    // A value that cannot be seen may be missing, and then the SDK's default applied.
    const mayBeUnset =
      lists.includes(HOLE) &&
      !isConcatenation(bare) &&
      !is(bare, 'LogicalExpression') &&
      change.fallback !== '';
    const kept = mayBeUnset
      ? {
          code: `${enclosed(codeOf(bare))} || ${this.print([change.fallback], path)}`,
          isTight: false,
        }
      : codeOf(bare);
    replace([kept, ` ${missing.join(' ')}`]);
  }

  private add(home: NodePath, key: string, value: string): void {
    const { draft } = this.rewrite;
    const list = listOf(home);
    const isJsx = is(home, 'JSXOpeningElement');
    const isOnOneLine = list.items.length > 0 && !list.items.some(startsLine);
    const fitted = isOnOneLine ? onOneLine(value, home) : value;
    const text = isJsx ? `${key}=${asAttribute(fitted)}` : `${keyLike(home, key)}: ${fitted}`;
    // The audience reads best in front of the scope; it must not go in front of a spread.
    const scope =
      key === 'audience' ? list.items.find((item) => keyOf(item) === 'scope') : undefined;
    const isOverridable = scope && list.items.slice(Number(scope.key)).some(isSpread);
    if (scope && !isOverridable) insertBefore(draft, scope, text);
    else draft.append(list, text);
  }

  private members(changes: readonly Placed[], at: NodePath): string[] {
    const isJson = scriptOf(at).file.kind === 'json';
    return groups(changes).map(
      ([key, inner]) => `${isJson ? `"${key}"` : key}: ${this.valueOf(inner, at)}`,
    );
  }

  private valueOf(changes: readonly Placed[], at: NodePath): string {
    const [{ path = [], change } = {}] = changes;
    if (path.length > 0 || !change) return this.block(this.members(changes, at), at);
    if (change.name === 'flag') return 'true';
    return this.print(
      change.name === 'audience' ? change.value(at) : [extended(change.fallback, change)],
      at,
    );
  }

  private block(members: readonly string[], at: NodePath): string {
    const { indent } = styleAt(at);
    const inner = members.join(`,${BREAK}`);
    return inner.includes(BREAK)
      ? `{${BREAK}${indent}${inner.replaceAll(BREAK, BREAK + indent)}${BREAK}}`
      : printObject(members, at);
  }

  private print(pieces: readonly Piece[], at: NodePath): string {
    return printString(pieces, styleAt(at));
  }

  /** Prints a value to go where `path` is, which in JSX may need braces. */
  private printIn(pieces: readonly Piece[], path: NodePath): string {
    const text = this.print(pieces, path);
    return is(parentOf(path), 'JSXAttribute') ? asAttribute(text) : text;
  }
}

function groups(changes: readonly Placed[]): [key: string, inner: Placed[]][] {
  const keys = [...new Set(changes.map(({ path: [key = ''] }) => key))];
  return keys.map((key) => [
    key,
    changes
      .filter(({ path }) => path[0] === key)
      .map(({ path, change }) => ({ path: path.slice(1), change })),
  ]);
}

/** Escapes in the literal's source stay as they are, because words are only added. */
function extendedSource(source: string, change: ListChange): string {
  return extended(
    source,
    source === '' ? { ...change, add: [...wordsOf(change.fallback), ...change.add] } : change,
  );
}

function onlyValue(values: readonly string[], at: NodePath): string {
  const [value = HOLE] = values;
  if (value === HOLE || values.some((other) => other !== value))
    throw new Refusal('options-unseen', at);
  return value;
}

/** `defaults.scope`, for an object that takes its members from `defaults` alone. */
function spreadMember(home: Ref, key: string): string | undefined {
  const spreads = listOf(home.path)
    .items.filter(isSpread)
    .map((spread) => child(spread, 'argument'));
  const merged =
    home.path.listKey === 'arguments' &&
    /^(?:assign|extend|merge)$/.test(calleeName(parentOf(home.path)) ?? '')
      ? listOf(parentOf(home.path)).items.filter(
          (source) => source !== home.path && sourceOf(source) !== '{}',
        )
      : [];
  const [source, ...others] = [...spreads, ...merged];
  const isReadable =
    source &&
    others.length === 0 &&
    isPure(source) &&
    (is(source, 'Identifier') || isMember(source)) &&
    meansTheSameAt(source, home.path);
  return isReadable ? `${sourceOf(source)}.${key}` : undefined;
}

function onOneLine(value: string, at: NodePath): string {
  const { padding } = styleAt(at);
  return value
    .replace(/\{\n\v[ \t]*/g, `{${padding}`)
    .replace(/\n\v[ \t]*\}/g, `${padding}}`)
    .replace(/\n\v[ \t]*/g, ' ');
}

function asAttribute(value: string): string {
  return /^['"][^'"\\&]*['"]$/.test(value) ? `"${value.slice(1, -1)}"` : `{${value}}`;
}
