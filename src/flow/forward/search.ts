import type { NodePath } from '../../ast/path.js';
import { scriptOf } from '../../project/script.js';
import type { SourceFile } from '../../project/types.js';
import { child, is, isMember, isTarget, optionalChild } from '../../syntax/nodes.js';
import { findIn } from '../../syntax/script-index.js';
import { budget } from '../budget.js';
import { lineage } from '../classes.js';
import type { Flow } from '../flow.js';
import { isSvelteProp } from '../models/svelte.js';
import { isExportsObject } from '../modules.js';
import { ref, type Frame, type Ref } from '../ref.js';
import { isStep, type Origin } from '../values.js';
import { bindingOf, writesOf } from '../variables.js';
import { namedSteps, stepsOf, type AccessPath, type Carrier } from './access-path.js';
import { followExpression } from './expressions.js';
import { followTarget } from './targets.js';
import type { Sighting } from './uses.js';

/** Containers within containers. A value that lies deeper is out of sight. */
const MAX_NESTING = 8;

/** Properties that a library reads itself, to hand their value out by another name. */
const UNWRAPPED = /^(?:useValue|useFactory|value|default)$/;

/** For following what is made from a value too, such as a URL from a host. */
export interface Derivation {
  /** What a library's call does with it, if that is known: uses it up, or builds on it. */
  effectOf(site: Ref): 'consumes' | 'builds' | undefined;
  /** Whether a call is so unlikely to matter that its callee gets a limited search. Past that, the value escapes. */
  isUnlikely?(site: Ref): boolean;
}

/**
 * Follows a value forwards through variables, containers, calls and imports, and opens no file that
 * those do not lead to. Whatever has no rule is an escape.
 */
export class ForwardSearch {
  readonly sightings: Sighting[] = [];
  private readonly carriers = new Map<string, Carrier>();
  private readonly lookedUp = new Set<string>();
  private readonly opened = new Set<SourceFile>();
  private bound: readonly Ref[] = [];

  constructor(
    readonly flow: Flow,
    readonly derivation?: Derivation,
  ) {}

  run(seed: NodePath, keys?: AccessPath): Sighting[] {
    this.add(ref(seed), keys);
    for (const carrier of this.carriers.values()) {
      const { path } = carrier.at;
      if (this.carriers.size > budget('places'))
        return [...this.sightings, { kind: 'escape', path }];
      this.flow.solver.visiting();
      this.bound = carrier.bound;
      this.sightings.push({ kind: carrier.keys ? 'container' : 'holder', path });
      const follow = (): void => (isTarget(path) ? followTarget : followExpression)(this, carrier);
      if (!asksBackwards(path)) follow();
      else if (!this.flow.tryStep('forwardStep', follow)) this.lose(path, carrier.keys);
    }
    return this.sightings;
  }

  add(at: Ref, keys: AccessPath | undefined, bound = this.bound): void {
    const id = [at.id, ...stepsOf(keys).map(({ key, value }) => key + value.id)].join(' ');
    if (!this.carriers.has(id)) this.carriers.set(id, { at, keys, bound });
  }

  /** Goes on with a container of the carrier. One that contains itself has nothing new to show. */
  addContainer(container: Ref, keys: AccessPath): void {
    const inner = stepsOf(keys.inner);
    if (inner.some(({ key, value }) => key === keys.key && value === keys.value)) return;
    if (inner.length < MAX_NESTING) this.add(container, keys);
    else this.lose(container.path, keys);
  }

  /** Following a widely used object into every file would make the time grow with the app. */
  mayOpen(files: readonly SourceFile[]): boolean {
    const fresh = files.filter((file) => !this.opened.has(file));
    if (this.opened.size + fresh.length > budget('importers')) return false;
    for (const file of fresh) this.opened.add(file);
    return true;
  }

