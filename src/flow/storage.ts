import type { NodePath } from '../ast/path.js';
import { groupBy, unique } from '../project/collections.js';
import { scriptOf } from '../project/script.js';
import type { SourceFile } from '../project/types.js';
import {
  calleeName,
  child,
  children,
  definedName,
  descendants,
  enclosingFunction,
  is,
  isCall,
  isMember,
  isTarget,
  keyOf,
  keyPathOf,
  operatorOf,
  optionalChild,
  parentOf,
  receiverOf,
  returnedExpressions,
  sourceOf,
  stringOf,
} from '../syntax/nodes.js';
import { budget } from './budget.js';
import { callsOfRuns, inEachContext } from './contexts.js';
import type { Flow } from './flow.js';
import { namesOf } from './keys.js';
import { membersOf } from './properties.js';
import { callAt, callChain, receiverRef, ref, type Ref } from './ref.js';
import { Exhausted } from './solver.js';
import {
  areasAt,
  COOKIES,
  mayCall,
  MENTIONS_STORAGE,
  METHODS,
  type Key,
  type StorageArea,
} from './storage-areas.js';
import { usesOfKey } from './storage-keys.js';
import { textsOf } from './text.js';
import { HOLE, OVER_BUDGET, render } from './values.js';

/** Where a write or a removal is spelled. */
interface Spelling {
  /** The call, assignment or list entry that chooses the key: with a home-made wrapper, the wrapper's call. */
  readonly site: NodePath;
  /** Within `site`: the expression that gives the key, or the member or property that names it. */
  readonly keyPath: NodePath;
  /** Within `site`: the expression that gives the value. */
  readonly valuePath: NodePath | undefined;
}

interface Change extends Spelling {
  readonly key: string;
  /** What is written; nothing for a removal. */
  readonly value: Ref | undefined;
}

/** A write or a removal. */
export interface StorageAccess extends Change {
  readonly area: StorageArea;
}

/** Stands for the keys that a search gave up on. */
const ANY_KEY = `${HOLE}*`;

