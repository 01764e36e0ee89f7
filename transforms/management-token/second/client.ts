import type { NodePath } from '../../../src/ast/path.js';
import { codeOf, tight, type Code } from '../../../src/edit/code/print.js';
import { isPure, meansTheSameAt, moved } from '../../../src/edit/code/reach.js';
import { holdersOf } from '../../../src/flow/forward/uses.js';
import { ref } from '../../../src/flow/ref.js';
import { isExternal } from '../../../src/flow/values.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { unique } from '../../../src/project/collections.js';
import { scriptOf } from '../../../src/project/script.js';
import {
  child,
  descendants,
  is,
  isMember,
  isTarget,
  isVariableRead,
  keyOf,
  parentOf,
  sourceOf,
  startOf,
} from '../../../src/syntax/nodes.js';
import { findIn } from '../../../src/syntax/script-index.js';
import type { Login } from '../../../src/trace/logins.js';
import { exportedTo } from './exports.js';
import { refuseSecondToken, type SecondToken } from './token.js';

/** What apps call the object that wraps their login. */
const SERVICE_NAME = /(?:auth|login|session|user|account|security)\w*$/i;

/** The configured client as `target` can name it; failing that, one built the same way. */
export function clientAt(rewrite: Rewrite, second: SecondToken, target: NodePath): Code {
  const { flow, draft } = rewrite;
  const client = second.login.client ?? second.login;
  const names = namesOfClient(rewrite, client, target);
  const nearFirst = [...names.filter((name) => meansTheSameAt(name, target)), ...names];
  return draft.firstOf<Code>(
    () => refuseSecondToken(target, second),
    ...nearFirst.map((name) => (): Code => moved(flow, draft, name, target)),
    () => fieldOfService(rewrite, client.site.path, target),
    () => exportedTo(rewrite, client.site.path, target),
    () => rebuilt(client, target),
  );
}

function namesOfClient({ flow }: Rewrite, { sdk, site }: Login, target: NodePath): NodePath[] {
  const isHandedOut = (read: NodePath): boolean =>
    flow
      .externals(ref(read))
      .some(({ signature }) => sdk?.handle?.exec(signature)?.[0] === signature);
  const holders = sdk?.handle
    ? target.scope
        .getAllBindings()
        .flatMap((binding) => binding.referencePaths.slice(0, 1))
        .filter(isHandedOut)
    : holdersOf(flow, site.path);
  return holders.filter(
    (holder) => is(holder, 'MemberExpression') || (is(holder, 'Identifier') && !isTarget(holder)),
  );
}

/** `auth.webAuth`, where the code at `target` has the service that keeps the client in a field. */
function fieldOfService(rewrite: Rewrite, creation: NodePath, target: NodePath): Code {
  const { flow } = rewrite;
  const holder = parentOf(creation);
  const field = keyOf(creation.key === 'right' ? child(holder, 'left') : holder);
  if (field === undefined || field.startsWith('#')) return tooComplex(creation);
  const hasClient = (service: NodePath): boolean =>
    flow
      .resolve(flow.property(ref(service), field))
      .some((value) => isExternal(value) && value.calls.at(-1)?.site.path === creation);
  const named = descendants(scriptOf(target).program).filter(
    (path) =>
      (isMember(path) || isVariableRead(path)) &&
      SERVICE_NAME.test(sourceOf(path)) &&
      isPure(path) &&
      meansTheSameAt(path, target),
  );
  const service = unique(named, sourceOf).find(hasClient) ?? tooComplex(creation);
  makePublic(rewrite, creation, field);
  return tight(`${sourceOf(service)}.${field}`);
}

function makePublic({ draft }: Rewrite, creation: NodePath, field: string): void {
  for (const member of findIn(scriptOf(creation), 'definition', field)) {
    const [modifier] = /^(?:private|protected)\s+/.exec(sourceOf(member)) ?? [];
    if (modifier) draft.edit(member, startOf(member), startOf(member) + modifier.length, '');
  }
}

/** A second Lock would listen for the login's redirect too; a second WebAuth is inert. */
function rebuilt({ transform, site: { path } }: Login, target: NodePath): Code {
  const isInert = transform === 'web-auth-config' && is(path, 'NewExpression');
  const hasLineComment = /(?<!:)\/\//.test(sourceOf(path));
  // A server fills a template's strings in, and would not do so in another file.
  const isCopyable =
    !hasLineComment &&
    (scriptOf(path).file.kind !== 'template' || scriptOf(path) === scriptOf(target));
  if (!isInert || !isCopyable || !meansTheSameAt(path, target)) return tooComplex(path);
  const onOneLine = sourceOf(path)
    .replace(/\s*\n\s*/g, ' ')
    .replace(/, \}/g, ' }');
  return codeOf(path, onOneLine);
}
