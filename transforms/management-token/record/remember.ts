import type { NodePath } from '../../../src/ast/path.js';
import type { Binding } from '../../../src/ast/scope.js';
import { ID_TOKEN_MEMBERS } from '../../../src/auth0/protocol.js';
import { wrapArrowBody } from '../../../src/edit/code/blocks.js';
import { insertStatement, insertStatementBefore } from '../../../src/edit/code/insert.js';
import { isPure } from '../../../src/edit/code/reach.js';
import { styleAt } from '../../../src/edit/code/style.js';
import { ref } from '../../../src/flow/ref.js';
import { bindingOf } from '../../../src/flow/variables.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import {
  child,
  children,
  descendants,
  enclosingFunction,
  endOf,
  is,
  isConcatenation,
  isMember,
  isTarget,
  isVariableRead,
  keyOf,
  parentOf,
  sourceOf,
  startOf,
} from '../../../src/syntax/nodes.js';
import { idEdges, placesOn, type Route } from '../../../src/trace/routes.js';
import { RECORD } from '../../../src/trace/token-record.js';
import { isUnconditional, mayBePromise, patternPropertyOf } from '../readers.js';
import { siblingBeside } from '../siblings/expression.js';
import { variableSibling } from '../siblings/variable.js';
import { valuesStored } from './lifetime.js';
import { recordAwaited } from './awaited.js';
import { callRecord } from './module.js';

/** Records both tokens at each place where an ID token of the route leaves its login's result. */
export function recordLogins(rewrite: Rewrite, route: Route): void {
  for (const { at, starts } of placesOn(route)) {
    const token = starts.find((one) => one.kind === 'id');
    if (token && 'member' in token) recordResult(rewrite, at.path);
    else if (token) record(rewrite, at.path);
  }
}

/** A result that is handed on whole is recorded just before. */
function recordResult(rewrite: Rewrite, result: NodePath): void {
  const name = sourceOf(result);
  const call = `if (${name}) ${callRecord(rewrite, 'remember', result)}(${name}.idToken, ${name}.accessToken)`;
  const body = child(bindingOf(result)?.scope.path ?? tooComplex(result), 'body');
  if (!is(body, 'BlockStatement'))
    return wrapArrowBody(rewrite.draft, body, { text: call, goesFirst: true }, true);
  insertStatementBefore(
    rewrite.draft,
    result.find((path) => path.parentPath === body) ?? tooComplex(result),
    call,
  );
}

/** The same, but a token that comes back from storage is recorded where it is read. */
export function recordReads(rewrite: Rewrite, place: Route, seen: readonly Route[] = []): void {
  const { path } = place.at;
  if (seen.includes(place)) return;
  if (valuesStored(rewrite, place).length === 0) return recordLogins(rewrite, place);
  const isRead =
    patternPropertyOf(path) !== undefined ||
    (!is(path, 'Identifier') && !isConcatenation(path) && !mayBePromise(place));
  const here = (): void => (isRead ? record(rewrite, path) : tooComplex(path));
  const earlier = (): void => {
    for (const { via, route } of idEdges(place)) {
      const isAcross =
        via === 'storage' ||
        (via === 'property' &&
          valuesStored(rewrite, route).length < valuesStored(rewrite, place).length);
      if (isAcross) tooComplex(path);
      recordReads(rewrite, route, [...seen, place]);
    }
  };
  rewrite.draft.firstOf(here, earlier);
}

function record(rewrite: Rewrite, path: NodePath): void {
  if (isRecorded(path)) return;
  // One call serves a block that reads the same token twice.
  const statement = path.getStatementParent();
  const block =
    statement?.inList && isPure(path) && !isTarget(path) ? parentOf(statement) : undefined;
  const first = block && descendants(block).find((other) => isSameRead(other, path, block));
  const token = first && startOf(first) < startOf(path) ? first : path;
  rewrite.draft.once(`record ${ref(token).id}`, () => {
    if (isTarget(token)) (isMember(token) ? recordMember : recordVariable)(rewrite, token);
    else
      rewrite.draft.firstOf(
        () => recordExpression(rewrite, token),
        () => recordAwaited(rewrite, token),
      );
    return 'recorded';
  });
}

