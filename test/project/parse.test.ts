import type { Node } from '@babel/types';
import { describe, expect, it } from 'vitest';
import { MAX_NESTING, MAX_SOURCE_LENGTH, MAX_TOKENS } from '../../src/project/limits.js';
import { lineAndColumn } from '../../src/project/position.js';
import { markupOf } from '../../src/project/references.js';
import { scriptOf } from '../../src/project/script.js';
import type { Script } from '../../src/project/types.js';
import { children, stringOf } from '../../src/syntax/nodes.js';
import { fileIn, open, parse } from './support.js';

const sourceOf = ({ file }: Script, node: Node): string => file.text.slice(node.start!, node.end!);
const statements = (script: Script): string[] =>
  children(script.program, 'body').map(({ node }) => sourceOf(script, node));

const strings = (script: Script) =>
  script.program.descendants().filter(({ type }) => type === 'StringLiteral');

const values = (script: Script) => strings(script).map(stringOf);

describe('a script', () => {
  it.each([
    ['a.js', 'const a = <b>{c}</b>;'],
    ['a.js', 'function f(a: ?string): {| b: 1 |} {}'],
    ['a.js', "import a from './a.json' with { type: 'json' };"],
    ['a.js', "import a from './a.json' assert { type: 'json' };"],
    ['a.ts', "export * from './a.json' assert { type: 'json' };"],
    ['a.ts', 'module A {}'],
    ['a.jsx', 'const a = <p title={b, c}>Home > Account }</p>;'],
    ['a.js', "export a from './a';"],
    ['a.js', 'with (a) { var interface = 010; }'],
    ['a.ts', "import defer * as a from './a';"],
    ['a.ts', "import.defer('./a');"],
    ['a.js', "import source a from './a.wasm';"],
    ['a.js', "export component A(b: string, 'c-d' as e: E, ...f: F) renders G { return <g />; }"],
    ['a.js', 'hook useA<T>(b: T) {}'],
    ['a.js', 'return;'],
    ['a.js', 'await a;'],
    ['a.jsx', '@connect(a) export default class A { b = ::this.c }'],
    ['a.ts', 'const a = <string>b satisfies C;'],
    ['a.ts', '@A() export class B { constructor(@C() private d: D) {} }'],
    ['a.ts', 'export @A class B {}'],
    ['a.d.ts', 'export const a: string;'],
    ['a.TSX', 'const a = <T,>(b: T) => <c />;'],
    ['a.cts', "import a = require('a');"],
  ])('parses in %s: %s', (name, text) => {
    expect(statements(parse(name, text))).toEqual([text]);
  });

  it('has true offsets, whatever its white space', () => {
    expect(statements(parse('a.js', '#!/usr/bin/env node\r\n\ta("é😀");\r\n\tb();'))).toEqual([
      'a("é😀");',
      'b();',
    ]);
  });

  it('has block scopes, and survives a name that is declared twice', () => {
    const script = parse('a.js', "let a; let a; { const a = 'in'; let b; let b; }");
    const [inner] = strings(script);
    expect(script.program.scope.getBinding('a')?.constantViolations).toHaveLength(1);
    expect(inner!.scope.getBinding('a')?.kind).toBe('const');
    expect(scriptOf(inner!)).toBe(script);
  });

  it.each([
    ['a.js', 'var a;', false],
    ['a.js', "var module = angular.module('a');", false],
    ['a.js', 'export {};', true],
    ['a.js', "require('a');", true],
    ['a.js', 'module.exports = 1;', true],
    ['a.js', 'exports.a = 1;', true],
    ['a.ts', "import type { A } from 'a';", true],
    ['a.mjs', '', true],
    ['a.cjs', '', true],
    ['a.vue', '<script>var a;</script>', true],
    ['a.html', '<script type="module">var a;</script>', true],
    ['a.html', '<script type="module">a;</script><script>var b;</script>', false],
  ])('%s with %j is a module: %s', (name, text, isModule) => {
    expect(parse(name, text).isModule).toBe(isModule);
  });

  it.each([
    ['a();\nb c;', 'The code does not parse: Missing semicolon at line 2, column 2.', 2],
    [`a${' + a'.repeat(MAX_NESTING)}`, 'The code is nested too deeply.', 1],
    ['('.repeat(100_000), 'The code is nested too deeply.', 1],
  ])('is listed as unread when it cannot be parsed (%#)', (text, reason, line) => {
    const { app, file } = open({ 'a.js': text }, 'a.js');
    expect(app.unread()).toEqual([]);
    expect(app.parse(file)).toBeUndefined();
    expect(app.unread()).toEqual([{ name: 'a.js', reason, text, place: { line, column: line } }]);
  });

  it.each([
    ['a chain right up to the limit', `'a'${' + b'.repeat(MAX_NESTING - 3)}`],
    ['a hundred nested callbacks', `${'f(() => {'.repeat(100)} f('a') ${'})'.repeat(100)}`],
  ])('may hold %s', (_title, text) => {
    expect(values(parse('a.js', text))).toEqual(['a']);
  });

  it('is refused before parsing when its tree would not fit in memory', () => {
    const { app, file } = open({ 'a.js': `x = [${'1,'.repeat(MAX_TOKENS / 2)}];` }, 'a.js');
    expect(app.parse(file)).toBeUndefined();
    expect(app.unread().map(({ reason }) => reason)).toEqual(['The file has over 250,000 tokens.']);
  });

  it('may hold an inline image of any number of slashes', () => {
    const image = `data:image/png;base64,${'a/'.repeat(MAX_TOKENS)}`;
    expect(values(parse('a.js', `f('${image}')`))).toEqual([image]);
  });

  it('is refused at once when it is too long', () => {
    const { app, file } = open({ 'a.js': 'a;\n'.repeat(MAX_SOURCE_LENGTH / 2) }, 'a.js');
    expect(app.unread().map(({ reason }) => reason)).toEqual(['The file is over 5 MiB.']);
    expect(app.parse(file)).toBeUndefined();
  });
});

