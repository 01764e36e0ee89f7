import { posix } from 'node:path';
import * as fc from 'fast-check';
import type { Files } from '../../fixtures/discover.js';
import { type Names, namesIn } from './names.js';

export interface Crowd {
  readonly count: number;
  /** Whether the app's entry loads the files. */
  readonly imported: boolean;
}

export const crowds: fc.Arbitrary<Crowd> = fc.record({
  count: fc.constantFrom(30, 40),
  imported: fc.boolean(),
});

/** Once loaded, the files send requests here. */
export const UNRELATED_SIGN = 'https://api.example.com/widgets/';

/**
 * Gives a function that adds files which share the app's names and nothing else. It adds the same
 * files to the app before and after a migration.
 */
export function unrelatedFiles(app: Files, { count, imported }: Crowd): (files: Files) => Files {
  const { main = '' } = JSON.parse(app['package.json'] ?? '{}') as { main?: string };
  const folder = posix.join(posix.dirname(main), 'widgets');
  const extension = posix.extname(main) || '.js';
  const names = namesIn(app);
  const indexes = [...Array(count).keys()];
  const added = Object.fromEntries([
    ...indexes.map((i) => [`${folder}/widget${i}${extension}`, widget(names, i, extension)]),
    [`${folder}/index${extension}`, indexes.map((i) => `import './widget${i}';\n`).join('')],
  ]) as Files;
  if (!imported) return (files) => ({ ...files, ...added });

  // Copies the entry's own style, so that the line gives no reason to write new code differently.
  const [, quote, semicolon] = /^import .*(['"])(;?)$/m.exec(app[main]!)!;
  const suffix = /from ['"]\..*(\.js)['"]/.exec(app[main]!)?.[1] ?? '';
  const line = `import ${quote}./widgets/index${suffix}${quote}${semicolon}\n`;
  return (files) => ({ ...files, ...added, [main]: line + files[main] });
}

function widget(names: Names, index: number, extension: string): string {
  const { functions, variables, properties, types } = names;
  const each = (list: string[], write: (name: string) => string, gap = '\n'): string =>
    list.map(write).join(gap);
  const key = `'widget_${index}'`;
  const send = (token: string): string =>
    `fetch('${UNRELATED_SIGN}${index}', { headers: { Authorization: 'Bearer ' + ${token} } })`;
  const fields = each(properties, (name) => `${name}: localStorage.getItem(${key})`, ', ');
  const locals = variables.filter((name) => !functions.includes(name));
  const typeOf = (name: string): string =>
    extension.startsWith('.ts')
      ? `export interface ${name} { ${each(properties, (field) => `${field}: string;`, ' ')} }`
      : `export class ${name} {}`;

  return `${each(types, typeOf)}
${each(functions, (name) => `export function ${name}(widgetKey) {\n  return ${send('widgetKey')};\n}`)}
export const widgetState = { ${fields} };
export function refreshWidget(widgetProps) {
${each(locals, (name) => `  const ${name} = localStorage.getItem(${key});\n  ${send(name)};`)}
${each(properties, (name) => `  widgetState.${name} = widgetProps.${name}(${index});`)}
${each(functions, (name) => `  ${name}(widgetState.${properties[index % properties.length]});`)}
  localStorage.removeItem(${key});
}
export function Widget(widgetProps) {
  return ${extension.endsWith('x') ? `<Widget ${each(properties, (name) => `${name}={widgetProps.${name}}`, ' ')} />` : 'refreshWidget(widgetProps)'};
}
Widget.propTypes = { ${each(properties, (name) => `${name}: () => null`, ', ')} };
localStorage.setItem(${key}, 'key of widget ${index}');
${send(`localStorage.getItem(${key})`)};
`;
}
