import type { NodePath } from '../ast/path.js';
import { HOLE } from '../project/hole.js';
import { memoize } from '../project/memo.js';
import type { Script } from '../project/types.js';
import { type Call, type Ref } from './ref.js';

/** A part of a string: spelled by a literal, or a hole filled at run time. */
export type Part =
  | { readonly text: string; readonly literal: NodePath; readonly hole?: undefined }
  | { readonly hole: Ref };

export interface Text {
  readonly kind: 'text';
  readonly parts: readonly Part[];
}

/** One thing done to a value from outside the project. */
export interface Access {
  /** How it shows in a signature: `.name`, `()`, or `<1>` for a callback's second parameter. */
  readonly label: string;
  readonly call?: Call;
}

/**
 * A value that comes from outside the project, known by the way it was reached. Its signature
 * reads like code: `[pkg].Client().load()<1>.name` is the `name` of the second parameter of the
 * callback given to `load`. A root is `[package]`, `@injected`, or a global's bare name.
 */
export interface External {
  readonly kind: 'external';
  readonly root: string;
  readonly accesses: readonly Access[];
  /** The calls among the accesses, first to last. */
  readonly calls: readonly Call[];
  readonly signature: string;
}

/**
 * - `budget`: the search was cut short.
 * - `props`: a component's props from a parent that cannot be seen.
 */
export type UnknownCause = 'opaque' | 'budget' | 'props';

export type Value =
  | Text
  | External
  | { readonly kind: 'primitive'; readonly value: null | undefined | boolean | number }
  /** An object or array literal, an enum, or a JSX element's attributes. */
  | { readonly kind: 'object'; readonly at: Ref }
  /** The result of `Object.assign` and its kin: later sources win. */
  | { readonly kind: 'merged'; readonly at: Ref; readonly sources: readonly Ref[] }
  | { readonly kind: 'function'; readonly at: Ref; readonly bound: readonly Ref[] }
  | { readonly kind: 'class'; readonly at: Ref }
  /** An instance of a class or constructor function: the one that `made` makes, or else any. */
  | { readonly kind: 'instance'; readonly at: Ref; readonly made?: Call }
  | { readonly kind: 'module'; readonly script: Script }
  | { readonly kind: 'unknown'; readonly cause: UnknownCause };

/**
 * How a value moves one step:
 * - `operand`: from a part of the same expression, as in `a || b`, `await a` or `JSON.parse(a)`.
 * - `variable`: to a read of a name, from a place that binds it.
 * - `assignment`: to such a place, from the expression put there.
 * - `library`: through code outside the project, as from `resolve(a)` to `then(b => …)`.
 */
export type Via =
  | 'operand'
  | 'variable'
  | 'assignment'
  | 'argument'
  | 'return'
  | 'property'
  | 'import'
  | 'storage'
  | 'library';

export interface Step {
  readonly kind: 'step';
  readonly via: Via;
  readonly from: Ref;
}

/** One answer to "where does this come from?": a value made here, or another expression. */
export type Origin = Value | Step;

const MAX_ACCESSES = 14;

export const OPAQUE: Value = { kind: 'unknown', cause: 'opaque' };
export const OVER_BUDGET: Value = { kind: 'unknown', cause: 'budget' };
export const UNSEEN_PROPS: Value = { kind: 'unknown', cause: 'props' };
export const UNDEFINED: Value = { kind: 'primitive', value: undefined };

export { HOLE };

export function step(via: Via, from: Ref): Step {
  return { kind: 'step', via, from };
}

export function external(root: string): External {
  return { kind: 'external', root, accesses: [], calls: [], signature: root };
}

export function extend(base: External, label: string, call?: Call): Value {
  // A call met twice on one way means a loop, which would lengthen the signature for ever.
  const isLoop = call !== undefined && base.calls.some(({ site }) => site.path === call.site.path);
  if (isLoop || base.accesses.length >= MAX_ACCESSES) return OPAQUE;
  const accesses = [...base.accesses, { label, ...(call && { call }) }];
  return {
    ...base,
    accesses,
    calls: call ? [...base.calls, call] : base.calls,
    signature: base.signature + label,
  };
}

export function render({ parts }: Text): string {
  return parts.map((part) => (part.hole ? HOLE : part.text)).join('');
}

export const isText = (value: Origin): value is Text => value.kind === 'text';
export const isExternal = (value: Origin): value is External => value.kind === 'external';
export const isStep = (origin: Origin): origin is Step => origin.kind === 'step';

export const isCallable = (value: Value): boolean =>
  value.kind === 'function' || value.kind === 'class';

/** Equal for two values that are the same in the same calling context. */
export function valueId(value: Value): string {
  const made = value.kind === 'instance' ? (value.made?.site.id ?? '') : '';
  return `${describe(value, (at) => at.id)} ${made}`;
}

/** Equal for two values made at the same place, in whatever calling context. */
export const identity = memoize(
  (value: Value): string => describe(value, (at) => at.path.id),
  new WeakMap(),
);

function describe(value: Value, place: (at: Ref) => string): string {
  switch (value.kind) {
    case 'text':
      return `"${value.parts.map((part) => (part.hole ? `{${place(part.hole)}}` : part.literal.id)).join()}`;
    case 'external':
      return `${value.signature} ${value.calls.map(({ site }) => place(site)).join()}`;
    case 'primitive':
      return `=${value.value}`;
    case 'module':
      return `module ${value.script.file.path}`;
    case 'unknown':
      return `?${value.cause}`;
    default:
      return `${value.kind} ${place(value.at)}`;
  }
}
