import { HOLE } from './hole.js';

/** Variables that repeat each other can spell a text of any length. */
const MAX_LENGTH = 10_000;

/** An escaped dollar, `$NAME`, `$(command)`, or the opening or the end of `${NAME:-default}`. */
const TOKEN = /\\\$|\$([A-Za-z_]\w*)|\$\([^)]*\)|\$\{([\w.]+)(:?[-+]|(?=\}))|\}/g;

interface Reference {
  readonly before: string;
  readonly name: string;
  readonly operator: string;
}

/**
 * A variable's value, with its references filled in as dotenv-expand does. That package itself will
 * not do: it runs commands, and takes what the machine may set for empty. Here both are holes.
 */
export function expanded(wanted: string, variables: ReadonlyMap<string, string>): string {
  const values = new Map<string, string | undefined>();

  function valueOf(name: string): string | undefined {
    const text = variables.get(name);
    if (text === undefined || values.has(name)) return values.get(name);
    // A variable that refers to itself means the machine's.
    values.set(name, undefined);
    const value = text.startsWith('encrypted:') ? HOLE : fill(text, valueOf);
    values.set(name, value.length > MAX_LENGTH ? HOLE : value);
    return values.get(name);
  }
  return valueOf(wanted) ?? HOLE;
}

function fill(text: string, valueOf: (name: string) => string | undefined): string {
  const open: Reference[] = [];
  let result = '';
  let readUpTo = 0;
  for (const { 0: token, 1: bare, 2: name, 3: operator = '', index } of text.matchAll(TOKEN)) {
    result += text.slice(readUpTo, index);
    readUpTo = index + token.length;
    if (name !== undefined) {
      open.push({ before: result, name, operator });
      result = '';
    } else if (token === '}') {
      const closed = open.pop();
      result = closed
        ? closed.before + choose(valueOf(closed.name), closed.operator, result)
        : result + token;
    } else if (bare !== undefined) result += valueOf(bare) ?? HOLE;
    else result += token === '\\$' ? '$' : HOLE;
  }
  return open.length > 0 ? HOLE : result + text.slice(readUpTo);
}

/** With a colon, an operator takes an empty variable for an unset one. */
function choose(value: string | undefined, operator: string, operand: string): string {
  const given = operator.startsWith(':') && value === '' ? undefined : value;
  if (operator.endsWith('+')) return given === undefined ? '' : operand;
  return given ?? (operator ? operand : HOLE);
}
