import type { NodePath } from '../../../src/ast/path.js';
import { ID_TOKEN_MEMBERS } from '../../../src/auth0/protocol.js';
import { freeName } from '../../../src/edit/code/names.js';
import { indentAt, newlineAt, styleAt, textAround } from '../../../src/edit/code/style.js';
import { ref } from '../../../src/flow/ref.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import {
  child,
  children,
  endOf,
  is,
  isCast,
  keyOf,
  operatorOf,
  parentOf,
  startOf,
} from '../../../src/syntax/nodes.js';
import { refuseIfDropped } from '../siblings/dropped.js';
import { pathInAccessToken } from '../siblings/source.js';
import { callRecord } from './module.js';

/*
 * A result that is awaited in place can be read only once, so it gets a name.
 *
 *   - token = (await signIn()).idToken;
 *   + const result = await signIn();
 *   + token = rememberAccessToken(result.idToken, result.accessToken);
 */

const NAMES = ['result', 'tokens', 'renewed'];

/** The awaited code stays where it is in the text, since the login's own edits may be inside it. */
export function recordAwaited(rewrite: Rewrite, token: NodePath): void {
  const { draft, survey } = rewrite;
  const route = survey.routes.of(ref(token));
  const key = keyOf(token) ?? '';
  const isOfResult = route.from.length === 0 && Object.hasOwn(ID_TOKEN_MEMBERS, key);
  if (!isOfResult || pathInAccessToken(route)) tooComplex(token);
  refuseIfDropped(rewrite, route);

  const members: string[] = [];
  let awaited = child(token, 'object');
  for (; is(awaited, 'MemberExpression'); awaited = child(awaited, 'object'))
    members.unshift(keyOf(awaited) ?? tooComplex(token));
  const value = isCast(parentOf(token)) ? parentOf(token) : token;
  const isPlain =
    is(token, 'MemberExpression') && members.every((name) => /^[a-z]\w*$/i.test(name));
  if (!isPlain || !is(awaited, 'AwaitExpression') || value.node.extra?.parenthesized)
    tooComplex(token);

  // Another result in the same block may have taken the name.
  const claim = (name: string): string => `${name} in ${ref(token.scope.path).id}`;
  const names = NAMES.map((name) => freeName(token, name));
  const name = names.find((free) => draft.recall(claim(free)) === undefined) ?? tooComplex(token);
  draft.remember(claim(name), name);
  const result = [name, ...members].join('.');
  const remember = callRecord(rewrite, 'remember', token);
  const recorded = `${remember}(${result}.${key}, ${result}.${ID_TOKEN_MEMBERS[key]})`;
  const { indent, semicolon } = styleAt(token);
  const newline = newlineAt(token) + indentAt(token);
  const split = (from: number, opening: string, between: string): void => {
    draft.edit(token, from, startOf(awaited), `${opening}const ${name} = `);
    draft.edit(token, endOf(awaited), endOf(token), semicolon + between + recorded);
  };

  if (value.key === 'body') {
    split(startOf(value), `{${newline}${indent}`, `${newline}${indent}return `);
    return draft.close(value, endOf(value), `${semicolon}${newline}}`);
  }
  const statement = statementOf(value) ?? tooComplex(token);
  const lead = textAround(token).slice(startOf(statement), startOf(value));
  split(startOf(statement), '', newline + lead);
}

/** The statement in a block that does nothing but return a value, or give it to one variable. */
function statementOf(value: NodePath): NodePath | undefined {
  const parent = parentOf(value);
  const isOnlyEffect =
    (operatorOf(parent) === '=' && is(child(parent, 'left'), 'Identifier')) ||
    (is(parent, 'VariableDeclarator') && children(parentOf(parent), 'declarations').length === 1);
  const statement = isOnlyEffect ? parentOf(parent) : parent;
  const isSimple = is(statement, 'ReturnStatement', 'ExpressionStatement', 'VariableDeclaration');
  return isSimple && statement.listKey === 'body' ? statement : undefined;
}
