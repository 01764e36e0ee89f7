import type { NodePath } from '@babel/traverse';
import { classMembers, constructorOf, parameterName } from '../../../flow/classes.js';
import { ref } from '../../../flow/ref.js';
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
} from '../../../flow/syntax.js';
import { bindingOf } from '../../../flow/variables.js';
import { scriptOf } from '../../../project/script.js';
import type { AuthHttpHook } from '../../../trace/http/types.js';
import type { Route } from '../../../trace/routes.js';
import { addImport } from '../../code/imports.js';
import { insertStatement } from '../../code/insert.js';
import { listOf } from '../../code/lists.js';
import { printObject, quoted } from '../../code/print.js';
import { meansTheSameAt } from '../../code/reach.js';
import { indentAt, newlineAt, styleAt } from '../../code/style.js';
import { Refusal, tooComplex } from '../../refusal.js';
import type { Rewrite } from '../../rewrite.js';
import type { Job } from '../job.js';
import { twinStorageKey } from '../twins/storage.js';
import { accessTokenAt } from './stored-token.js';

const PACKAGE = 'angular2-jwt';
const FIELD = 'managementHttp';

/** Points an `AuthHttp` that reads a storage key, and serves only Management calls, at the twin key. */
export function repointAuthHttp(
  rewrite: Rewrite,
  { config, stored: [access] }: AuthHttpHook,
  at: NodePath,
): void {
  const { flow, draft } = rewrite;
  const key = twinStorageKey(rewrite, access ?? tooComplex(at));
  if (config) {
    const [name] = flow.propertyRefs(config, 'tokenName');
    if (name) return draft.replace(name.path, quoted(key, name.path));
    const object = is(config.path, 'ObjectExpression') ? config.path : tooComplex(config.path);
    return draft.append(listOf(object), `tokenName: ${quoted(key, object)}`);
  }
  const providers = flow.names
    .find('read', 'AUTH_PROVIDERS')
    .filter((path) => is(path, 'ImportSpecifier'));
  if (providers.length === 0) tooComplex(at);
  for (const specifier of providers) {
    draft.replace(specifier, 'provideAuth');
    for (const use of bindingOf(child(specifier, 'local'))?.referencePaths ?? []) {
      draft.replace(use, `provideAuth(${printObject([`tokenName: ${quoted(key, use)}`], use)})`);
    }
  }
}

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
  const isOnlyInjected =
    scriptOf(constructor).isTypeScript && flow.callers(definition).length === 0;
  const isNameFree = !/\bhttp\b/.test(sourceOf(constructor));
  if (!isOnlyInjected || !isNameFree) tooComplex(constructor);
  if (!bindingOf(constructor, 'Http'))
    addImport(flow, draft, constructor, 'Http', true, '@angular/http');
  draft.append(listOf(constructor), 'private http: Http');
  return 'http';
}
