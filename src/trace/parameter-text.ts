export type ParameterSyntax = 'query' | 'json';

/** A parameter spelled in a string. Offsets count in the rendered string. */
export interface SpelledParameter {
  readonly start: number;
  readonly valueStart: number;
  readonly valueEnd: number;
  /** Decoded. */
  readonly value: string;
}

/** What parts two parameters. HTML spells it `&amp;`, and WordPress `&#038;`. */
export const AMPERSAND = '&(?:amp;|AMP;|#0*38;|#[xX]0*26;|(?!#))';
const NUMERIC_REFERENCE = /&#(?!0*38;|[xX]0*26;)(\d{1,3}|[xX][\da-fA-F]{1,4});/g;

export function findParameter(
  text: string,
  syntax: ParameterSyntax,
  name: string,
): SpelledParameter[] {
  const pattern =
    syntax === 'json'
      ? `("${name}"\\s*:\\s*")([^"]*)`
      : `(?<=^|(?:\\?|${AMPERSAND})\\s*)(${name}=)((?:[^&#\\r\\n]|${NUMERIC_REFERENCE.source})*)`;
  return [...text.matchAll(new RegExp(pattern, 'g'))].map(
    ({ index, 1: head = '', 2: given = '' }) => {
      const raw = given.trimEnd();
      const valueStart = index + head.length;
      return {
        start: index,
        valueStart,
        valueEnd: valueStart + raw.length,
        value: syntax === 'json' ? raw : decode(raw),
      };
    },
  );
}

function decode(value: string): string {
  return value
    .replace(NUMERIC_REFERENCE, (_, code: string) => String.fromCharCode(Number(`0${code}`)))
    .replaceAll('+', ' ')
    .replace(/%([0-7][0-9a-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
