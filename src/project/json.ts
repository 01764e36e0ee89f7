import { json5, yaml } from './libraries.cjs';
import { describeError } from './errors.js';

export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value if it is an object, else an empty one, so that unchecked data can be walked. */
export function asObject(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

/** The strings in a value that may be one string or a list of them. */
export function asStrings(value: unknown): string[] {
  const items: readonly unknown[] = Array.isArray(value) ? value : [value];
  return items.filter((item) => typeof item === 'string');
}

/** Reads configuration, which may have comments. What is missing or broken comes out empty. */
export function parseConfiguration(text: string | undefined): JsonObject {
  if (text === undefined) return {};
  return asObject(attempt(JSON.parse, text) ?? attempt(json5(), text));
}

/** What keeps `parseConfiguration` from reading a text, if anything does. */
export function configurationError(text: string): string | undefined {
  try {
    json5()(text);
    return undefined;
  } catch (error) {
    return describeError(error)
      .replace(/^JSON5: /, '')
      .replace(/(\d+):(\d+)$/, 'line $1, column $2');
  }
}

/** Every scalar is read as a string, so that the version `1.10` is not the number 1.1. */
export function parseYaml(text: string | undefined): JsonObject {
  if (text === undefined) return {};
  const options = { schema: 'failsafe', logLevel: 'error' } as const;
  return asObject(attempt((source) => yaml().parse(source, options), text));
}

function attempt(parse: (text: string) => unknown, text: string): unknown {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}
