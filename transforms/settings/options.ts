import type { NodePath } from '../../src/ast/path.js';
import { insertBefore, keyLike } from '../../src/edit/code/insert.js';
import { indented, listOf } from '../../src/edit/code/lists.js';
import { codeOf, enclosed, printMerged, printString, tight } from '../../src/edit/code/print.js';
import { indentAt, newlineAt, startsLine, styleAt } from '../../src/edit/code/style.js';
import type { Flow } from '../../src/flow/flow.js';
import type { Call, Ref } from '../../src/flow/ref.js';
import { isText, render, type Value } from '../../src/flow/values.js';
import { Refusal } from '../../src/plan/refusal.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import {
  child,
  operatorOf,
  optionalChild,
  contains,
  is,
  isCall,
  isSpread,
  keyOf,
  parentOf,
  sourceOf,
} from '../../src/syntax/nodes.js';
import { isRepeatable } from '../management-token/repeatable.js';
import { isListChange } from './changes.js';
import {
  asJsxAttribute,
  onOneLine,
  printBlock,
  printNewObject,
  printNewValue,
  type Member,
} from './members.js';
import { Ownership, spreadSource } from './ownership.js';
import { writeValue } from './value.js';

/** Writes settings into option objects, without touching an object that something else uses. */
export class OptionsWriter {
  private readonly ownership: Ownership;

  /** `users` are the calls that are changing alike. */
  constructor(
    private readonly rewrite: Rewrite,
    users: readonly NodePath[],
  ) {
    this.ownership = new Ownership(rewrite.flow, users);
  }

  writeArgument({ site, args }: Call, index: number, members: readonly Member[]): void {
    const { draft, flow } = this.rewrite;
    const given = args[index];
    const isCallback = given && flow.values(given).some(({ kind }) => kind === 'function');
    if (given && !isCallback) return this.write(given, members);
    if (args.length < index) throw new Refusal('options-unseen', site.path);
    const options = printNewObject(members, site.path);
    if (given) insertBefore(draft, given.path, options);
    else draft.append(listOf(site.path), options);
  }

  write(object: Ref, members: readonly Member[]): void {
    const homes = this.homesOf(object);
    if (!homes) return this.wrap(object, members);
    for (const home of homes) {
      const alternatives = homes.filter((other) => other !== home);
      const isElsewhere = ({ path }: Ref): boolean =>
        alternatives.some((other) => contains(other, path));
      for (const member of members) {
        const current = this.rewrite.flow
          .propertyRefs(object, member.key)
          .filter((at) => !isElsewhere(at));
        this.writeMember(home, member, current);
      }
    }
  }

  /** The literals to add to, if the object is ours to edit. */
  private homesOf(object: Ref): NodePath[] | undefined {
    // A module that exports one object counts as that object and as itself.
    const values = this.rewrite.flow
      .values(object)
      .filter(({ kind }) => kind !== 'primitive' && kind !== 'module');
    const literals = values.flatMap((value) => lastLiteralOf(value) ?? []);
    const isOurs = (literal: NodePath): boolean =>
      contains(object.path, literal) || this.ownership.owns(literal);
    const isEditable =
      literals.length > 0 && literals.length === values.length && literals.every(isOurs);
    return isEditable ? [...new Set(literals)] : undefined;
  }

  private writeMember(home: NodePath, member: Member, current: readonly Ref[]): void {
    const { key } = member;
    const isInherited = member.change && isListChange(member.change) && member.change.isInherited;
    if (current.length === 0)
      return isInherited ? undefined : this.add(home, key, printNewValue(member, home));
    const isEditable = ({ path }: Ref): boolean =>
      contains(home, path) || path.key === 'right' || this.ownership.owns(parentOf(parentOf(path)));
    if (!current.every(isEditable)) {
      const base = spreadSource(home);
      return this.add(home, key, this.printOverride(member, current, base && sourceOf(base), home));
    }
    for (const value of current.filter((one) => !isIdleOverride(this.rewrite.flow, one, home))) {
      if (member.change) writeValue(this.rewrite, value, member.change);
      else this.write(value, member.inner);
    }
    // What is only set in some runs needs a value for the others.
    if (!isInherited && current.every(({ path }) => isConditional(path, home))) {
      this.add(home, key, printNewValue(member, home), listOf(home).items.find(isSpread));
    }
  }

