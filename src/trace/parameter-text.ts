export type ParameterSyntax = 'query' | 'json';

/** A parameter spelled in a string. Offsets count in the rendered string. */
export interface SpelledParameter {
  readonly start: number;
  readonly valueStart: number;
  readonly valueEnd: number;
  /** Decoded. */
  readonly value: string;
}

export function findParameter(
  text: string,
  syntax: ParameterSyntax,
  name: string,
): SpelledParameter[] {
  const pattern =
    syntax === 'json'
      ? `("${name}"\\s*:\\s*")([^"]*)`
      : `(?<=^|[?&]\\s*|&amp;)(${name}=)([^&#\\r\\n]*)`;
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
    .replaceAll('+', ' ')
    .replace(/%([0-7][0-9a-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