it('reads JSON as one expression', () => {
  const { app } = open({ 'a.js': '', 'a.json': '{ "domain": "a" }\n' }, 'a.js');
  expect(app.parse(fileIn(app, 'a.json'))?.program.node.body).toMatchObject([
    { type: 'ExpressionStatement', expression: { type: 'ObjectExpression', start: 0, end: 17 } },
  ]);
});

describe('a page', () => {
  it('has its scripts in one scope, and nothing else', () => {
    const script = parse(
      'a.html',
      `<!-- <script>no();</script> --><SCRIPT data-a=">">var a = '</b>';</SCRIPT >\r
       <script type="text/ng-template"><p></p></script><script src="b.js"></script>
       <script type="text/javascript">use(a);</script>`,
    );
    expect(statements(script)).toEqual(["var a = '</b>';", 'use(a);']);
    expect(script.program.scope.getBinding('a')?.referencePaths).toHaveLength(1);
    expect(lineAndColumn(script.file, script.program.node.body[1]!.start!)).toEqual({
      line: 3,
      column: 39,
    });
  });

  it.each([
    ['a.vue', '<template><a :b="c > d" /></template><script setup lang="ts">let a: A;</script>'],
    ['a.vue', '<template><textarea v-model="a" /></template><script lang="ts">let a: A;</script>'],
    ['a.svelte', '<script lang="ts">let a: A;</script>{#if a < b}<p>{a}</p>{/if}'],
    ['a.vue', `<template>{{ '<!--' }}</template><script lang="ts">let a: A;</script>`],
    ['a.svelte', '{@html `<script>${b}</script>`}<script lang="ts">let a: A;</script>'],
    ['a.svelte', `<p>it's {'{'}</p><script lang="ts">let a: A;</script>{'}'}`],
    ['a.astro', `<p>{"<!--"}</p><script>let a: A;</script>`],
  ])('may be the component %s', (name, text) => {
    const script = parse(name, text);
    expect(statements(script)).toEqual(['let a: A;']);
    expect(script.isTypeScript).toBe(true);
  });

  it.each(['</script>', '</SCRIPT >', '</script\n>'])('has no script in its markup (%j)', (end) => {
    const { file } = open({ 'a.html': `<p><script>a();${end}</p><script>b();${end}` }, 'a.html');
    expect(markupOf(file)).toBe('<p></p>');
  });

  it('keeps the scripts that parse, and lists the text of those that do not', () => {
    const { app, file } = open({ 'a.html': '<script>a b</script><script>c();</script>' }, 'a.html');
    expect(statements(app.parse(file)!)).toEqual(['c();']);
    expect(app.unread()).toMatchObject([{ name: 'a.html', text: 'a b' }]);
  });

  it.each([
    ['a.html', '<a href="/">a</a><a\n  HREF = "URL">b</a>'],
    ['a.html', "<form action='URL'></form>"],
    ['a.html', '<a href=URL >b</a>'],
    ['a.hbs', '{{#if a}}<a href="URL">b</a>{{/if}}'],
    ['a.pug', "p\n  a.button(class='a' href='URL') b"],
  ])('has its links to /authorize as strings (%s, %#)', (name, markup) => {
    const url = 'https://{{domain}}/authorize?a=1&amp;b=2';
    const start = markup.indexOf('URL');
    expect(strings(parse(name, markup.replace('URL', url))).map(({ node }) => node)).toMatchObject([
      { value: url, start: start - 1, end: start + url.length + 1, extra: { embedded: 'html' } },
    ]);
  });
});

