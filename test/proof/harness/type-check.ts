import { join } from 'node:path';
import ts from 'typescript';
import { dependenciesOf } from './packages.js';

/** What `tsc` would say about the app under its own tsconfig.json, which must be strict. */
export function typeErrors(directory: string): string[] {
  const { config } = ts.readConfigFile(join(directory, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, directory);
  if (!options.strict) throw new Error('A TypeScript app must be strict.');

  // The copy has no node_modules. A package's `@types` entry wins over the package itself.
  const dependencies = dependenciesOf(directory);
  const paths = Object.fromEntries(
    Object.entries(dependencies).map(([name, folder]) => [
      name,
      [dependencies[`@types/${name}`] ?? folder],
    ]),
  );
  const program = ts.createProgram(fileNames, { ...options, paths });
  return [...errors, ...ts.getPreEmitDiagnostics(program)].map(({ messageText }) =>
    ts.flattenDiagnosticMessageText(messageText, '\n'),
  );
}
