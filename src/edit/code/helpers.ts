import type { NodePath } from '../../ast/path.js';
import type { Flow } from '../../flow/flow.js';
import { tooComplex } from '../../plan/refusal.js';
import { scriptOf } from '../../project/script.js';
import { children, contains, is, stringOf } from '../../syntax/nodes.js';
import type { Draft } from './draft.js';
import { addImport, valueImports } from './imports.js';
import { insertHelper } from './insert.js';
import { freeName, isNameTaken } from './names.js';
import { printLines } from './print.js';
import { styleAt } from './style.js';

/** A function to add. Those with one name and one `variant` are the same. */
export interface Helper {
  readonly name: string;
  readonly variant: string;
  write(name: string): string;
}

/** Adds a function to the file of `at`, once, and returns its name. */
export function helperFunction(draft: Draft, at: NodePath, helper: Helper): string {
  const { program, file } = scriptOf(at);
  const key = `helper ${helper.name} ${file.path}`;
  return draft.once(`${key} ${helper.variant}`, () => {
    const name = freeName(
      program,
      draft.recall(key) === undefined ? draft.remember(key, helper.name) : `${helper.name}2`,
    );
    insertHelper(draft, at, (indent) => printLines(helper.write(name), at, indent));
    return name;
  });
}

/**
 * The place beside `anchor` for a helper that several files share. `user` must import that module
 * already, since loading one may have effects.
 */
export function sharedHome({ app }: Flow, anchor: NodePath, user: NodePath): NodePath | undefined {
  const [home, { file }] = [scriptOf(anchor), scriptOf(user)];
  const isImported = valueImports(user).some(
    (source) => app.resolve(stringOf(source) ?? '', file) === home.file,
  );
  const statements = children(home.program, 'body');
  const isAlike = (['isTypeScript', 'isModern'] as const).every(
    (trait) => styleAt(anchor)[trait] === styleAt(user)[trait],
  );
  const canExport =
    home.file.kind === 'script' &&
    home.file.writable &&
    statements.some((statement) => statement.isA('ExportDeclaration'));
  if (!isImported || !isAlike || !canExport) return undefined;
  const index = statements.findIndex((statement) => contains(statement, anchor));
  const isTopLevel = is(anchor.scope.path, 'Program');
  return (isTopLevel ? statements[index + 1] : undefined) ?? statements[index];
}

/** Adds a function at `home`, once, and imports it for `user`. */
export function sharedHelper(
  flow: Flow,
  draft: Draft,
  home: NodePath,
  user: NodePath,
  helper: Helper,
): string {
  const exported = (name: string): string => `export of ${name} ${scriptOf(home).file.path}`;
  const name = helperFunction(draft, home, {
    ...helper,
    write: (free) =>
      draft.remember(exported(free), helper.write(free).replace(/^function/m, 'export $&')),
  });
  draft.once(exported(name), () => {
    insertHelper(draft, home, (indent) => printLines(`export { ${name} };`, home, indent));
    return name;
  });
  const { program, file } = scriptOf(user);
  return draft.once(`import ${name} ${file.path}`, () => {
    if (isNameTaken(program, name)) tooComplex(user);
    const source = valueImports(user).find(
      (one) => flow.app.resolve(stringOf(one) ?? '', file) === scriptOf(home).file,
    );
    addImport(flow, draft, user, name, true, stringOf(source) ?? tooComplex(user));
    return name;
  });
}

/**
 * Parameters given as `name` or `name: type`. In TypeScript a bare one is `any`, because the types
 * that the app has for the SDK, if it has any, are not ours to assume.
 */
export function parameterList(at: NodePath, ...parameters: string[]): string {
  const typed = (parameter: string): string =>
    parameter.includes(':') ? parameter : `${parameter}: any`;
  return parameters.map(styleAt(at).isTypeScript ? typed : withoutType).join(', ');
}

export const withoutType = (parameter: string): string => parameter.replace(/:.*/, '');

export function callbackHead(at: NodePath, ...parameters: string[]): string {
  const list = parameterList(at, ...parameters);
  return styleAt(at).isModern ? `(${list}) =>` : `function (${list})`;
}

/** The parameter for a Node-style callback. */
export const CALLBACK = 'callback: (error: any, result?: any) => void';
