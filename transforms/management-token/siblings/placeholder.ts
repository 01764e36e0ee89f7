import type { NodePath } from '../../../src/ast/path.js';
import { capitalized } from '../../../src/edit/code/names.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import {
  definitionsOf,
  HTTP_VARIABLE,
  withHttpVariables,
  type Definition,
} from '../../../src/project/http-variables.js';
import { lineStart } from '../../../src/project/position.js';
import { scriptOf } from '../../../src/project/script.js';
import { sourceOf } from '../../../src/syntax/nodes.js';
import { ID_TOKEN_PLACEHOLDER } from '../../../src/trace/tokens.js';

/** What comes before a statement that is not the body of an `if` or a loop. */
const BEFORE_STATEMENT = /(?:\{%|[;{}])\s*$/;

/** The sibling of a stand-in for an ID token. A variable of an `.http` file gets one beside it. */
export function placeholderSibling(rewrite: Rewrite, literal: NodePath): string {
  const { app } = rewrite.flow;
  const { file } = scriptOf(literal);
  const source = sourceOf(literal);
  const names = file.kind === 'http' ? [...source.matchAll(HTTP_VARIABLE)] : [];
  const [reference, name = ''] =
    names.find(([, each = '']) => definitionsOf(app, file, each)[0]) ?? [];
  if (reference === undefined) {
    // An environment file's variable has a value that only a person can replace.
    return withHttpVariables(app, file, source) === source ? renamed(source) : tooComplex(literal);
  }

  const sibling = rewrite.draft.once(`${file.path} ${name}`, () => {
    const fresh = variableName(name);
    if (definitionsOf(app, file, fresh).length > 0) tooComplex(literal);
    for (const definition of definitionsOf(app, file, name)) {
      const script = app.parse(definition.file) ?? tooComplex(literal);
      const text = siblingDefinition(definition, name, fresh) ?? tooComplex(literal);
      rewrite.draft.once(`${definition.file.path} ${definition.start}`, () => {
        rewrite.draft.insert(script.program, definition.start + definition.text.length, text);
        return text;
      });
    }
    return fresh;
  });
  return source.replace(reference, reference.replace(name, sibling));
}

function variableName(name: string): string {
  if (ID_TOKEN_PLACEHOLDER.test(name)) return renamed(name);
  const separator = /[_-]/.exec(name)?.[0];
  if (name === name.toUpperCase()) return `MGMT${separator ?? '_'}${name}`;
  return separator ? `mgmt${separator}${name}` : `mgmt${capitalized(name)}`;
}

/** Nothing for a pasted token, a chain of variables, or code that does more than read the response. */
function siblingDefinition(
  { file, start, text, value, isCode }: Definition,
  name: string,
  fresh: string,
): string | undefined {
  const isPlain = isCode
    ? /^response\.body\.id_token\s*$/.test(value) &&
      BEFORE_STATEMENT.test(file.text.slice(0, start))
    : ID_TOKEN_PLACEHOLDER.test(value) && value.search(HTTP_VARIABLE) === -1;
  if (!isPlain) return undefined;
  const indent = file.text.slice(lineStart(file.text, start), start);
  const lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? '\n';
  const gap = indent.trim() === '' ? lineEnd + indent : text.endsWith(';') ? ' ' : '; ';
  const at = text.lastIndexOf(value);
  const head = text.slice(0, at).replace(new RegExp(`(?<=[@'"])${name}`), fresh);
  return gap + head + renamed(value) + text.slice(at + value.length);
}

/** `{yourIdToken}` gives `{yourMgmtApiAccessToken}`, and so on in each style. */
function renamed(literal: string): string {
  return literal.replace(ID_TOKEN_PLACEHOLDER, (found: string, offset: number) => {
    // `{{login.response.body.id_token}}` names a member of a real response.
    if (literal[offset - 1] === '.') return found.replace(/id/i, 'access');
    const words = [...(/^your/i.test(found) ? ['your'] : []), 'mgmt', 'api', 'access', 'token'];
    const separator = /[_-]/.exec(found)?.[0];
    if (found === found.toUpperCase()) return words.join(separator ?? '_').toUpperCase();
    if (separator) return words.join(separator);
    return words
      .map((word, index) => (index > 0 || /^[A-Z]/.test(found) ? capitalized(word) : word))
      .join('');
  });
}