  /** Goes on at a place if the backward trace shows that it gets the carrier, or a part of it. */
  addIfConfirmed(place: Ref, { at, keys }: Pick<Carrier, 'at' | 'keys'>, run?: Frame): boolean {
    const origins = this.flow.origins(ref(place.path, run));
    const comesFrom = (value: NodePath): boolean =>
      origins.some((origin) => isOrigin(this.flow, origin, value));
    const part = stepsOf(keys).find(({ value }) => comesFrom(value));
    const isWhole = !part && comesFrom(at.path);
    if (part || isWhole) this.add(place, part ? part.inner : keys);
    return part !== undefined || isWhole;
  }

  /** The value, or a container, goes out of sight. Code that takes it out again has to name it. */
  lose(path: NodePath, keys: AccessPath | undefined): void {
    const named = namedSteps(keys).at(-1);
    const name = named && !UNWRAPPED.test(named.key) ? named.key : undefined;
    this.sightings.push(keys ? { kind: 'exposure', path, name } : { kind: 'escape', path });
    if (named && !this.derivation && this.flow.names.isLive(scriptOf(path).file))
      this.lookUp(path, named, namedSteps(keys));
  }

  expose(path: NodePath, name?: string): void {
    this.sightings.push({ kind: 'exposure', path, name });
  }

  private lookUp(lostAt: NodePath, keys: AccessPath, steps: readonly AccessPath[]): void {
    const id = keys.key + keys.value.id;
    if (this.lookedUp.has(id)) return;
    this.lookedUp.add(id);
    const { flow } = this;
    const files = flow.names.filesFor('read', keys.key);
    const isCommon = files.length > budget('namesakes') && !flow.names.isTopicWord(keys.key);
    const likely = isCommon ? this.nearAmong(files, steps.slice(0, -1)) : files;
    // With reads left out, any code may have the value.
    if (likely.length < files.length) this.expose(lostAt);
    const reads = flow.names.parseAll(likely).flatMap((script) => findIn(script, 'read', keys.key));
    for (const read of [...reads, ...svelteProps(flow, keys.key)]) {
      if (read.isA('ModuleSpecifier')) continue;
      const place = ref(optionalChild(read, 'value') ?? read);
      const isSettled = flow.tryAt(
        read,
        () =>
          this.addIfConfirmed(place, { at: ref(keys.value), keys }) || isSeen(flow.origins(place)),
      );
      if (!isSettled) this.sightings.push({ kind: 'suspect', path: read, isValue: !keys.inner });
    }
  }

  /** Of the many files that read a word such as `value`, those that the search was in or that name a container. */
  private nearAmong(files: readonly SourceFile[], containers: readonly AccessPath[]): SourceFile[] {
    const { names } = this.flow;
    const near = new Set([
      ...[...this.carriers.values()].map(({ at }) => scriptOf(at.path).file),
      ...containers
        .map(({ key }) => names.filesFor('read', key))
        .filter(({ length }) => length <= budget('namesakes'))
        .flat(),
    ]);
    return files.filter((file) => near.has(file));
  }
}

/** To go on from a call or a member, the search must know what its callee, its key or its owner is. */
function asksBackwards(path: NodePath): boolean {
  if (isTarget(path)) return isMember(path) && !isExport(path);
  return (
    path.listKey === 'arguments' ||
    path.key === 'callee' ||
    path.key === 'object' ||
    is(path, 'JSXOpeningElement')
  );
}

const isExport = (target: NodePath): boolean =>
  isExportsObject(target) || isExportsObject(child(target, 'object'));

function isSeen(origins: readonly Origin[]): boolean {
  return (
    origins.length > 0 && !origins.some(({ kind }) => kind === 'unknown' || kind === 'external')
  );
}

function svelteProps(flow: Flow, name: string): NodePath[] {
  return flow.names
    .parseAll(flow.app.search(`export let ${name}`, ['page']))
    .flatMap(({ program }) => bindingOf(program, name) ?? [])
    .flatMap((binding) => writesOf(binding).filter(isSvelteProp));
}

function isOrigin(flow: Flow, origin: Origin, value: NodePath): boolean {
  if (isStep(origin)) return origin.from.path === value;
  if (origin.kind === 'merged') return origin.sources.some(({ path }) => path === value);
  return origin.kind === 'instance' && lineage(flow, origin.at).includes(value);
}
