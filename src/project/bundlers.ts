import { basename, dirname, join, resolve } from 'node:path';
import type { Node } from '@babel/types';
import { groupBy, unique } from './collections.js';
import { ConfigFile, nameOf } from './config-file.js';
import type { PathMapping } from './mapping.js';
import { lazy } from './memo.js';
import { isWithin } from './paths.js';
import type { Tree } from './tree.js';

const CONFIG_NAME =
  /[\\/](((vite|craco|vue|next|nuxt|svelte|astro|quasar|rollup|rspack|rsbuild|babel)\.config|webpack([.-][\w.-]+)?|config-overrides|\.babelrc)\.([cm]?[jt]s|json)|\.babelrc)$/;
const FOR_TESTS = /\b(test|spec|karma|e2e)\b/;

/** Where a project keeps configuration that is run from the folder above. */
const CONFIG_FOLDER = /[\\/](build|configs?|webpack|scripts|tools)$/;

const SETS_ROOTS = /\b(modules|root|srcDir)\b/;
const ALIAS_TABLES = new Set(['alias', 'resolveAlias', 'addWebpackAlias']);

/** An alias's target is `undefined` if it is computed. */
type Alias = readonly [key: string, target: string | undefined];

/** The aliases and module folders that the bundlers and compilers of one folder are given. */
export interface BundlerSettings {
  /** Whether the text may say where a name leads. If not, it need not be parsed. */
  mayMap(name: string, isPackage: boolean): boolean;
  mapping(): PathMapping;
}

/** Keyed by the folder that the tools are run in. */
export function findBundlerSettings(tree: Tree): Map<string, BundlerSettings> {
  const paths = tree.entries
    .map(({ path }) => path)
    .filter((path) => CONFIG_NAME.test(path) && !FOR_TESTS.test(basename(path)));
  const byFolder = groupBy(paths, (path) => {
    const folder = dirname(path);
    return tree.has(join(folder, 'package.json')) ? folder : folder.replace(CONFIG_FOLDER, '');
  });
  return new Map([...byFolder].map(([folder, own]) => [folder, settingsOf(folder, own, tree)]));
}

function settingsOf(folder: string, paths: readonly string[], tree: Tree): BundlerSettings {
  const files = paths
    .flatMap((path) => tree.source(path) ?? [])
    .filter(({ text }) => /alias/i.test(text) || SETS_ROOTS.test(text));
  const setsRoots = files.some(({ text }) => SETS_ROOTS.test(text));
  return {
    mayMap(name, isPackage) {
      const [first = ''] = name.split('/');
      const isMentioned = files.some(({ text }) => text.includes(first));
      if (!isPackage) return isMentioned || setsRoots;
      if (!isMentioned) return false;
      const word = `(${[name, first].map(RegExp.escape).join('|')})`;
      const asKey = new RegExp(
        `(?<![\\w/-])${word}\\$?['"]?\\]?\\s*[:=]|(find:|set\\()\\s*.${word}['"]`,
      );
      return files.some(({ text }) => asKey.test(text));
    },
    mapping: lazy(() => {
      const configs = files.map((file) => new ConfigFile(file, folder));
      // Vite takes `/src` to be under the project's root, and Nuxt so takes `~/src`.
      const absolute = (path: string): string =>
        isWithin(tree.root, path) ? resolve(path) : join(folder, path.replace(/^[~@]{1,2}\//, ''));
      const aliases = configs
        .flatMap((config) => config.nodes.flatMap((node) => aliasesAt(node, config)))
        .map(([key, target]): Alias => [key, target && absolute(target)]);
      const roots = configs.flatMap((config) =>
        config.nodes.flatMap((node) => rootsAt(node, config)),
      );
      return { aliases: asPatterns(aliases), roots: unique(roots.map(absolute)) };
    }),
  };
}

/** An alias that is computed, or differs between builds, has no target: any would be a guess. */
function asPatterns(aliases: readonly Alias[]): PathMapping['aliases'] {
  const patterns = aliases.flatMap(([key, target]): Alias[] => {
    if (key.endsWith('$')) return [[key.slice(0, -1), target]];
    const name = key.replace(/\/\*?$/, '');
    const path = target?.replace(/[\\/]\*?$/, '');
    return [
      [name, path],
      [`${name}/*`, path && join(path, '*')],
    ];
  });
  return Object.fromEntries(
    Array.from(
      groupBy(patterns, ([key]) => key),
      ([key, [[, first], ...others]]) => [
        key,
        first && others.every(([, target]) => target === first) ? [first] : [],
      ],
    ),
  );
}

function aliasesAt(node: Node, config: ConfigFile): Alias[] {
  const isTable = (owner: Node): boolean => ALIAS_TABLES.has(nameOf(owner) ?? '');
  const alias = (key: string | undefined, target: Node | undefined): Alias[] =>
    key === undefined ? [] : [[key, config.text(target)]];
  const table = (value: Node): Alias[] => [
    ...config.properties(value).flatMap(([key, target]) => alias(key, target)),
    ...config.items(value).flatMap((item) => {
      const fields = new Map(config.properties(item));
      return alias(config.text(fields.get('find')), fields.get('replacement'));
    }),
  ];

  if (node.type === 'ObjectProperty') {
    if (nameOf(node) === 'srcDir') return [...alias('~', node.value), ...alias('@', node.value)];
    return isTable(node) ? table(node.value) : [];
  }
  if (node.type === 'AssignmentExpression') {
    const { left, right } = node;
    if (left.type === 'MemberExpression' && isTable(left.object)) return alias(nameOf(left), right);
    return isTable(left) ? table(right) : [];
  }
  if (node.type !== 'CallExpression') return [];
  const { callee, arguments: args } = node;
  const [first, second] = args;
  if (isTable(callee) || (first && isTable(first))) return args.flatMap(table);
  return isTable(chainStart(node)) ? alias(config.text(first), second) : [];
}

/** `alias`, of webpack-chain's `alias.set(…).set(…)`. */
function chainStart(node: Node): Node {
  const callee = node.type === 'CallExpression' ? node.callee : undefined;
  const isSet = callee?.type === 'MemberExpression' && nameOf(callee) === 'set';
  return isSet ? chainStart(callee.object) : node;
}

/** webpack's `resolve.modules` and `resolve.root`, and the `root` of Babel's module-resolver. */
function rootsAt(node: Node, config: ConfigFile): string[] {
  const isRoots = (name: string | undefined): boolean => name === 'modules' || name === 'root';
  const isSetting = (member: Node): boolean =>
    member.type === 'MemberExpression' &&
    isRoots(nameOf(member)) &&
    nameOf(member.object) === 'resolve';
  const inOptions = (options: Node | undefined): Node[] =>
    config.properties(options).flatMap(([key, value]) => (isRoots(key) ? value : []));

  function values(): Node[] {
    switch (node.type) {
      case 'ObjectProperty':
        return nameOf(node) === 'resolve' ? inOptions(node.value) : [];
      case 'AssignmentExpression':
        return isSetting(node.left) ? [node.right] : [];
      case 'CallExpression':
        return node.callee.type === 'MemberExpression' && isSetting(node.callee.object)
          ? node.arguments
          : [];
      case 'ArrayExpression': {
        const [plugin, options] = config.items(node);
        return config.text(plugin)?.endsWith('module-resolver') ? inOptions(options) : [];
      }
      default:
        return [];
    }
  }
  return values()
    .flatMap((value) => [value, ...config.items(value)])
    .flatMap((value) => config.text(value) ?? [])
    .filter((path) => !path.includes('node_modules'));
}
