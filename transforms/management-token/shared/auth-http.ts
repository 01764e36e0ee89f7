import type { NodePath } from '../../../src/ast/path.js';
import { addImport } from '../../../src/edit/code/imports.js';
import { insertStatement } from '../../../src/edit/code/insert.js';
import { listOf } from '../../../src/edit/code/lists.js';
import { meansTheSameAt } from '../../../src/edit/code/reach.js';
import { indentAt, newlineAt, styleAt } from '../../../src/edit/code/style.js';
import { classMembers, constructorOf, parameterName } from '../../../src/flow/classes.js';
import { ref } from '../../../src/flow/ref.js';
import { isTestOf } from '../../../src/flow/test-files.js';
import { bindingOf } from '../../../src/flow/variables.js';
import type { AuthHttpHook } from '../../../src/http/types.js';
import { Refusal, tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { scriptOf } from '../../../src/project/script.js';
import {
  child,
  children,
  is,
  isClass,
  keyOf,
  nameOf,
  parentOf,
  receiverOf,
  sourceOf,
} from '../../../src/syntax/nodes.js';
import type { Route } from '../../../src/trace/routes.js';
import type { Job } from '../job.js';
import { accessTokenAt } from './token-at.js';

const PACKAGE = 'angular2-jwt';
const FIELD = 'managementHttp';

/** `AuthHttp` overwrites any header and its getter sees no URL, so the class gets a second one. */
export function useOwnAuthHttp(
  rewrite: Rewrite,
  { owner: { call }, route }: Job,
  hook: AuthHttpHook,
): void {
  const { site } = call;
  const receiver = receiverOf(site.path);
  const owner = site.path.findParent(isClass);
  if (!owner || !receiver || !sourceOf(receiver).startsWith('this.'))
    throw new Refusal('route-shared', site.path);
  const field = rewrite.draft.once(owner, () => addField(rewrite, owner, route, hook));
  rewrite.draft.replace(receiver, `this.${field}`);
}

function addField(
  rewrite: Rewrite,
  owner: NodePath,
  route: Route,
  { config }: AuthHttpHook,
): string {
  const { flow, draft } = rewrite;
  const constructor = constructorOf(owner) ?? tooComplex(owner);
  if (classMembers(owner).some((member) => keyOf(member) === FIELD)) tooComplex(owner);
  const given = config && is(config.path, 'ObjectExpression') ? listOf(config.path).items : [];
  const kept = given.filter((option) => !/^token(?:Name|Getter)$/.test(keyOf(option) ?? ''));
  if (!kept.every((option) => meansTheSameAt(option, constructor))) tooComplex(owner);
  const options = [
    ...kept.map(sourceOf),
    `tokenGetter: () => ${accessTokenAt(rewrite, route, child(constructor, 'body')).code}`,
  ];

  if (!bindingOf(owner, 'AuthConfig')) addImport(flow, draft, owner, 'AuthConfig', true, PACKAGE);
  const { indent, semicolon } = styleAt(owner);
  const newline = newlineAt(constructor) + indentAt(constructor);
  const object = `{${options.map((option) => newline + indent + option).join(',')}${newline}}`;
  insertStatement(
    draft,
    constructor,
    `private ${FIELD} = new AuthHttp(new AuthConfig(${object}), this.${plainHttp(rewrite, constructor)})${semicolon}`,
  );
  return FIELD;
}

/** The field that holds Angular's own `Http`, injected if it is not yet. */
function plainHttp({ flow, draft }: Rewrite, constructor: NodePath): string {
  const injected = children(constructor, 'params')
    .filter((parameter) => is(parameter, 'TSParameterProperty'))
    .map(parameterName)
    .find((parameter) => flow.externals(ref(parameter), /\]\.Http\(\)$/).length > 0);
  if (injected) return nameOf(injected) ?? tooComplex(injected);
  const definition = parentOf(parentOf(constructor));
  const callers = flow.callers(definition);
  const isOnlyInjected =
    scriptOf(constructor).isTypeScript &&
    callers.every(({ site }) => isTestOf(site.path, definition));
  const name = ['http', 'plainHttp'].find(
    (free) => !new RegExp(`\\b${free}\\b`).test(sourceOf(constructor)),
  );
  if (!isOnlyInjected || !name) return tooComplex(constructor);
  if (!bindingOf(constructor, 'Http'))
    addImport(flow, draft, constructor, 'Http', true, '@angular/http');
  // A test that makes the class itself must still compile.
  const isOptional = callers.length > 0;
  draft.append(listOf(constructor), `private ${name}${isOptional ? '?' : ''}: Http`);
  return isOptional ? `${name}!` : name;
}
