import { dirname, join, posix } from 'node:path';
import type { NodePath } from '../../../src/ast/path.js';
import { importFromFile, usesImports } from '../../../src/edit/code/imports.js';
import { insertAtTop } from '../../../src/edit/code/insert.js';
import { isGlobalTaken, isNameTaken } from '../../../src/edit/code/names.js';
import { printLines } from '../../../src/edit/code/print.js';
import { newlineAt, styleAt, textAround } from '../../../src/edit/code/style.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { Refusal, tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { groupBy, unique } from '../../../src/project/collections.js';
import { memoize } from '../../../src/project/memo.js';
import { scriptOf } from '../../../src/project/script.js';
import type { SourceFile } from '../../../src/project/types.js';
import type { Route } from '../../../src/trace/routes.js';
import { RECORD, type RecordFunction } from '../../../src/trace/token-record.js';
import { ALL_FUNCTIONS, recordCode, RECORD_VARIABLE, type Store } from './code.js';
import { ASYNC_STORAGE, type Lifetime } from './lifetime.js';

const MODULE_NAMES = ['access-tokens', 'auth0-access-tokens'];
const DEFINES_RECORD = new RegExp(`function (?:${Object.values(RECORD).join('|')})\\b`);

interface RecordCall {
  readonly name: RecordFunction;
  readonly at: NodePath;
  readonly lookup?: Lookup | undefined;
}

/** The way of an ID token that is looked up, and how long the record must last for it. */
interface Lookup {
  readonly route: Route;
  readonly lifetime: Lifetime;
}

/** A file that calls the record, known by one place in it. */
interface User {
  readonly at: NodePath;
  readonly names: readonly RecordFunction[];
}

const callsByDraft = memoize<Rewrite['draft'], RecordCall[]>(() => [], new WeakMap());

/** The name of one of the record's functions, which `addRecord` then puts in reach of `at`. */
export function callRecord(
  { draft }: Rewrite,
  name: RecordFunction,
  at: NodePath,
  lookup?: Lookup,
): string {
  const call = { name, at, lookup };
  callsByDraft(draft).push(call);
  return draft.remember(call, RECORD[name]);
}

/** Those that the draft has not taken back. */
export function recordCalls({ draft }: Rewrite): RecordCall[] {
  return callsByDraft(draft).filter((call) => draft.recall(call) !== undefined);
}

/** Defines the record: in a module of its own where its users can import one, and else in each of them. */
export function addRecord(rewrite: Rewrite, store: Store): void {
  const { flow, draft } = rewrite;
  const calls = recordCalls(rewrite).toSorted(
    (a, b) => Number(b.name === 'remember') - Number(a.name === 'remember'),
  );
  const users = [...groupBy(calls, ({ at }) => scriptOf(at)).values()].map((own) => ({
    at: own[0].at,
    names: unique(own.map(({ name }) => name)),
  }));
  const [login] = users;
  if (!login) return;
  const [existing] = flow.app.search(DEFINES_RECORD);
  if (existing) return useExisting(rewrite, existing, users, store);
  for (const { at, names } of users)
    if (names.some((name) => isNameTaken(scriptOf(at).program, RECORD[name]))) tooComplex(at);

  if (users.length > 1 && canShareModule(rewrite, users)) {
    const file = createModule(rewrite, login.at, users, store);
    for (const { at, names } of users)
      importFromFile(flow, draft, at, names.map((name) => RECORD[name]).sort(), file);
    return;
  }
  if (store === 'async' && (users.length > 1 || !bindingOf(login.at, 'AsyncStorage')))
    tooComplex(login.at);
  // A component's script runs once for each instance, so it has no memory of its own.
  const { file, program } = scriptOf(login.at);
  const shared = scriptOf(login.at).isModule ? 'globalThis' : 'window';
  const hasMemory =
    !isGlobalTaken(flow, RECORD_VARIABLE) &&
    users.length === 1 &&
    file.kind === 'script' &&
    !isNameTaken(program, RECORD_VARIABLE);
  for (const { at, names } of users) {
    const code = recordCode(
      names,
      store === 'memory' && !hasMemory ? shared : store,
      styleAt(at),
      '',
    );
    insertAtTop(draft, at, (indent) => printLines(code, at, indent));
  }
}

function canShareModule({ flow: { app } }: Rewrite, users: readonly User[]): boolean {
  const scripts = users.map(({ at }) => scriptOf(at));
  return (
    scripts.every(
      ({ isModule, file }) => isModule && !/\.html?$/.test(file.path) && file.kind !== 'template',
    ) &&
    unique(users.map(({ at }) => usesImports(at))).length === 1 &&
    unique(scripts.map(({ file }) => app.packageOf(file))).length === 1
  );
}

/** A call that is migrated after the others joins their record, if that lasts long enough. */
function useExisting(
  { flow, draft }: Rewrite,
  file: SourceFile,
  users: readonly User[],
  store: Store,
): void {
  const lasts =
    store === 'memory' || file.text.includes(store === 'async' ? 'AsyncStorage' : store);
  for (const { at, names } of users) {
    const missing = names.map((name) => RECORD[name]).filter((name) => !bindingOf(at, name));
    const isExported = (name: string): boolean =>
      new RegExp(`export (?:async )?function ${name}`).test(file.text);
    if (!lasts || !file.text.includes(RECORD.remember) || !missing.every(isExported))
      throw new Refusal(
        'route-too-complex',
        at,
        `The record in ${file.name} cannot serve this place as it is.`,
      );
    if (missing.length > 0) importFromFile(flow, draft, at, missing, file);
  }
}

/** Beside the login's file, and in its style. */
function createModule(
  { flow: { app }, draft }: Rewrite,
  login: NodePath,
  users: readonly User[],
  store: Store,
): SourceFile {
  const home = scriptOf(login).file;
  const isTyped = users.some(({ at }) => styleAt(at).isTypeScript);
  const extension = /\.[cm][jt]s$/.exec(home.path)?.[0] ?? (isTyped ? '.ts' : '.js');
  const stem = MODULE_NAMES.find((name) => !app.resolve(`./${name}`, home)) ?? tooComplex(login);
  const file: SourceFile = {
    path: join(dirname(home.path), stem + extension),
    name: posix.join(posix.dirname(home.name), stem + extension),
    kind: 'script',
    text: '',
    writable: home.writable,
    isNew: true,
  };
  // A file with no indented line has no indentation to follow.
  const model = users.find(({ at }) => /^[ \t]+\S/m.test(textAround(at)))?.at ?? login;
  const style = { ...styleAt(model), isTypeScript: extension.endsWith('ts') };
  const storage = ASYNC_STORAGE.exec(app.search(ASYNC_STORAGE)[0]?.text ?? '')?.[0].replaceAll(
    '"',
    "'",
  );
  const code = [
    store === 'async' ? `import AsyncStorage from ${storage};` : '',
    recordCode(ALL_FUNCTIONS, store, style, usesImports(login) ? 'export ' : ''),
    usesImports(login)
      ? ''
      : Object.values(RECORD)
          .map((name) => `exports.${name} = ${name};`)
          .join('\n'),
  ];
  draft.create(file, printLines(code.filter(Boolean).join('\n\n'), model, '') + newlineAt(login));
  return file;
}
