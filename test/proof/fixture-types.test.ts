import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { PROJECT_ROOT } from './harness/packages.js';

const FIXTURES = join(PROJECT_ROOT, '__testfixtures__');
const MODULE_NOT_FOUND = [2307, 7016];
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
  experimentalDecorators: true,
  skipLibCheck: true,
  types: [],
  paths: { 'auth0-lock': [join(PROJECT_ROOT, 'node_modules', 'auth0-lock-14')] },
};

type Texts = ReadonlyMap<string, string>;

const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => /\.tsx?$/.test(name));

/** The TypeScript of a fixture's side, under the names that the input has. */
function textsOf(fixture: string, side: 'input' | 'output'): Texts {
  const isFile = /\.tsx?$/.test(fixture);
  const source = join(
    FIXTURES,
    isFile ? fixture.replace('.output.', `.${side}.`) : `${fixture}/${side}`,
  );
  return new Map(
    (isFile ? [''] : filesIn(source)).map((name) => [
      join(FIXTURES, fixture, isFile ? '' : 'input', name).replaceAll('\\', '/'),
      readFileSync(join(source, name), 'utf8'),
    ]),
  );
}

const disk = ts.createCompilerHost(OPTIONS);
const libraries = new Map<string, ts.SourceFile | undefined>();

function errorsIn(texts: Texts): ts.Diagnostic[] {
  const program = ts.createProgram([...texts.keys()], OPTIONS, {
    ...disk,
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    getSourceFile(name, version) {
      const text = texts.get(name);
      if (text !== undefined) return ts.createSourceFile(name, text, version);
      if (!libraries.has(name)) libraries.set(name, disk.getSourceFile(name, version));
      return libraries.get(name);
    },
  });
  return [...texts.keys()].flatMap((name) =>
    program.getSemanticDiagnostics(program.getSourceFile(name)),
  );
}

const fixtures = [
  ...new Set(
    filesIn(FIXTURES)
      .filter((name) => /[./]output[./]/.test(name))
      .map((name) => name.replace(/\/output\/.*/, '')),
  ),
];

it.for(fixtures)(
  'gains no kind of error under strict: %s',
  { timeout: 60_000 },
  (fixture, { skip }) => {
    const input = textsOf(fixture, 'input');
    const before = errorsIn(input);
    skip(
      before.some(({ code }) => MODULE_NOT_FOUND.includes(code)),
      'a package is not installed',
    );
    const after = errorsIn(new Map([...input, ...textsOf(fixture, 'output')]));
    // Many inputs leave types out for brevity, and an edit may repeat such an error.
    const added = after.filter(({ code }) => !before.some((error) => error.code === code));
    expect(
      added.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    ).toEqual([]);
  },
);
