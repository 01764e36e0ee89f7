import * as fc from 'fast-check';
import type { Files } from '../../fixtures/discover.js';

/** A hop's code: `name(a)` takes the token, and hands it to `next` in some way. */
type Way = (names: {
  name: string;
  a: string;
  b: string;
  c: string;
  next: string;
  also: string;
}) => string;

const WAYS = {
  local: ({ name, a, b, next, also }) =>
    `function ${name}(${a}) {\n  const ${b} = ${a};\n  ${also}${next}(${b});\n}`,
  property: ({ name, a, b, c, next, also }) =>
    `function ${name}(${a}) {\n  const ${b} = { ${c}: ${a} };\n  ${also}${next}(${b}.${c});\n}`,
  pattern: ({ name, a, b, c, next, also }) =>
    `function ${name}(${a}) {\n  const ${b} = { ${c}: ${a} };\n  const { ${c} } = { ...${b} };\n  ${also}${next}(${c});\n}`,
  storage: ({ name, a, c, next, also }) =>
    `function ${name}(${a}) {\n  localStorage.setItem('${name}_${c}', ${a});\n  ${also}${next}(localStorage.getItem('${name}_${c}'));\n}`,
  json: ({ name, a, c, next, also }) =>
    `function ${name}(${a}) {\n  sessionStorage.setItem('${name}', JSON.stringify({ ${c}: ${a} }));\n  ${also}${next}(JSON.parse(sessionStorage.getItem('${name}')).${c});\n}`,
  getter: ({ name, a, c, next, also }) =>
    `let ${name}${c} = null;\nfunction read${name}() {\n  return ${name}${c};\n}\nfunction ${name}(${a}) {\n  ${name}${c} = ${a};\n  ${also}${next}(read${name}());\n}`,
  field: ({ name, a, b, c, next, also }) =>
    `class Box${name} {\n  constructor(${b}) {\n    this.${c} = ${b};\n  }\n}\nfunction ${name}(${a}) {\n  const ${b} = new Box${name}(${a});\n  ${also}${next}(${b}.${c});\n}`,
  promise: ({ name, a, b, c, next, also }) =>
    `function ${name}(${a}) {\n  ${also}Promise.resolve({ ${c}: ${a} }).then((${b}) => ${next}(${b}.${c}));\n}`,
  callback: ({ name, a, b, c, next, also }) =>
    `function with${name}(${a}, ${c}) {\n  ${c}(${a});\n}\nfunction ${name}(${a}) {\n  ${also}with${name}(${a}, (${b}) => ${next}(${b}));\n}`,
  awaited: ({ name, a, b, next, also }) =>
    `async function ${name}(${a}) {\n  const ${b} = await ${a};\n  ${also}${next}(${b});\n}`,
} satisfies Record<string, Way>;

const CALLS = {
  sdk: (token: string) =>
    `new auth0.Management({ domain: 'example.auth0.com', token: ${token} }).getUser('auth0|primary', () => {});`,
  fetch: (token: string) =>
    `fetch('https://example.auth0.com/api/v2/users/auth0|primary', { headers: { Authorization: 'Bearer ' + ${token} } });`,
};

/** What an app does, apart from what things are called and which files they are in. */
export interface Shape {
  readonly token: 'idToken' | 'accessToken';
  readonly hops: readonly { readonly way: keyof typeof WAYS; readonly callsBackEnd: boolean }[];
  readonly call: keyof typeof CALLS;
}

export interface Layout {
  /** Three different names for each function. */
  readonly names: readonly (readonly string[])[];
  /** Whether each function starts a new file. */
  readonly splits: readonly boolean[];
  readonly modules: 'esm' | 'commonjs';
}

const MAX_HOPS = 4;

/** Some tell the truth, some lie, some say nothing. */
const NAMES = [
  'idToken',
  'id_token',
  'accessToken',
  'access_token',
  'token',
  'jwt',
  'value',
  'credential',
  'x',
];

export const shapes: fc.Arbitrary<Shape> = fc.record({
  token: fc.constantFrom('idToken', 'idToken', 'idToken', 'accessToken'),
  hops: fc.array(
    fc.record({
      way: fc.constantFrom(...(Object.keys(WAYS) as (keyof typeof WAYS)[])),
      callsBackEnd: fc.boolean(),
    }),
    { maxLength: MAX_HOPS },
  ),
  call: fc.constantFrom('sdk', 'fetch'),
});

const forEachFunction = <T>(item: fc.Arbitrary<T>) =>
  fc.array(item, { minLength: MAX_HOPS + 1, maxLength: MAX_HOPS + 1 });

export const layouts: fc.Arbitrary<Layout> = fc.record({
  names: forEachFunction(fc.shuffledSubarray(NAMES, { minLength: 3, maxLength: 3 })),
  splits: forEachFunction(fc.boolean()),
  modules: fc.constantFrom('esm', 'commonjs'),
});

/** An app that only takes a token from its login to one call. Its entry is `part0.js`. */
export function generateRoute(
  { token, hops, call }: Shape,
  { names, splits, modules }: Layout,
): Files {
  const login = `const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  scope: 'openid'
});
webAuth.parseHash((error, result) => step0(result.${token}));`;
  const functions = hops.map(({ way, callsBackEnd }, index) => {
    const [a, b, c] = names[index] as [string, string, string];
    const also = callsBackEnd
      ? `fetch('https://api.example.com/notes', { headers: { Authorization: 'Bearer ' + ${a} } });\n  `
      : '';
    return WAYS[way]({ name: `step${index}`, a, b, c, next: `step${index + 1}`, also });
  });
  const last = names[hops.length]![0]!;
  functions.push(`function step${hops.length}(${last}) {\n  ${CALLS[call](last)}\n}`);

  const parts = [{ first: -1, code: [login] }];
  functions.forEach((code, index) => {
    if (splits[index]) parts.push({ first: index, code: [] });
    parts.at(-1)!.code.push(code);
  });
  const isEsm = modules === 'esm';
  const importing = (clause: string, source: string) =>
    isEsm ? `import ${clause} from '${source}';` : `const ${clause} = require('${source}');`;
  const scripts = Object.fromEntries(
    parts.map(({ first, code }, index) => {
      const following = parts[index + 1];
      const lines = [
        importing('auth0', 'auth0-js'),
        ...(following ? [importing(`{ step${following.first} }`, `./part${index + 1}.js`)] : []),
        ...code,
        ...(index > 0
          ? [isEsm ? `export { step${first} };` : `module.exports = { step${first} };`]
          : []),
      ];
      return [`part${index}.js`, `${lines.join('\n')}\n`];
    }),
  );
  const manifest = { main: 'part0.js', dependencies: { 'auth0-js': '^9.19.0' } };
  return { ...scripts, 'package.json': JSON.stringify(manifest) };
}
