import type { Aliases, Node, Program } from '@babel/types';
import { memoize } from '../project/memo.js';
import { bindNames } from './bind.js';
import { CASTS } from './casts.js';
import { CHILD_KEYS, isReferenced, TYPES_BY_ALIAS } from './grammar.cjs';
import type { Scope } from './scope.js';

const typesOf = memoize((alias: keyof Aliases) => new Set(TYPES_BY_ALIAS[alias]));
const FUNCTIONS = typesOf('Function');

let pathCount = 0;

/** What the paths of one program share. */
interface Tree {
  /** Parents first, so that each path's descendants follow it. */
  readonly paths: NodePath[];
  /** The scope of each path, by its index. Most files are opened only to look at their strings. */
  scopes: readonly Scope[] | undefined;
}

/**
 * A node with its place in a tree that never changes. It answers as Babel's class of this name does,
 * whose caches and contexts, made for editing, cost several times the parse.
 */
export class NodePath {
  readonly type: Node['type'];
  readonly #tree: Tree;
  readonly #index: number;
  #end: number;
  #id: string | undefined;
  #children: Record<string, NodePath | readonly NodePath[] | undefined> | undefined;

  private constructor(
    /** Missing, whatever its type says, for a hole in an array and for an optional child that is absent. */
    readonly node: Node,
    readonly parentPath: NodePath | null,
    /** The parent's field, or the index in its list. */
    readonly key: string | number,
    readonly listKey: string | undefined,
    tree: Tree,
    index: number,
  ) {
    this.type = node?.type;
    this.#tree = tree;
    this.#index = this.#end = index;
  }

  static ofProgram(program: Program): NodePath {
    const tree: Tree = { paths: [], scopes: undefined };
    return new NodePath(program, null, 'program', undefined, tree, 0).#grow();
  }

  #grow(): this {
    const tree = this.#tree;
    tree.paths.push(this);
    for (const key of CHILD_KEYS[this.type] ?? []) {
      const below = this.#field(key);
      if (Array.isArray(below)) {
        for (let index = 0; index < below.length; index++) {
          const node = below[index];
          if (node) new NodePath(node, this, index, key, tree, tree.paths.length).#grow();
        }
      } else if (below) new NodePath(below, this, key, undefined, tree, tree.paths.length).#grow();
    }
    this.#end = tree.paths.length;
    return this;
  }

  #field(key: string): Node | (Node | null)[] | null | undefined {
    return this.node?.[key as keyof Node] as Node | (Node | null)[] | null | undefined;
  }

  /** The child, or the list of children, in a field. */
  get(key: string): NodePath | readonly NodePath[] {
    const known = this.#children?.[key];
    if (known) return known;
    const below = this.#field(key);
    const found = Array.isArray(below) ? this.#list(key, below) : this.#single(key, below);
    // A child that is there is found again about as fast as it is looked up.
    if (!('node' in found && found.node)) (this.#children ??= {})[key] = found;
    return found;
  }

  #single(key: string, node: Node | null | undefined): NodePath {
    const { paths } = this.#tree;
    for (let index = this.#index + 1; node && index < this.#end;) {
      const path = paths[index] as NodePath;
      if (path.key === key) return path;
      index = path.#end;
    }
    return this.#absent(key, undefined);
  }

  #list(key: string, nodes: readonly (Node | null)[]): NodePath[] {
    const { paths } = this.#tree;
    const present = new Map<string | number, NodePath>();
    for (let index = this.#index + 1; index < this.#end;) {
      const path = paths[index] as NodePath;
      if (path.listKey === key) present.set(path.key, path);
      index = path.#end;
    }
    return nodes.map((_, index) => present.get(index) ?? this.#absent(index, key));
  }

  #absent(key: string | number, listKey: string | undefined): NodePath {
    return new NodePath(null as never, this, key, listKey, this.#tree, this.#index);
  }

  /** Unique among the paths of all files. */
  get id(): string {
    return (this.#id ??= String(++pathCount));
  }

  get root(): NodePath {
    return this.#tree.paths[0] as NodePath;
  }

  get scope(): Scope {
    const tree = this.#tree;
    return (tree.scopes ??= bindNames(tree.paths))[this.#index] as Scope;
  }

  get inList(): boolean {
    return this.listKey !== undefined;
  }

  /** Its place in a walk of the whole tree, parents first. */
  get index(): number {
    return this.#index;
  }

  /** This path and everything below it, parents first. */
  descendants(): readonly NodePath[] {
    const { paths } = this.#tree;
    return this.parentPath ? paths.slice(this.#index, this.#end) : paths;
  }

  /** Whether `inner` is this path, or lies below it. */
  contains(inner: NodePath): boolean {
    return inner.#tree === this.#tree && inner.#index >= this.#index && inner.#index < this.#end;
  }

  isAncestor(inner: NodePath): boolean {
    return inner !== this && this.contains(inner);
  }

  /** The nearest of this path and its ancestors that passes. */
  find(test: (path: NodePath) => unknown): NodePath | null {
    return test(this) ? this : this.findParent(test);
  }

  findParent(test: (path: NodePath) => unknown): NodePath | null {
    let path = this.parentPath;
    while (path && !test(path)) path = path.parentPath;
    return path;
  }

  /** This path, its parent, and so on outwards. */
  getAncestry(): NodePath[] {
    const ancestry: NodePath[] = [this];
    for (let path = this.parentPath; path; path = path.parentPath) ancestry.push(path);
    return ancestry;
  }

  /** A method's key and decorators run outside it. */
  getFunctionParent(): NodePath | null {
    const inner = this.find(
      ({ parentPath, key, listKey }) =>
        parentPath?.isFunction() && key !== 'key' && listKey !== 'decorators',
    );
    return inner?.parentPath ?? null;
  }

  getStatementParent(): NodePath | null {
    return this.find((path) => path.inList && path.isStatement());
  }

  /** The nearest first. */
  getAllPrevSiblings(): NodePath[] {
    return this.#siblings().slice(0, Number(this.key)).reverse();
  }

  getAllNextSiblings(): NodePath[] {
    return this.#siblings().slice(Number(this.key) + 1);
  }

  #siblings(): readonly NodePath[] {
    const list = this.listKey === undefined ? undefined : this.parentPath?.get(this.listKey);
    return list && !('node' in list) ? list : [];
  }

  /** Whether its type is in one of Babel's families. */
  isA(alias: keyof Aliases): boolean {
    return typesOf(alias).has(this.type);
  }

  isFunction(): boolean {
    return FUNCTIONS.has(this.type);
  }

  /** The declaration in a loop's head is none. */
  isStatement(): boolean {
    const isLoopHead = this.key === 'left' || this.key === 'init';
    return this.isA('Statement') && !isLoopHead;
  }

  /** A name is one only where it is read. */
  isExpression(): boolean {
    return this.type === 'Identifier' ? this.isReferencedIdentifier() : this.isA('Expression');
  }

  /** `<div>` names no variable. */
  isReferencedIdentifier(): boolean {
    const { node, parentPath: parent } = this;
    const isName =
      this.type === 'Identifier' ||
      (node?.type === 'JSXIdentifier' &&
        (parent?.type === 'JSXMemberExpression' || !/^[a-z]/.test(node.name)));
    return isName && this.#isRead();
  }

  /** A cast does not make a target a read. */
  #isRead(): boolean {
    const { node, parentPath: parent } = this;
    if (!parent) return false;
    return this.key === 'expression' && CASTS.has(parent.type)
      ? parent.#isRead()
      : isReferenced(node, parent.node, parent.parentPath?.node);
  }
}
