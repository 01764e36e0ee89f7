import { groupBy, unique } from './collections.js';
import { HOLE } from './hole.js';
import { asObject, parseConfiguration } from './json.js';
import { memoize } from './memo.js';
import type { App, SourceFile } from './types.js';

/** `{{name}}`, but not a member of a response or a function such as `{{$guid}}`. */
export const HTTP_VARIABLE = /\{\{\s*([\w-]+)\s*\}\}/g;

const IN_FILE = /@(?<=^[ \t]*@)([^\s=]+)[ \t]*=[ \t]*(.*\S)/gm;
const IN_HANDLER = /\bclient\.global\.set\(\s*['"]([\w-]+)['"]\s*,\s*((?:[^()]|\([^()]*\))*)\);?/g;
const ENVIRONMENT_FILE = /http-client(?:\.private)?\.env\.json$/;
const MAX_DEPTH = 4;

/** `@name = value`, or a JetBrains response handler's `client.global.set('name', code)`. */
export interface Definition {
  readonly file: SourceFile;
  readonly start: number;
  readonly text: string;
  readonly value: string;
  readonly isCode: boolean;
}

/** A file's own variables hide the globals, which any file's handler may set. */
export function definitionsOf(app: App, file: SourceFile, name: string): Definition[] {
  return (
    variablesIn(file).get(name) ??
    app
      .search('client.global.set', ['http', 'script'])
      .flatMap((at) => globalsIn(at).get(name) ?? [])
  );
}

const variablesIn = memoize((file: SourceFile) => definitionsIn(file, IN_FILE), new WeakMap());
const globalsIn = memoize((file: SourceFile) => definitionsIn(file, IN_HANDLER), new WeakMap());

function definitionsIn(
  file: SourceFile,
  pattern: RegExp,
): ReadonlyMap<string | undefined, Definition[]> {
  const definitions = Array.from(
    file.text.matchAll(pattern),
    ({ 0: text, 1: name = '', 2: value = '', index: start }) => ({
      name,
      file,
      start,
      text,
      value,
      isCode: pattern === IN_HANDLER,
    }),
  );
  return groupBy(definitions, ({ name }) => name);
}

/** A text of an `.http` file with its variables filled in. One with several values is a hole. */
export function withHttpVariables(app: App, file: SourceFile, text: string, depth = 0): string {
  if (file.kind !== 'http') return text;
  return text.replace(HTTP_VARIABLE, (reference, name: string) => {
    const defined = definitionsOf(app, file, name).map(({ value, isCode }) =>
      isCode ? HOLE : value,
    );
    const [only, ...others] = unique(defined.length > 0 ? defined : environmentValues(app, name));
    if (only === undefined) return reference;
    return others.length > 0 || depth >= MAX_DEPTH
      ? HOLE
      : withHttpVariables(app, file, only, depth + 1);
  });
}

function environmentValues(app: App, name: string): string[] {
  return app
    .search(`"${name}"`, ['json'])
    .filter(({ path }) => ENVIRONMENT_FILE.test(path))
    .flatMap(({ text }) => Object.values(parseConfiguration(text)))
    .map((environment) => asObject(environment)[name])
    .filter((value) => typeof value === 'string');
}

/** All that the variables in a text are defined as, and the variables in those. */
export function definitionsBehind(app: App, file: SourceFile, text: string): Definition[] {
  if (file.kind !== 'http') return [];
  const namesIn = (value: string): string[] =>
    Array.from(value.matchAll(HTTP_VARIABLE), ([, name = '']) => name);
  const names = new Set(namesIn(text));
  const found: Definition[] = [];
  for (const name of names) {
    const definitions = definitionsOf(app, file, name);
    found.push(...definitions);
    for (const inner of definitions.flatMap(({ value }) => namesIn(value))) names.add(inner);
  }
  return found;
}
