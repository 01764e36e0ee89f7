import type { NodePath } from '../../../src/ast/path.js';
import type { ManagementSdk } from '../../../src/auth0/management-sdks.js';
import {
  calleeName,
  child,
  endOf,
  parentOf,
  sourceOf,
  startOf,
} from '../../../src/syntax/nodes.js';
import { scriptOf } from '../../../src/project/script.js';
import { carries } from '../../../src/trace/routes.js';
import type { TracedCall } from '../../../src/trace/survey.js';
import { CALLBACK, parameterList, withoutType } from '../../../src/edit/code/helpers.js';
import { printObject, printProperty } from '../../../src/edit/code/print.js';
import { meansTheSameAt, moved } from '../../../src/edit/code/reach.js';
import { styleAt } from '../../../src/edit/code/style.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import { addTokenHelper, hasWebAuthTypes, indent, type CheckSession } from './helpers.js';
import { refuseSecondToken, type SecondToken } from './token.js';

interface Method {
  readonly name: string;
  readonly parameters: readonly string[];
}

/** Swaps `new auth0.Management(…)` for an object whose methods first get a token, and report its errors. */
export function silentManagementClient(
  rewrite: Rewrite,
  { client, domain: [domain], site }: TracedCall,
  second: SecondToken,
): void {
  if (!client || !domain) return refuseSecondToken(site.path, second);
  const creation = client.creation.site.path;
  const methods = methodsCalledIn(rewrite, client.sdk, creation);
  const isReplaceable =
    methods.some(({ name }) => name === calleeName(site.path)) &&
    !isTyped(creation) &&
    meansTheSameAt(child(creation, 'callee'), scriptOf(creation).program);
  if (!isReplaceable) return refuseSecondToken(creation, second);

  const helper = {
    name: 'silentManagement',
    parameters: ['domain: string'],
    body: (checkSession: CheckSession): string[] => {
      const members = methods.map((method) =>
        waitingMethod(method, creation, checkSession, hasWebAuthTypes(rewrite, creation)),
      );
      return ['return {', ...indent(members.join(',\n').split('\n')), '};'];
    },
  };
  const { name, args } = addTokenHelper(rewrite, second, helper, creation);
  const { code } = rewrite.draft.firstOf(
    () => moved(rewrite.flow, rewrite.draft, domain.path, creation),
    () => refuseSecondToken(creation, second),
  );
  const text = `${name}(${[...args, code].join(', ')})`;
  rewrite.draft.edit(creation, startOf(creation), endOf(creation), text);
}

/** The methods that can wait, and that are called with an ID token on some client made in the same file. */
function methodsCalledIn({ survey }: Rewrite, sdk: ManagementSdk, creation: NodePath): Method[] {
  const called = survey.calls
    .filter(({ client }) => client && scriptOf(client.creation.site.path) === scriptOf(creation))
    .filter(({ deliveries }) => deliveries.some(({ route }) => carries(route, 'id')))
    .map(({ site }) => calleeName(site.path));
  return sdk.methods.flatMap(({ paths: [name], beforeCallback: parameters }) =>
    name !== undefined && parameters && called.includes(name) ? { name, parameters } : [],
  );
}

/** Whether the client is kept somewhere that is typed as the SDK's own class. */
function isTyped(creation: NodePath): boolean {
  if (!scriptOf(creation).isTypeScript) return false;
  const { program } = scriptOf(creation);
  const holder = creation.key === 'init' ? child(parentOf(creation), 'id') : program;
  return /[:<|]\s*(?:\w+\.)?Management\b/.test(sourceOf(holder));
}

function waitingMethod(
  { name, parameters }: Method,
  creation: NodePath,
  checkSession: CheckSession,
  hasTypes: boolean,
): string {
  const names = [...parameters, CALLBACK].map(withoutType).join(', ');
  const list = hasTypes
    ? `...[${names}]: Parameters<auth0.Management['${name}']>`
    : parameterList(creation, ...parameters, CALLBACK);
  const settings = [printProperty('domain', 'domain', creation), 'token: result.accessToken'];
  const client = `new ${sourceOf(child(creation, 'callee'))}(${printObject(settings, creation)})`;
  return [
    styleAt(creation).isModern ? `${name}(${list}) {` : `${name}: function (${list}) {`,
    ...indent(
      checkSession(
        `if (error) return callback(error${hasTypes ? ', undefined as never' : ''});`,
        `${styleAt(creation).keyword} management = ${client};`,
        `management.${name}(${names});`,
      ),
    ),
    '}',
  ].join('\n');
}
