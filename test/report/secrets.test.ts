import { expect, it } from 'vitest';
import { maskSecretLiterals } from '../../src/report/secret-literals.js';
import { maskLine, maskSecrets } from '../../src/report/secrets.js';
import { jwt } from '../cli/samples.js';

it.each([
  `send('«${jwt({ sub: 'someone' })}»')`,
  `const key = '«${'aB3_'.repeat(16)}»';`,
  "client_secret: '«hunter2»',",
  '"password": "«correct horse»",',
  "const CLIENT_SECRET = '«hunter2»';",
  "body.append('client_secret', '«hunter2»');",
  "'grant_type=password&client_secret=«hunter2»&scope=openid'",
  "token: '«kTn8Zq1vB7xw0PcR»'",
  'Authorization: Bearer «kTn8Zq1vB7xw0PcR»',
  '/callback#access_token=«kTn8Zq1vB7xw0PcR»&state=1',
  "clientSecret: process.env.SECRET || '«hunter2»',",
  "token: window.token ?? '«kTn8Zq1vB7xw0PcR»'",
  "const API_TOKEN: string = '«kTn8Zq1vB7xw0PcR»';",
  'token: `«kTn8Zq1vB7xw0PcR»`',
  "'Bearer ' + '«kTn8Zq1vB7xw0PcR»'",
  "'client_secret' => '«hunter2»',",
  "body['client_secret'] = '«hunter2»';",
  'https://admin:«hunter2»@example.com/api/v2/',
  "setRequestHeader('X-Api-Key', '«hunter2»')",
  "secret: process.env.SECRET ||\n    '«hunter2»',",
  'token=os.getenv("TOKEN", "«kTn8Zq1vB7xw0PcR»")',
  '"client_secret": os.environ.get("SECRET") or "«hunter2»"',
  'PASSWORD=${GIVEN:-«hunter2»} ./run',
  'curl -u admin:«hunter2» https://example.com',
])('masks %s', (marked) => {
  const masked = marked.replace(/«([^»]*)»/, (_match, secret: string) => '*'.repeat(secret.length));
  expect(maskSecrets(marked.replace(/[«»]/g, ''))).toBe(masked);
});

it.each([
  `clientID: '${'aB3x'.repeat(8)}',`,
  '"client_secret": "{yourClientSecret}",',
  "client_secret: 'YOUR_CLIENT_SECRET',",
  'client_secret: process.env.CLIENT_SECRET,',
  '{ "grant_type": "password", "username": name }',
  "'&password=' + password + '&scope=openid'",
  '`password=${encodeURIComponent(password)}&scope=openid`',
  'this.password=password;',
  "token: localStorage.getItem('auth0_id_token')",
  'Authorization: `Bearer ${auth0Token}`',
  'http://localhost:3000/@me',
  '`https://${user}:${password}@example.com`',
])('leaves %s', (code) => {
  expect(maskSecrets(code)).toBe(code);
});

it.each([
  String.raw`const body = "{\"client_secret\":\"hunter2\"}";`,
  `password: "it's-hunter2"`,
  "pwd: 'hunter2'",
  "passphrase = 'hunter2'",
  'X-Api-Key: hunter2',
  "{ 'X-Api-Key': 'hunter2' }",
])('masks the secret in %s', (line) => {
  expect(maskSecrets(line)).not.toContain('hunter2');
  expect(maskSecrets(line)).toHaveLength(line.length);
});

it('masks a value on the line after its key', () => {
  expect(maskLine("    'hunter2',", '  client_secret:')).toBe("    '*******',");
});

it.each([
  "const config = { clientSecret: isLive ? '«hunter2»' : '«hunter3»', name: 'shown' };",
  "const password =\n  // Ask before you change it.\n  '«hunter»' +\n  '«2»';",
  'const privateKey = `«BEGIN\nhunter2\nEND»`;',
  "new URLSearchParams([['client_secret', '«hunter2»'], ['scope', 'openid']]);",
  "const secret = Buffer.from('«aHVudGVyMg==»', 'base64') as Buffer;",
  "const password = prompt('Your password');",
  "const secret = `${prefix}«hunter2»`, apiKey = 'YOUR_API_KEY';",
])('masks by the syntax tree: %s', (marked) => {
  const text = marked.replace(/[«»]/g, '');
  const file = { path: '/a.ts', name: 'a.ts', kind: 'script', text, writable: true } as const;
  const masked = marked.replace(/«([^»]*)»/g, (_match, secret: string) =>
    secret.replace(/./g, '*'),
  );
  expect(maskSecretLiterals(file)).toBe(masked);
});