describe('a template', () => {
  it.each([
    ['a.ejs', `<script>f('<%= env['A'] %>', <%- json(b) %>);</script>`, "<%= env['A'] %>"],
    ['a.hbs', `<script>f("{{t "a"}}", {{{json b}}});</script>`, '{{t "a"}}'],
    ['a.html', `<script>f('{{ a }}', {{ b|tojson }});</script>`, '{{ a }}'],
    ['a.pug', `body\n  script.\n    f('#{a}',\n\n      !{json({ b })});\n  p text`, '#{a}'],
    ['a.jade', `script(\n  type='text/javascript'\n).\r\n\tf('#{a}', #{b});\r\np text`, '#{a}'],
  ])('%s keeps tags in strings as text, and reads the others as names', (name, text, tag) => {
    expect(parse(name, text).program.node.body).toMatchObject([
      {
        expression: {
          arguments: [{ value: tag, start: text.indexOf(tag) - 1 }, { type: 'Identifier' }],
        },
      },
    ]);
  });

  it('in Pug has no code in comments, data blocks or empty tags', () => {
    const text = "//-\n  script.\n    a();\nscript(src='a.js')\nscript(type='text/html').\n  <p>";
    expect(statements(parse('a.pug', text))).toEqual([]);
  });

  it.each([
    ['a.ejs', '<script>f({ <% if (a) { %> b: 1 <% } %> });</script>'],
    ['a.pug', 'script\n  | f();'],
    ['a.pug', "a(href='https://' + domain + '/authorize')"],
  ])('%s is unread where it cannot be followed (%#)', (name, text) => {
    const { app, file } = open({ [name]: text }, name);
    expect(app.parse(file)).toBeUndefined();
    expect(app.unread()).toMatchObject([{ name }]);
  });
});

describe('an .http file', () => {
  it.each([
    ['https://a/authorize?\nb=1\n&c=2\n', ['https://a/authorize?\nb=1\n&c=2', 'GET']],
    ['# a\nGET https://a\n  ?b=1\n  &c=2 HTTP/1.1\n', ['https://a\n  ?b=1\n  &c=2', 'GET']],
    [
      'post {{a}}/b\r\nC: d e\r\n\r\nf=1\r\n&g=2\r\n',
      ['{{a}}/b', 'POST', 'C', 'd e', 'f=1\r\n&g=2'],
    ],
    ['POST https://a\nB: c\n{\n"d": 1,\n}\n', ['https://a', 'POST', 'B', 'c', '{\n"d": 1,\n}']],
    ['PUT /a\n\nb\n\n> {% c %}\n### next\nDELETE /d', ['/a', 'PUT', 'b', '/d', 'DELETE']],
  ])('reads %j', (text, expected) => {
    expect(values(parse('a.http', text))).toEqual(expected);
  });

  it('is a program of variables and calls, whose strings span their text as though quoted', () => {
    const script = parse('a.rest', '@id-token = abc\n\nGET https://a\nB: {{id-token}}\n');
    expect(script.program.scope.bindings.has('id-token')).toBe(true);
    expect(script.program.node.body[1]).toMatchObject({
      expression: {
        callee: { name: 'fetch' },
        arguments: [
          {},
          { properties: [{ key: { name: 'method' } }, { key: { name: 'headers' } }] },
        ],
      },
    });
    for (const { node } of strings(script)) {
      expect(script.file.text.slice(node.start! + 1, node.end! - 1)).toBe(node.value);
      expect(node.extra).toEqual({ embedded: 'http' });
    }
  });
});
