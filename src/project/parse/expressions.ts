/** No code is as deep in braces, in markup. */
const MAX_DEPTH = 5;

const QUOTED = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[^]|[^`\\])*`/g;

/** The bound keeps a brace that is never closed from scanning the rest of the file. */
function braces(depth: number): string {
  const inner = depth > 1 ? `|${braces(depth - 1)}` : '';
  return `\\{(?:[^{}'"\`]|${QUOTED.source}${inner}){0,2000}\\}`;
}

/** Comments, scripts and styles come first, so that their braces are passed over. */
const NOT_MARKUP = new RegExp(
  `<!--[^]*?-->|<(script|style)\\b[^]*?</\\1|${braces(MAX_DEPTH)}`,
  'gi',
);

/**
 * Hides each `<` in the strings of a component's expressions, where it opens no tag and no comment:
 * `{{ '<!--' }}`, or Svelte's `{@html '<script>'}`. Offsets stay true.
 */
export function maskExpressions(text: string): string {
  return text.replace(NOT_MARKUP, (found) =>
    found.startsWith('{') ? found.replace(QUOTED, (quoted) => quoted.replaceAll('<', '_')) : found,
  );
}
