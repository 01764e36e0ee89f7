import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Node } from '@babel/types';
import { parseBlock, parseJson } from './parse/javascript.js';
import { forEachNode } from './parse/nodes.js';
import type { SourceFile } from './types.js';

/** The texts of the parameters of the helper being read. */
type Parameters = ReadonlyMap<string | undefined, string | undefined>;

/** Constants may refer to each other in a circle. */
const MAX_DEPTH = 12;

/** The name of an identifier, or the literal key of a property or member. */
export function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression' && node.type !== 'ObjectProperty') return undefined;
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  if (key.type === 'StringLiteral') return key.value;
  return node.computed ? undefined : nameOf(key);
}

/** A tool's configuration, read for what it states with literals and Node's path functions. */
export class ConfigFile {
  readonly nodes: readonly Node[];
  readonly #path: string;
  readonly #cwd: string;
  /** A name that is given a value twice has none that is known. */
  readonly #constants = new Map<string | undefined, Node | undefined>();

  constructor(file: SourceFile, cwd: string) {
    this.#path = file.path;
    this.#cwd = cwd;
    this.nodes = nodesOf(file);
    for (const node of this.nodes) {
      if (node.type === 'VariableDeclarator') this.#define(node.id, node.init);
      if (node.type === 'AssignmentExpression') this.#define(node.left, undefined);
      if (node.type === 'FunctionDeclaration') this.#define(node.id, node);
    }
  }

  /** An object's properties with literal keys, those that it spreads included. */
  properties(node: Node | undefined, depth = 0): [string | undefined, Node][] {
    const object = this.#value(node);
    if (object?.type !== 'ObjectExpression' || depth > MAX_DEPTH) return [];
    return object.properties.flatMap((property): [string | undefined, Node][] => {
      if (property.type === 'SpreadElement') return this.properties(property.argument, depth + 1);
      return property.type === 'ObjectProperty' ? [[nameOf(property), property.value]] : [];
    });
  }

  items(node: Node | undefined): Node[] {
    const array = this.#value(node);
    return array?.type === 'ArrayExpression' ? array.elements.flatMap((item) => item ?? []) : [];
  }

  /** The string that an expression gives. A file's URL is given as its path. */
  text(node: Node | undefined, parameters: Parameters = new Map(), depth = 0): string | undefined {
    if (!node || depth > MAX_DEPTH) return undefined;
    const text = (part: Node | undefined): string | undefined =>
      this.text(part, parameters, depth + 1);
    switch (node.type) {
      case 'StringLiteral':
        return node.value;
      case 'RegExpLiteral':
        return /^\^([\w@~#-]+)(\\\/)?$/.exec(node.pattern)?.[1];
      case 'TemplateLiteral':
        return allKnown(node.expressions.map(text))?.reduce(
          (whole, part, index) => whole + part + node.quasis[index + 1]?.value.cooked,
          node.quasis[0]?.value.cooked ?? '',
        );
      case 'BinaryExpression':
        return node.operator === '+'
          ? allKnown([node.left, node.right].map(text))?.join('')
          : undefined;
      case 'Identifier':
        if (parameters.has(node.name)) return parameters.get(node.name);
        if (node.name === '__dirname') return dirname(this.#path);
        return node.name === '__filename' ? this.#path : text(this.#constants.get(node.name));
      case 'MemberExpression': {
        const key = nameOf(node);
        if (node.object.type === 'MetaProperty') {
          return key === 'dirname' ? dirname(this.#path) : key === 'url' ? this.#path : undefined;
        }
        if (key === 'pathname') return text(node.object);
        return key && text(new Map(this.properties(node.object)).get(key));
      }
      case 'CallExpression':
      case 'NewExpression': {
        const args = allKnown(node.arguments.map(text));
        return args && this.#call(node.callee, args, depth + 1);
      }
      default:
        return undefined;
    }
  }

  #call(callee: Node, args: readonly string[], depth: number): string | undefined {
    const helper = this.#value(callee);
    if (helper && 'params' in helper && 'body' in helper) {
      const [only] = helper.body.type === 'BlockStatement' ? helper.body.body : [helper.body];
      const result = only?.type === 'ReturnStatement' ? only.argument : only;
      const parameters = new Map(helper.params.map((name, index) => [nameOf(name), args[index]]));
      return this.text(result ?? undefined, parameters, depth);
    }
    const [first = '', base] = args;
    switch (nameOf(callee)) {
      case 'resolve':
        if (callee.type !== 'MemberExpression' || nameOf(callee.object) !== 'require') {
          return resolve(this.#cwd, ...args);
        }
        return /^[./]/.test(first) ? resolve(dirname(this.#path), first) : first;
      case 'join':
        return join(...args);
      case 'dirname':
        return dirname(first);
      case 'cwd':
        return this.#cwd;
      case 'URL':
        return base && isAbsolute(base) ? resolve(dirname(base), first) : undefined;
      case 'fileURLToPath':
        return first;
      default:
        return undefined;
    }
  }

  #value(node: Node | undefined): Node | undefined {
    return node?.type === 'Identifier' ? this.#constants.get(node.name) : node;
  }

  #define(name: Node | null | undefined, value: Node | null | undefined): void {
    if (name?.type !== 'Identifier') return;
    this.#constants.set(name.name, (!this.#constants.has(name.name) && value) || undefined);
  }
}

/** None if the file does not parse. */
function nodesOf(file: SourceFile): Node[] {
  const { kind, text } = file;
  const whole = { start: 0, end: text.length, language: 'js', isModule: false } as const;
  const nodes: Node[] = [];
  try {
    const root = kind === 'script' ? parseBlock(file, text, whole).program : parseJson(file);
    forEachNode(root, (node) => nodes.push(node));
    return nodes;
  } catch {
    return [];
  }
}

function allKnown(texts: readonly (string | undefined)[]): readonly string[] | undefined {
  return texts.every((text) => text !== undefined) ? texts : undefined;
}
