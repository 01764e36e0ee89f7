import type { NodePath } from '../ast/path.js';
import { child, children, contains, is, receiverOf } from '../syntax/nodes.js';
import type { Origin } from './values.js';

/** One run of a function: it ties the parameters to the arguments of one call. */
export interface Frame {
  readonly id: string;
  readonly fn: NodePath;
  readonly call: Call;
  /** The runs of the functions that enclose `fn`, as far as they are known. */
  readonly outer: Frame | undefined;
  readonly depth: number;
}

/** An expression in a calling context. With no frame it stands for every run of its function. */
export interface Ref {
  readonly id: string;
  readonly path: NodePath;
  readonly frame: Frame | undefined;
}

export interface Call {
  readonly site: Ref;
  readonly args: readonly Ref[];
  /** For a call that a library makes: which argument or option of `site` the function was given as. */
  readonly handedAs?: {
    readonly argument: number;
    readonly option?: string;
    readonly passes?: Passes;
    readonly given?: NodePath;
  };
}

/** What a library passes as one parameter, in the call that it makes on behalf of `site`. */
export type Passes = (site: Ref, parameter: number) => Origin[];

const MAX_CALL_DEPTH = 8;

/** Frames of functions that do not enclose the path say nothing about it, and are dropped. */
export function ref(path: NodePath, context?: Frame): Ref {
  let frame = context;
  while (frame && !contains(frame.fn, path)) frame = frame.outer;
  return { id: frame ? `${path.id}@${frame.id}` : path.id, path, frame };
}

export function childRef(parent: Ref, key: string): Ref {
  return ref(child(parent.path, key), parent.frame);
}

export function childRefs(parent: Ref, key: string): Ref[] {
  return children(parent.path, key).map((path) => ref(path, parent.frame));
}

/** What is called: for a JSX element, its component. A message that a library runs code for stands for itself. */
export function calleeRef(site: Ref): Ref {
  if (is(site.path, 'ObjectExpression')) return site;
  return childRef(site, is(site.path, 'JSXOpeningElement') ? 'name' : 'callee');
}

export function receiverRef({ path, frame }: Ref): Ref | undefined {
  const receiver = receiverOf(path);
  return receiver && ref(receiver, frame);
}

/** A JSX element is a call whose one argument is the element's own attributes. */
export function callAt(site: Ref): Call {
  return { site, args: is(site.path, 'JSXOpeningElement') ? [site] : childRefs(site, 'arguments') };
}

export function callInFrame({ site, args, handedAs }: Call, frame: Frame | undefined): Call {
  return { handedAs, site: ref(site.path, frame), args: args.map(({ path }) => ref(path, frame)) };
}

/** Recursion and very deep chains get no frame of their own, so their callers merge. */
export function enter(fn: NodePath, call: Call, outer: Frame | undefined): Frame | undefined {
  const depth = 1 + Math.max(call.site.frame?.depth ?? 0, outer?.depth ?? 0);
  const isRecursive = callChain(call.site.frame).some((frame) => frame.fn.node === fn.node);
  if (isRecursive || depth > MAX_CALL_DEPTH) return outer;
  return { id: `(${fn.id}<${call.site.id}|${outer?.id ?? ''})`, fn, call, outer, depth };
}

export function frameOf(fn: NodePath, frame: Frame | undefined): Frame | undefined {
  return !frame || frame.fn.node === fn.node ? frame : frameOf(fn, frame.outer);
}

/** The frame, its caller's frame, and so on outwards. */
export function callChain(frame: Frame | undefined): Frame[] {
  return frame ? [frame, ...callChain(frame.call.site.frame ?? frame.outer)] : [];
}