const GETS_ITEM = /\.getItem|(?:stor(?:age|e)|cookies?)\w*\.get\w*\(/i;
const READS_STORAGE = /\.get\w*\(|Storage\[[^\]]+\](?!\s*=)/;

/** Every write and removal of a key. An edit that missed one would leave a token stale or behind. */
export function accessesOfKey(flow: Flow, key: Key): StorageAccess[] {
  return searchKey(flow, key).map((access) => {
    if (!access) throw new Exhausted();
    return access;
  });
}

/** The same, with `undefined` among them where the search ran out of budget. */
export function searchKey(flow: Flow, sought: Key): readonly (StorageAccess | undefined)[] {
  const { area, key } = sought;
  const compute = (): (StorageAccess | undefined)[] => {
    const { files, mayReach, places } = usesOfKey(flow, sought);
    const mayChange = (path: NodePath): boolean =>
      !isCall(path) || mayCall(area, path, METHODS.write, METHODS.remove);
    const inWrappers = [...groupBy(places, ({ path }) => path)]
      .filter(([path]) => mayChange(path))
      .flatMap(([path, runs]) => accessesAt(flow, path, runs));
    const inFiles = changesIn(flow, files)
      .filter((path) => !isCall(path) || (mayChange(path) && mayReach(path)))
      .flatMap((path) => solveAt(flow, path));
    return [...inFiles, ...inWrappers]
      .map((access) => (access?.key === ANY_KEY ? { ...access, key } : access))
      .filter((access) => (access?.key ?? key) === key);
  };
  const kind = area.hasItems ? 'item' : 'key';
  return flow.solver.solve({
    key: `${kind} of storage ${key}`,
    compute,
    idOf,
    overBudget: [undefined],
  });
}

/** The writes and removals that some files make, also for their callers. In `others`, each gets a limited search. */
export function storageAccesses(
  flow: Flow,
  files: readonly SourceFile[],
  others: readonly SourceFile[],
): StorageAccess[] {
  return changesIn(flow, unique([...files, ...others]))
    .flatMap((path) => {
      const { file } = scriptOf(path);
      return files.includes(file) || flow.names.isAtCore(file)
        ? solveAt(flow, path)
        : (flow.tryAt(path, () => solveAt(flow, path)) ?? []);
    })
    .filter((access) => access !== undefined);
}

/** The code in some files that may write to storage, or remove from it. */
function changesIn(flow: Flow, files: readonly SourceFile[]): NodePath[] {
  const mayChange = (path: NodePath): boolean =>
    isCall(path)
      ? [METHODS.write, METHODS.remove].some((names) => names.test(calleeName(path) ?? ''))
      : isMember(path) && (isTarget(path) || operatorOf(parentOf(path)) === 'delete');
  return flow.names
    .parseAll(files.filter(({ text }) => MENTIONS_STORAGE.test(text)))
    .flatMap(({ program }) => descendants(program).filter(mayChange));
}

function solveAt(flow: Flow, path: NodePath): readonly (StorageAccess | undefined)[] {
  return flow.solver.solve({
    key: `storage at ${path.id}`,
    compute: () => accessesAt(flow, path, []),
    idOf,
    overBudget: [undefined],
  });
}

function idOf(access: StorageAccess | undefined): string {
  return access ? `${access.site.id} ${access.area.name} ${access.key} ${access.value?.id}` : '';
}

/** `runs` are those of a wrapper that get the key, where only one key is asked about. */
function accessesAt(flow: Flow, path: NodePath, runs: readonly Ref[]): StorageAccess[] {
  const within = (areas: StorageArea[], changes: () => Change[]): StorageAccess[] =>
    areas.flatMap((area) => changes().map((change) => ({ ...change, area })));

  if (isCall(path)) {
    const name = calleeName(path) ?? '';
    if (!METHODS.write.test(name) && !METHODS.remove.test(name)) return [];
    return within(areasAt(flow, receiverRef(ref(path))), () =>
      methodChanges(flow, path, name, runs),
    );
  }
  if (!isMember(path) || !(isTarget(path) || operatorOf(parentOf(path)) === 'delete')) return [];
  if (sourceOf(path) === 'document.cookie')
    return within([COOKIES], () => cookieChanges(flow, parentOf(path)));
  const object = child(path, 'object');
  const areas = /storage/i.test(sourceOf(object)) ? areasAt(flow, ref(object)) : [];
  return within(
    areas.filter(({ hasProperties }) => hasProperties),
    () => propertyChanges(flow, path),
  );
}

function methodChanges(flow: Flow, call: NodePath, name: string, runs: readonly Ref[]): Change[] {
  const [first, second] = children(call, 'arguments');
  if (!first) return [];
  const isWrite = METHODS.write.test(name);
  const entries = isWrite ? entriesLoopedOver(flow, call) : [];
  if (entries.length > 0) return entries;

  const spellings = (is(first, 'ArrayExpression') ? children(first, 'elements') : [first]).flatMap(
    (given): Spelling[] => {
      if (name !== 'multiSet')
        return [{ site: call, keyPath: given, valuePath: isWrite ? second : undefined }];
      const [keyPath, valuePath] = children(given, 'elements');
      return keyPath ? [{ site: given, keyPath, valuePath }] : [];
    },
  );
  return spellings.flatMap((spelling) =>
    forEachCaller(flow, spelling, (at) => keysOf(flow, ref(spelling.keyPath, at.frame)), runs),
  );
}

function keysOf(flow: Flow, given: Ref): string[] {
  return [...flow.strings(given), ...(flow.values(given).includes(OVER_BUDGET) ? [ANY_KEY] : [])];
}

/** `Object.keys(session).forEach((key) => storage.setItem(key, session[key]))` writes each property. */
function entriesLoopedOver(flow: Flow, write: NodePath): Change[] {
  const callback = enclosingFunction(write);
  const loop = write.findParent((path) => path === callback || is(path, 'ForOfStatement'));
  const list = loop && (optionalChild(loop, 'right') ?? receiverOf(parentOf(loop)));
  if (!list || !/^Object\.(?:keys|entries)\(/.test(sourceOf(list))) return [];
  const [object] = callAt(ref(list)).args;
  const isKeyedByLoop = is(children(write, 'arguments')[0], 'Identifier');
  return (object && isKeyedByLoop ? flow.values(object) : [])
    .flatMap((value) => (value.kind === 'object' ? membersOf(value.at) : []))
    .flatMap((property) => {
      const { path, frame } = property;
      const valuePath = optionalChild(path, 'value');
      const value = valuePath && ref(valuePath, frame);
      return namesOf(flow, property).map((key) => ({
        key,
        value,
        site: path,
        keyPath: path,
        valuePath,
      }));
    });
}

function propertyChanges(flow: Flow, member: NodePath): Change[] {
  const site = parentOf(member);
  const keyPath = (keyOf(member) === undefined && keyPathOf(member)) || member;
  const spelling = { site, keyPath, valuePath: optionalChild(site, 'right') };
  return forEachCaller(flow, spelling, (at) => namesOf(flow, ref(member, at.frame)));
}

function cookieChanges(flow: Flow, assignment: NodePath): Change[] {
  const cookie = child(assignment, 'right');
  return inEachContext(flow, cookie, [cookie]).flatMap((at) => {
    const [text] = textsOf(flow, at);
    const [first] = text?.parts ?? [];
    if (!text || !first || first.hole) return [];
    const [, key, content] = /^\s*([^=;]+)=([^;]*)/.exec(render(text)) ?? [];
    if (key === undefined || key.includes(HOLE)) return [];

    const wrapper = callChain(at.frame)
      .map(({ call }) => call)
      .find(({ args }) => flow.strings(args[0]).includes(key));
    const given = wrapper?.args[1] ?? text.parts.find((part) => part.hole)?.hole;
    const value = content ? given : undefined;
    const site = wrapper?.site.path ?? assignment;
    const keyPath = wrapper?.args[0]?.path ?? first.literal;
    return { key, value, site, keyPath, valuePath: value?.path };
  });
}

/** One change for each caller of a wrapper, placed at the call that chooses the key. */
function forEachCaller(
  flow: Flow,
  spelling: Spelling,
  keysAt: (at: Ref) => string[],
  runs: readonly Ref[] = [],
): Change[] {
  const { site, keyPath, valuePath } = spelling;
  const inputs = isTarget(keyPath) ? [] : [keyPath];
  return inEachContext(flow, site, inputs, { knownCalls: (fn) => callsOfRuns(fn, runs) })
    .filter((at) => mayRun(flow, at, valuePath !== undefined))
    .flatMap((at) =>
      keysAt(at).map((key) => ({
        ...(wrapperSpelling(flow, at, key, valuePath !== undefined) ?? spelling),
        key,
        value: valuePath && ref(valuePath, at.frame),
      })),
    );
}

/** One function may read, write and remove by what it is given: `store(key)`, `store(key, value)`, `store(key, null)`. */
function mayRun(flow: Flow, { frame }: Ref, isWrite: boolean): boolean {
  return callChain(frame).every(({ fn, call: { args, site } }) => {
    // A getter that drops what has expired or does not parse is a read.
    if (!isWrite && isGetter(fn) && isUsed(site.path)) return false;
    const gets = returnedExpressions(fn).some((returned) => READS_STORAGE.test(sourceOf(returned)));
    if (!gets || children(fn, 'params').length < 2) return true;
    const [, value] = args;
    const isEmpty =
      value !== undefined && flow.values(value).every(({ kind }) => kind === 'primitive');
    const removes = descendants(fn).some((path) => METHODS.remove.test(calleeName(path) ?? ''));
    return value !== undefined && (isWrite ? !(isEmpty && removes) : isEmpty);
  });
}

function isGetter(fn: NodePath): boolean {
  return (
    returnedExpressions(fn).length > 0 &&
    GETS_ITEM.test(sourceOf(fn)) &&
    /^_?(?:get|read|load|retrieve|restore)/i.test(definedName(fn))
  );
}

function isUsed(call: NodePath): boolean {
  const parent = parentOf(call);
  return is(parent, 'AwaitExpression') ? isUsed(parent) : !is(parent, 'ExpressionStatement');
}

function wrapperSpelling(flow: Flow, at: Ref, key: string, isWrite: boolean): Spelling | undefined {
  const outermost = callChain(at.frame).at(-1)?.call.site;
  const args = outermost ? callAt(outermost).args : [];
  const keyed = args.find((given) =>
    flow.solver.tryWithinBudget(() => spellsKey(flow, given, key), budget('operand')),
  );
  if (!outermost || !keyed) return undefined;
  const value = args.find((given) => given !== keyed && stringOf(given.path) !== key);
  return {
    site: outermost.path,
    keyPath: keyed.path,
    valuePath: isWrite ? value?.path : undefined,
  };
}

/** Whether an argument gives the key, or the part of it that a wrapper adds its prefix to. */
export function spellsKey(flow: Flow, given: Ref, key: string): boolean {
  return flow.strings(given).some((text) => text !== '' && key.includes(text));
}
