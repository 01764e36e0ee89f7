import * as babel from '@babel/traverse';
import { getBindingIdentifiers } from '@babel/types';
import { describe, expect, it } from 'vitest';
import type { NodePath } from '../../src/ast/path.js';
import { kindOf } from '../../src/project/kinds.js';
import { parseFile } from '../../src/project/parse/index.js';
import type { Script } from '../../src/project/types.js';
import { fixturesIn, topics } from '../fixtures/discover.js';

// What we know beyond Babel: these declare names, and a name may be declared twice.
Object.assign(getBindingIdentifiers.keys, {
  TSParameterProperty: ['parameter'],
  TSEnumDeclaration: ['id'],
});
babel.Scope.prototype.checkBlockScopedCollisions = () => undefined;

type Path = NodePath | babel.NodePath;

const place = (path?: Path | null) => path && `${path.type}@${path.node.start}`;

function factsOf(path: Path): string {
  const { node } = path;
  const binding = 'name' in node ? path.scope.getBinding(String(node.name)) : undefined;
  const declares = binding?.identifier === node;
  return JSON.stringify({
    at: [place(path), path.key, path.listKey, place(path.scope.path)],
    is: [path.isExpression(), path.isStatement(), path.isReferencedIdentifier()],
    function: place(path.getFunctionParent()),
    binding: binding && [
      binding.kind,
      binding.constant,
      place(binding.path),
      place(binding.scope.path),
    ],
    reads: declares && binding.referencePaths.map(place),
    writes: declares && binding.constantViolations.map(place),
  });
}

const parse = (name: string, text: string) =>
  parseFile({ path: name, name, kind: kindOf(name), text, writable: true }).script;

function expectAsBabel({ program, file: { name } }: Script): void {
  const file = { type: 'File', program: program.node };
  const root = babel.NodePath.get({ parent: file, container: file, key: 'program' } as never);
  const theirs: babel.NodePath[] = [];
  root.setContext().traverse({ enter: (path) => void theirs.push(path) });

  expect(program.descendants().slice(1).map(factsOf), name).toEqual(theirs.map(factsOf));
  expect([...program.scope.globals].sort(), name).toEqual(Object.keys(root.scope.globals).sort());
}

describe('paths, scopes and bindings agree with Babel', () => {
  it.each([
    'var a = 1; { let a = 2; a++; } function f(b = a, { c, ...d }) { var a; return [a, b, c, d, e]; }',
    'for (var i = 0; i < 2; i++) { var j = i, k; function g() {} } for (x of y) z = x; for (var p in q);',
    'try { a } catch ({ a, b = a }) { a = b } (function a(a) { a })(); (class C { m() { C } });',
    'let k, m; class A { [k](k) { k } @m n(m) {} static { var k; } } switch (k) { case 1: let k; }',
    'import a, * as b from "m"; import type { T } from "t"; export const [c, , d] = a; export { b };',
    'export default function f() { f = 1; delete f; } export class E {} [a.b, ...c] = d; ({ e } = f);',
    'enum E { a = 1 } namespace N { var v; export const w = v; } import x = N.w; (x as any) = E.a;',
    'let a, B; class S { constructor(private a: typeof a) { a } } <a.b><B /><a /></a.b>; let a;',
  ])('on %s', (code) => expectAsBabel(parse('a.tsx', code)!));

  it.each(topics())('on the fixtures of %s', (topic) => {
    fixturesIn(topic)
      .flatMap(({ input }) => Object.entries(input))
      .flatMap(([name, text]) => parse(name, text) ?? [])
      .forEach(expectAsBabel);
  });
});
