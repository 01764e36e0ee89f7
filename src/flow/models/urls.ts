import {
  is,
  isSpread,
  keyOf,
  optionalChild,
  parentOf,
  sourceOf,
  stringOf,
} from '../../syntax/nodes.js';
import type { Flow } from '../flow.js';
import type { LibraryCall, Model } from '../model.js';
import { spreadOut } from '../parameters.js';
import { frameOf, receiverRef, ref, type Ref } from '../ref.js';
import { concatenate, textsOf } from '../text.js';
import { isText, step, type Origin, type Part, type Text } from '../values.js';
import { bindingOf } from '../variables.js';

const URL_CLASS = /^(?:URL|\[(?:node:)?url\]\.URL)$/;
const RESOLVES = /^\[(?:node:)?url\]\.resolve$/;
const JOINS = /^\[(?:url-join|proper-url-join|urljoin)\]$/;
const TIDIES_SEGMENTS = /\.filter\(Boolean\)$|\.map\([^]*(?:\.replace\(|\.trim\(|encodeURI)[^]*\)$/;
const BLANK = /^(?:[{<$%:_]|[A-Z_]+$)/;
const FORMATS = /^(?:\[(?:node:)?util\]\.format|\[sprintf-js\]\.sprintf)$/;

/** The ways in which libraries put a URL together. */
export const urls: Model = {
  call(flow, call) {
    const [first, second] = call.args;
    if (!first) return undefined;
    if (call.name === 'replace') return withHost(flow, call);
    if (call.is(URL_CLASS)) {
      const paths = second ? [] : pathsAssigned(call);
      return paths.length > 0
        ? paths.flatMap((path) => concatenate(flow, [first, path]))
        : resolved(flow, first, second);
    }
    if (second && call.is(RESOLVES)) return resolved(flow, second, first);
    if (call.is(JOINS)) return [joined(flow, call.args, call.site)];
    const segments =
      call.name === 'join' &&
      stringOf(first.path) === '/' &&
      call.receiver &&
      segmentsIn(flow, call.receiver);
    if (segments) return [joined(flow, segments, call.site)];
    if (!call.is(FORMATS)) return undefined;
    const templates = flow.values(first).filter(isText);
    return templates.length > 0
      ? templates.map((template) => filled(flow, template, call.args.slice(1)))
      : undefined;
  },
};

function resolved(flow: Flow, url: Ref, base: Ref | undefined): Origin[] {
  const isAbsolute = flow.strings(url).some((text) => /^\w+:/.test(text));
  return base && !isAbsolute ? concatenate(flow, [base, url]) : [step('operand', url)];
}

/** The `path` of `const url = new URL(…); url.pathname = path`. */
function pathsAssigned({ site }: LibraryCall): Ref[] {
  const variable = optionalChild(parentOf(site.path), 'id');
  return ((variable && bindingOf(variable)?.referencePaths) ?? [])
    .map(parentOf)
    .filter((member) => member.key === 'left' && keyOf(member) === 'pathname')
    .flatMap((member) => optionalChild(parentOf(member), 'right') ?? [])
    .map((path) => ref(path, site.frame));
}

/** `template.replace('{domain}', domain)`. Filling in the path leaves a URL's shape as it is. */
function withHost(flow: Flow, { receiver, args: [name, host] }: LibraryCall): Text[] | undefined {
  const blank = stringOf(name?.path);
  if (!receiver || !host || !blank || !BLANK.test(blank)) return undefined;
  const [template, ...others] = flow.values(receiver);
  const [head, ...rest] = template && isText(template) && others.length === 0 ? template.parts : [];
  if (!head || head.hole) return undefined;
  const start = head.text.indexOf(blank);
  const [before, after] = [head.text.slice(0, start), head.text.slice(start + blank.length)];
  if (start < 0 || !/^(?:https?:\/\/)?$/.test(before)) return undefined;
  const parts = [
    { ...head, text: before },
    ...partsOf(flow, host),
    { ...head, text: after },
    ...rest,
  ];
  return [{ kind: 'text', parts: parts.filter((part) => part.hole ?? part.text) }];
}

/** What may be several strings is a hole. */
function partsOf(flow: Flow, piece: Ref): readonly Part[] {
  const [only, ...others] = textsOf(flow, piece);
  return only && others.length === 0 ? only.parts : [{ hole: piece }];
}

/** The arguments of a `joinUrl(...segments)`, which may trim or filter them before it joins them. */
function segmentsIn(flow: Flow, list: Ref): Ref[] | undefined {
  const source = TIDIES_SEGMENTS.test(sourceOf(list.path)) ? receiverRef(list) : undefined;
  if (source) return segmentsIn(flow, source);
  const rest = bindingOf(list.path)?.path;
  const call =
    rest && is(rest, 'RestElement') ? frameOf(parentOf(rest), list.frame)?.call : undefined;
  const segments = call && spreadOut(call.args).slice(Number(rest?.key));
  return segments?.some(({ path }) => isSpread(path)) ? undefined : segments;
}

/** The pieces, with one slash between each two. */
function joined(flow: Flow, pieces: readonly Ref[], site: Ref): Text {
  const parts: Part[] = [];
  for (const piece of pieces) {
    const [last, own] = [parts.at(-1), partsOf(flow, piece)];
    const [next] = own;
    const hasSlash =
      (last && !last.hole && last.text.endsWith('/')) ||
      (next && !next.hole && /^[/?#]/.test(next.text));
    if (last && !hasSlash) parts.push({ text: '/', literal: site.path });
    parts.push(...own);
  }
  return { kind: 'text', parts };
}

function filled(flow: Flow, template: Text, values: readonly Ref[]): Text {
  const pending = [...values];
  const parts = template.parts.flatMap((part) =>
    part.hole
      ? part
      : part.text.split(/(%[sd])/).flatMap((text) => {
          const value = /^%[sd]$/.test(text) ? pending.shift() : undefined;
          return value ? partsOf(flow, value) : text ? [{ ...part, text }] : [];
        }),
  );
  return { kind: 'text', parts };
}
