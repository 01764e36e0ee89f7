import { setImmediate } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';
import type { Files } from '../fixtures/discover.js';

export interface Sent {
  readonly toManagement: string[];
  readonly toBackEnd: string[];
}

function storage() {
  const items = new Map<string, string>();
  return { setItem: items.set.bind(items), getItem: items.get.bind(items) };
}

/** Runs a generated app against stand-ins, and returns the tokens that it sends. */
export async function execute(files: Files): Promise<Sent> {
  const sent: Sent = { toManagement: [], toBackEnd: [] };
  const auth0 = {
    WebAuth: function ({ audience = 'none', scope }: { audience?: string; scope: string }) {
      const result = {
        idToken: 'ID token',
        accessToken: `access token for ${audience} with ${scope}`,
      };
      return {
        parseHash: (callback: (error: null, result: object) => void) =>
          setImmediate().then(() => callback(null, result)),
      };
    },
    Management: function ({ token }: { token: string }) {
      return { getUser: () => sent.toManagement.push(token) };
    },
  };
  const globals = {
    localStorage: storage(),
    sessionStorage: storage(),
    fetch: (url: string, { headers }: { headers: { Authorization: string } }) =>
      sent[url.includes('auth0.com') ? 'toManagement' : 'toBackEnd'].push(
        headers.Authorization.replace('Bearer ', ''),
      ),
  };
  const require = (name: string) => {
    if (name === 'auth0-js') return auth0;
    const module = { exports: {} };
    runInNewContext(transformSync(files[name.slice(2)]!, { format: 'cjs' }).code, {
      ...globals,
      module,
      require,
    });
    return module.exports;
  };
  require('./part0.js');
  await setImmediate();
  await setImmediate();
  return sent;
}
