import { expect, it } from 'vitest';
import { isInFrontMatter } from '../../src/project/script.js';
import { parse } from './support.js';

it('gives front matter and each module script a scope of its own', () => {
  const { program, isModule } = parse(
    'a.astro',
    `---
import { token } from './server';
export const prerender = false;
const tag: string = '<script>';
use(token);
---
<script>import { token } from './client'; use(token!);</script>
<script>use(token);</script>`,
  );
  const uses = program
    .descendants()
    .filter(({ type }) => type === 'CallExpression')
    .map((call) => {
      const declaration = call.scope.getBinding('token')?.path.parentPath?.node;
      const source = declaration?.type === 'ImportDeclaration' && declaration.source.value;
      return [source, isInFrontMatter(call)];
    });
  expect(uses).toEqual([
    ['./server', true],
    ['./client', false],
    [false, false],
  ]);
  expect(isModule).toBe(true);
});

it('lets an inline script declare globals', () => {
  const { program, isModule } = parse('a.astro', '---\n---\n<script is:inline>var a;</script>');
  expect(program.scope.bindings.has('a')).toBe(true);
  expect(isModule).toBe(false);
});
