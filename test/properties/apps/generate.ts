import type { Files } from '../../fixtures/discover.js';
import { CONTAINERS, type Container } from '../disturb/containers.js';
import { withLibrary } from '../disturb/unknown-library.js';
import { type Endpoint, ENDPOINTS, ownApi, SENDERS } from './senders.js';
import type { AppShape } from './shapes.js';
import { STORES } from './stores.js';

/** What may pass through an unknown library. */
export const HOPS = ['stored token', 'read token', 'sender', 'second use of the sender'] as const;

/** Disturbances that are written into the app's own code. */
export interface Detours {
  readonly hop?: (typeof HOPS)[number];
  readonly secondCaller?: { readonly container: Container; readonly wants: 'host' | 'scope' };
}

/** A small whole app: it signs in, keeps the ID token, calls the Management API and signs out. */
export function generateApp(shape: AppShape, detours: Detours = {}): Files {
  const dependencies = { 'auth0-js': '^9.19.0', axios: '^1.3.0' };
  return withLibrary({
    'package.json': JSON.stringify({ private: true, main: 'src/main.js', dependencies }),
    'src/session.js': session(shape, detours),
    'src/sender.js': sender(shape),
    'src/main.js': main(shape, detours),
    ...(shape.callsOwnApi === 'in a module' && { 'src/notes.js': notes(shape) }),
  });
}

const lines = (...all: (string | false | undefined)[]): string =>
  `${all.filter(Boolean).join('\n')}\n`;

const passIf = (passes: boolean, code: string): string => (passes ? `passOn(${code})` : code);

function session({ store, tokenName, getterName, responseType }: AppShape, { hop }: Detours) {
  const place = STORES[store](tokenName);
  return lines(
    `import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: '${responseType}',
  scope: 'openid',
});`,
    'declare' in place && place.declare,
    `
export function resume() {
  webAuth.parseHash((error, result) => {
    if (!result) return;
    ${place.write(passIf(hop === 'stored token', 'result.idToken'))}
    localStorage.setItem('user_id', result.idTokenPayload.sub);
  });
}

export function ${getterName}() {
  return ${passIf(hop === 'read token', place.read)};
}

export function signOut() {
  ${place.clear}
  localStorage.removeItem('user_id');
}`,
  );
}

function sender({ sender, senderName, getterName }: AppShape): string {
  const row = SENDERS[sender];
  return lines(
    'imports' in row && row.imports,
    sender !== 'helperWithToken' && `import { ${getterName} } from './session.js';`,
    `\nexport ${row.declare(senderName, getterName)}`,
  );
}

function notes({ sender }: AppShape): string {
  const call = SENDERS[sender].call('backEnd', ownApi('notes'), 'key');
  return `export const listNotes = (backEnd, key) => ${call};\n`;
}

function main(shape: AppShape, { hop, secondCaller }: Detours): string {
  const { sender, senderName, getterName, callsOwnApi, resetsFactor } = shape;
  const isSdk = sender === 'management';
  const shared = isSdk ? `${senderName}()` : senderName;
  const send = (endpoint: Endpoint, through = shared, getter = getterName): string =>
    `  await ${SENDERS[sender].call(through, endpoint, `${getter}()`)};`;

  function callThrough({ container, wants }: NonNullable<Detours['secondCaller']>): string {
    // A Management client cannot call another host, so there the token's getter is what is shared.
    const holdsGetter = isSdk && wants === 'host';
    const { fill, take } = CONTAINERS[container](holdsGetter ? getterName : shared);
    const endpoint = wants === 'host' ? ownApi('second-caller') : ENDPOINTS.update;
    return `  ${fill}\n${send(endpoint, take, holdsGetter ? take : getterName)}`;
  }

  return lines(
    callsOwnApi === 'in a module' && "import { listNotes } from './notes.js';",
    `import { ${senderName} } from './sender.js';
import { ${getterName}, resume, signOut } from './session.js';

async function show() {
  if (!${getterName}()) return 'Signed out';
  const userId = localStorage.getItem('user_id');`,
    send(ENDPOINTS.read, passIf(hop === 'sender', shared)),
    resetsFactor && send(ENDPOINTS.resetFactor),
    callsOwnApi === 'in main' && send(ownApi('notes')),
    callsOwnApi === 'in a module' && `  await listNotes(${shared}, ${getterName}());`,
    hop === 'second use of the sender' && send(ENDPOINTS.update, passIf(true, shared)),
    hop === 'second use of the sender' && !isSdk && send(ownApi('later'), passIf(true, shared)),
    secondCaller && callThrough(secondCaller),
    `  return 'Signed in';
}

document.getElementById('show').onclick = async () => {
  document.getElementById('screen').textContent = await show();
};
document.getElementById('sign-out').onclick = () => signOut();
resume();`,
  );
}
