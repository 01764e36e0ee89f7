import type { Style } from '../../../src/edit/code/style.js';
import { RECORD, type RecordFunction } from '../../../src/trace/token-record.js';
import type { Lifetime } from './lifetime.js';

/** Linking holds two logins at once, and a copy of the ID token may lag some renewals behind. */
const MAX_LOGINS = 20;
const KEY = "'auth0_access_tokens'";

export const RECORD_VARIABLE = 'accessTokens';
export const ALL_FUNCTIONS = Object.keys(RECORD) as RecordFunction[];

/** The global object is memory that several files share without importing one another. */
export type Store = Lifetime['kind'] | 'window' | 'globalThis';

/** How the generated code reads, replaces and empties the record. */
interface Access {
  readonly load: string;
  readonly save: string;
  readonly clear: string;
}

function accessTo(store: Store, { isTypeScript }: Style): Access {
  if (store === 'memory') return { load: '', save: '', clear: `${RECORD_VARIABLE} = {};` };
  if (store === 'window' || store === 'globalThis') {
    const shared = `${isTypeScript ? '(globalThis as { auth0AccessTokens?: { [idToken: string]: string } })' : store}.auth0AccessTokens`;
    return { load: `${shared} || {}`, save: `${shared} = tokens;`, clear: `${shared} = {};` };
  }
  const area = store === 'async' ? 'await AsyncStorage' : store;
  const read = store === 'async' ? `(${area}.getItem(${KEY}))` : `${area}.getItem(${KEY})`;
  return {
    load: `JSON.parse(${read} || '{}')`,
    save: `${area}.setItem(${KEY}, JSON.stringify(tokens));`,
    clear: `${area}.removeItem(${KEY});`,
  };
}

const indented = (lines: readonly string[]): string[] =>
  lines.filter(Boolean).map((line) => `  ${line}`);

/** The record's functions, written with two spaces, single quotes and semicolons. */
export function recordCode(
  wanted: readonly RecordFunction[],
  store: Store,
  style: Style,
  prefix: '' | 'export ',
): string {
  const { keyword, isModern, isTypeScript, semicolon } = style;
  const { load, save, clear } = accessTo(store, style);
  const isAsync = store === 'async';
  const typed = (type: string): string => (isTypeScript ? type : '');
  const generic = typed('<T extends string | null | undefined>');
  const tokens = load ? 'tokens' : RECORD_VARIABLE;
  const loading = load && `${keyword} tokens${typed(': { [idToken: string]: string }')} = ${load};`;
  const swap = isModern
    ? `(token) => ${tokens}[token] || token`
    : `function (token) { return ${tokens}[token] || token${semicolon} }`;
  // Without semicolons, a line that opens with a parenthesis would continue the one before.
  const guarded = (line: string): string =>
    line.startsWith('(') && !semicolon ? `;${line}` : line;
  // Each use of asynchronous storage waits for the one before it.
  const queued = (...lines: string[]): string[] =>
    isAsync
      ? ['pending = pending.then(async () => {', ...indented(lines), '}).catch(console.error);']
      : lines.map(guarded);

  const functions: Record<RecordFunction, string[]> = {
    remember: [
      "// Keeps a login's access token, which the Management API takes, under its ID token.",
      isTypeScript
        ? `${prefix}function ${RECORD.remember}${generic}(\n  idToken: T,\n  accessToken?: string | null\n): T {`
        : `${prefix}function ${RECORD.remember}(idToken, accessToken) {`,
      ...indented([
        'if (!idToken || !accessToken) return idToken;',
        ...queued(
          loading,
          `${tokens}[idToken] = accessToken;`,
          `${keyword} known = Object.keys(${tokens});`,
          `if (known.length > ${MAX_LOGINS}) delete ${tokens}[known[0]${typed(' as string')}];`,
          save,
        ),
        'return idToken;',
      ]),
      '}',
    ],
    lookUp: [
      '// Swaps an ID token, bare or after "Bearer", for the access token of the same login.',
      `${prefix}${isAsync ? 'async ' : ''}function ${RECORD.lookUp}${generic}(idToken${typed(': T')})${typed(isAsync ? ': Promise<T>' : ': T')} {`,
      ...indented([
        'if (!idToken) return idToken;',
        isAsync ? 'await pending;' : '',
        loading,
        `return idToken.replace(/\\S+$/, ${swap})${typed(' as T')};`,
      ]),
      '}',
    ],
    forget: [
      `${prefix}function ${RECORD.forget}()${typed(': void')} {`,
      ...indented(queued(clear)),
      '}',
    ],
  };
  const declared = isModern && wanted.includes('forget') ? 'let' : keyword;
  return [
    store === 'memory'
      ? `${declared} ${RECORD_VARIABLE}${typed(': { [idToken: string]: string }')} = {};`
      : '',
    isAsync ? 'let pending = Promise.resolve();' : '',
    ...ALL_FUNCTIONS.filter((name) => wanted.includes(name)).map((name) =>
      functions[name].join('\n'),
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}