/** A read of `result.idToken` that surely runs in the block, where `result` never changes. */
function isSameRead(other: NodePath, token: NodePath, block: NodePath): boolean {
  const bindings = (path: NodePath): (Binding | undefined)[] =>
    descendants(path)
      .filter(isVariableRead)
      .map((read) => bindingOf(read));
  return (
    other.type === token.type &&
    sourceOf(other) === sourceOf(token) &&
    !isTarget(other) &&
    other.key !== 'test' &&
    is(other.getStatementParent() ?? undefined, 'ExpressionStatement', 'VariableDeclaration') &&
    isUnconditional(other, block) &&
    bindings(token).every(
      (binding, index) => binding?.constant && binding === bindings(other)[index],
    )
  );
}

/** By an earlier migration. */
function isRecorded(token: NodePath): boolean {
  const scope = enclosingFunction(token) ?? token.scope.path;
  return sourceOf(scope).includes(`${RECORD.remember}(${sourceOf(token)},`);
}

function recordExpression(rewrite: Rewrite, token: NodePath): void {
  const { draft } = rewrite;
  const name = callRecord(rewrite, 'remember', token);
  const accessToken = siblingBeside(rewrite, token).replace(/!$/, '');
  const call = `${name}(${sourceOf(token)}, ${accessToken})`;
  const fn = enclosingFunction(token);
  const unit = token.find(
    (path) => path.isStatement() || (path.key === 'body' && path.parentPath === fn),
  );
  const isDeclaredThere = (read: NodePath): boolean =>
    unit?.isAncestor(bindingOf(read)?.path ?? unit) === true;
  const mayGoFirst =
    unit &&
    isPure(token) &&
    isUnconditional(token, unit) &&
    !descendants(token).filter(isVariableRead).some(isDeclaredThere);

  if (mayGoFirst && unit.isStatement() && unit.inList)
    return insertStatementBefore(draft, unit, call);
  if (mayGoFirst && !unit.isStatement() && !sourceOf(unit).includes('\n'))
    return wrapArrowBody(draft, unit, { text: call, goesFirst: true }, true);
  draft.insert(token, startOf(token), `${name}(`);
  draft.insert(token, endOf(token), `, ${accessToken})`);
}

/** A token that a pattern picks is recorded as soon as the pattern has run. */
function recordVariable(rewrite: Rewrite, target: NodePath): void {
  const { draft } = rewrite;
  const name = bindingOf(target)?.identifier.name ?? tooComplex(target);
  const call = `${callRecord(rewrite, 'remember', target)}(${name}, ${variableSibling(rewrite, target)})`;
  const holder =
    target.find((path) => path.listKey === 'params' || path.isStatement()) ?? tooComplex(target);
  if (holder.isStatement()) return insertStatement(draft, holder, call + styleAt(target).semicolon);
  const body = child(parentOf(holder), 'body');
  if (!is(body, 'BlockStatement'))
    return wrapArrowBody(draft, body, { text: call, goesFirst: true }, true);
  insertStatementBefore(draft, children(body, 'body')[0] ?? tooComplex(body), call);
}

/** The same for `({ idToken: this.token } = result)`, which can declare no variable for the access token. */
function recordMember(rewrite: Rewrite, target: NodePath): void {
  const property = patternPropertyOf(target) ?? tooComplex(target);
  const assignment = parentOf(parentOf(property));
  const statement = parentOf(assignment);
  const [, sibling] =
    Object.entries(ID_TOKEN_MEMBERS).find(([key]) => key === keyOf(property)) ?? [];
  if (!sibling || !is(statement, 'ExpressionStatement')) tooComplex(target);
  const result = child(assignment, 'right');
  if (!is(result, 'Identifier') || !isPure(target)) tooComplex(target);
  const call = `${callRecord(rewrite, 'remember', target)}(${sourceOf(target)}, ${sourceOf(result)}.${sibling})`;
  insertStatement(rewrite.draft, statement, call + styleAt(target).semicolon);
}
