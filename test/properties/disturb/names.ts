import { parse } from '@babel/parser';
import * as t from '@babel/types';
import type { Files } from '../../fixtures/discover.js';

export type Names = Record<'functions' | 'variables' | 'properties' | 'types', string[]>;

/** The names that an app's own code declares. */
export function namesIn(files: Files): Names {
  const names: Names = { functions: [], variables: [], properties: [], types: [] };
  const add = (kind: keyof Names, node: t.Node | null | undefined): void => {
    if (t.isIdentifier(node) && !names[kind].includes(node.name)) names[kind].push(node.name);
  };
  for (const [name, text] of Object.entries(files)) {
    if (!/\.[jt]sx?$/.test(name)) continue;
    const plugins = [/\.tsx?$/.test(name) ? 'typescript' : 'jsx'] as const;
    t.traverseFast(parse(text, { sourceType: 'unambiguous', plugins: [...plugins] }), (node) => {
      if (t.isFunction(node)) for (const parameter of node.params) add('variables', parameter);
      if (t.isFunctionDeclaration(node)) add('functions', node.id);
      if (t.isVariableDeclarator(node)) {
        add(t.isFunction(node.init) ? 'functions' : 'variables', node.id);
      }
      if (t.isProperty(node) || t.isMethod(node)) add('properties', node.key);
      if (t.isMemberExpression(node) && !node.computed) add('properties', node.property);
      if (t.isClass(node) || t.isTSInterfaceDeclaration(node) || t.isTSTypeAliasDeclaration(node)) {
        add('types', node.id);
      }
    });
  }
  return names;
}
