import { lineAndColumn } from './position.js';
import type { App } from './types.js';

/** A value in a file of settings, or one that sets variables for a deployment. */
export interface UrlSetting {
  readonly key: string;
  readonly value: string;
  readonly place: { readonly file: string; readonly line: number; readonly column: number };
}

const HOLDS_SETTINGS = /\.(?:json|ya?ml|toml|ini|properties|tfvars|sh)$|Dockerfile[\w.]*$/;
const URL_SETTING = /(?<![\w.-])([\w.-]+)["']?[ \t]*[:=][ \t]*["']?(https:\/\/[^\s"']+)/g;

/** The settings that are URLs with this text in them, found without parsing. */
export function urlSettings(app: App, text: string): UrlSetting[] {
  const environment = app.environmentFiles().filter((file) => file.text.includes(text));
  const files = app
    .search(new RegExp(`https://[^\\s"']*${RegExp.escape(text)}`), ['json', 'foreign'])
    .filter(({ name }) => HOLDS_SETTINGS.test(name));
  return [...files, ...environment].flatMap((file) =>
    [...file.text.matchAll(URL_SETTING)]
      .map(({ 1: key = '', 2: value = '', index }) => ({
        key,
        value,
        place: { file: file.name, ...lineAndColumn(file, index) },
      }))
      .filter(({ value }) => value.includes(text)),
  );
}