  /** Gives the call a copy of an object that is shared, or cannot be seen. */
  private wrap(object: Ref, members: readonly Member[]): void {
    const { path } = object;
    // Auth.js also takes a URL where its options go, and a string cannot be spread.
    if (isSpread(path) || this.rewrite.flow.strings(object).length > 0)
      throw new Refusal('options-unseen', path);
    const isNothing = is(path, 'NullLiteral') || sourceOf(path) === 'undefined';
    const text = isNothing
      ? printNewObject(members, path)
      : this.printCopy(enclosed(codeOf(path)), [object], members, path);
    this.rewrite.draft.replace(path, indented(text, indentAt(path), newlineAt(path)));
  }

  private printCopy(
    base: string,
    objects: readonly Ref[],
    members: readonly Member[],
    at: NodePath,
  ): string {
    const readable = isCall(at) && !isRepeatable(this.rewrite.flow, at) ? undefined : base;
    const printed = members.map((member) => {
      const current = objects.flatMap((object) =>
        this.rewrite.flow.propertyRefs(object, member.key),
      );
      const value =
        current.length === 0
          ? printNewValue(member, at)
          : this.printOverride(member, current, readable, at);
      return `${member.key}: ${value}`;
    });
    const spread = `...${base}`;
    return printMerged(base, [], at).includes(spread)
      ? printBlock([spread, ...printed], at)
      : `Object.assign({}, ${base}, ${printBlock(printed, at)})`;
  }

  /** The value that replaces one which is inherited from `base`. */
  private printOverride(
    member: Member,
    current: readonly Ref[],
    base: string | undefined,
    at: NodePath,
  ): string {
    const inherited = (): string => {
      if (base === undefined) throw new Refusal('options-unseen', at);
      return `${base}.${member.key}`;
    };
    if (!member.change) return this.printCopy(inherited(), current, member.inner, at);
    const { change } = member;
    if (change.name !== 'scope') return printNewValue(member, at);
    if (change.isArray) throw new Refusal('options-unseen', at);
    return printString([tight(inherited()), ` ${change.add.join(' ')}`], styleAt(at));
  }

  private add(home: NodePath, key: string, value: string, before = placeFor(home, key)): void {
    const { draft } = this.rewrite;
    const list = listOf(home);
    const isOnOneLine = list.items.length > 0 && !list.items.some(startsLine);
    const fitted = isOnOneLine ? onOneLine(value, home) : value;
    const text = is(home, 'JSXOpeningElement')
      ? `${key}=${asJsxAttribute(fitted)}`
      : `${keyLike(home, key)}: ${fitted}`;
    if (before) insertBefore(draft, before, text);
    else draft.append(list, text);
  }
}

/** The literal that has the last word on an object's members. */
function lastLiteralOf(value: Value): NodePath | undefined {
  if (value.kind === 'object') return value.at.path;
  const last = value.kind === 'merged' ? value.sources.at(-1)?.path : undefined;
  return is(last, 'ObjectExpression') ? last : undefined;
}

/** The audience reads best in front of the scope, unless a later spread could override it there. */
function placeFor(home: NodePath, key: string): NodePath | undefined {
  const { items } = listOf(home);
  const index = key === 'audience' ? items.findIndex((item) => keyOf(item) === 'scope') : -1;
  return index < 0 || items.slice(index).some(isSpread) ? undefined : items[index];
}

/** Whether a member's value sits behind a condition that the object itself does not. */
function isConditional(value: NodePath, home: NodePath): boolean {
  if (value.key !== 'right' && !contains(home, value)) return false;
  const branch = value.findParent((path) =>
    is(path, 'IfStatement', 'SwitchCase', 'ConditionalExpression', 'LogicalExpression'),
  );
  return branch !== null && !contains(branch, home);
}

/** `...(config.audience ? { audience: config.audience } : null)`, where the setting is empty for now. */
function isIdleOverride(flow: Flow, value: Ref, home: NodePath): boolean {
  const spread = value.path.findParent(isSpread);
  const choice = spread && contains(home, spread) ? child(spread, 'argument') : undefined;
  const isAnd = choice !== undefined && operatorOf(choice) === '&&';
  const taken = choice && optionalChild(choice, isAnd ? 'right' : 'consequent');
  const test =
    taken && contains(taken, value.path) ? child(choice, isAnd ? 'left' : 'test') : undefined;
  const isEmpty = (one: Value): boolean =>
    one.kind === 'primitive' || (isText(one) && render(one) === '');
  return (
    test !== undefined &&
    sourceOf(test) === sourceOf(value.path) &&
    flow.values(value).every(isEmpty)
  );
}
