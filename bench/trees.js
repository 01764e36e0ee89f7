import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const EXAMPLE = join(import.meta.dirname, '../examples/profile-page');

/** The source of Element, a chat app: React components, stores, requests, storage and a login of its own. */
const HOST_PACKAGE = 'matrix-react-sdk@3.114.0';

const EXTENSIONS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx'];

/** Unpacks the default host in a folder. Installing it would bring its hundreds of dependencies. */
export function defaultSources(cwd) {
  const archive = execSync(`npm pack --silent --ignore-scripts ${HOST_PACKAGE}`, { cwd });
  execFileSync('tar', ['-xzf', String(archive).trim(), 'package/src'], { cwd });
  return readSources(join(cwd, 'package/src'));
}

export function readSources(root, folder = '.') {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .flatMap((entry) => {
      const path = join(root, folder, entry.name);
      const name = relative(root, path);
      if (entry.isDirectory()) return readSources(root, name);
      const isSource = entry.isFile() && EXTENSIONS.includes(name.split('.').at(-1));
      return isSource ? [{ name, text: readFileSync(path, 'utf8') }] : [];
    });
}

export function countLines(sources) {
  return sources.reduce((total, { text }) => total + text.split('\n').length - 1, 0);
}

/** Copies of the sources under one manifest, so that they and any graft are one app. */
export function writeHost(root, sources, copies) {
  for (let copy = 0; copy < copies; copy++) {
    for (const { name, text } of sources) write(join(root, `src/part-${copy}`, name), text);
  }
  const manifest = JSON.parse(readFileSync(join(EXAMPLE, 'package.json'), 'utf8'));
  manifest.dependencies['idb-keyval'] = '^6.2.1';
  write(join(root, 'package.json'), JSON.stringify(manifest, null, 2));
}

/** The example's login, and this many files that each make its Management call. */
export function directCalls(files) {
  const graft = { 'auth.js': example('auth.js') };
  for (let index = 0; index < files; index++) graft[`api-${index}.js`] = example('api.js');
  return graft;
}

/** The example's login, and a request helper with one Management call among its callers. */
export function sharedHelper(callers) {
  const graft = {
    'auth.js': example('auth.js'),
    'send.js': `export function send(url, options) {
  const headers = { Authorization: \`Bearer \${sessionStorage.getItem('id_token')}\` };
  return fetch(url, { ...options, headers });
}
`,
    'user.js': `import { domain } from './auth.js';
import { send } from './send.js';

export const loadUser = (id) => send(\`https://\${domain}/api/v2/users/\${id}\`);
`,
  };
  for (let index = 1; index < callers; index++) {
    graft[`resources/resource-${index}.js`] = `import { send } from '../send.js';

export const save = (id, body) => send(\`/api/resource-${index}/\${id}\`, { method: 'PUT', body });
`;
  }
  return graft;
}

/** The hard case: the token goes through a library that has no model, so the search goes by name. */
export function unknownStore() {
  return {
    'auth.js': `import auth0 from 'auth0-js';
import { set } from 'idb-keyval';

export const domain = 'example.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'c', responseType: 'id_token' });

webAuth.parseHash((error, result) => set('identity', result.idToken));
`,
    'user.js': `import { get } from 'idb-keyval';
import { domain } from './auth.js';

export const loadUser = async (id) =>
  fetch(\`https://\${domain}/api/v2/users/\${id}\`, {
    headers: { Authorization: \`Bearer \${await get('identity')}\` },
  });
`,
  };
}

/** Gives the folder that it wrote. */
export function writeGraft(root, graft) {
  const folder = join(root, 'src/account');
  for (const [name, text] of Object.entries(graft)) write(join(folder, name), text);
  return folder;
}

function example(name) {
  return readFileSync(join(EXAMPLE, 'src', name), 'utf8');
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
