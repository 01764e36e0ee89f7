import type { NodePath } from '../ast/path.js';
import type { Flow } from './flow.js';
import type { Use } from './forward/uses.js';
import type { Call, Ref } from './ref.js';
import type { Origin, Value } from './values.js';

/** A call to code outside the project. */
export interface LibraryCall extends Call {
  /** `f` of `f()`, `m` of `a.m()`. */
  readonly name: string;
  readonly receiver: Ref | undefined;
  /** Whether the callee's signature matches. */
  is(signature: RegExp): boolean;
}

/** A function given to code outside the project, which calls it. */
export interface Handoff extends LibraryCall {
  readonly argument: number;
  /** The function's key, when it sits in an options object. */
  readonly option: string | undefined;
}

/** A place, or a place in the one run of its function that gets the argument. */
export type Recipient = NodePath | Ref;

/** What a library does with values. A hook that has nothing to say returns `undefined`. */
export interface Model {
  /** The result of a call to the library. */
  call?(flow: Flow, call: LibraryCall): Origin[] | undefined;
  /** The result of a call to one of the project's functions that stands in for a library. */
  wrapperCall?(flow: Flow, call: Call, fn: NodePath): Origin[] | undefined;
  /** What the library passes to a callback. */
  callback?(flow: Flow, handoff: Handoff, parameter: number): Origin[] | undefined;
  /** Every call that the library makes to a function under `keys` of an argument, or an escape. */
  runs?(
    flow: Flow,
    call: LibraryCall,
    argument: number,
    keys: readonly string[],
    given: NodePath,
  ): Use[] | undefined;
  /** All the places where the library may hand out an argument that holds a value under `keys`. */
  recipients?(flow: Flow, call: LibraryCall, keys: readonly string[]): Recipient[] | undefined;
  /** A parameter that a framework fills by convention. */
  parameter?(flow: Flow, fn: Ref, index: number): Origin[] | undefined;
  /** A name that the file does not declare, but a compiler does. */
  global?(flow: Flow, at: Ref, name: string): Origin[] | undefined;
  /** A property that the library gives an object, read by the expression `at`. */
  member?(flow: Flow, object: Value, name: string, at: Ref): Origin[] | undefined;
  /** `this` in a method of an object literal that the library turns into something else. */
  self?(flow: Flow, object: Ref): Origin[] | undefined;
}
