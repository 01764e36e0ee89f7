import type { NodePath } from '@babel/traverse';
import type { Flow } from '../../flow/flow.js';
import { ref, type Ref } from '../../flow/ref.js';
import { is, isConcatenation, sourceOf, stringOf } from '../../flow/syntax.js';
import { literalText, operandsOf } from '../../flow/text.js';
import { HOLE, isStep, render } from '../../flow/values.js';
import { urlsOf } from '../../trace/urls.js';
import { codeOf, compact, type Piece } from '../code/print.js';
import { meansTheSameAt, reach } from '../code/reach.js';
import { Refusal } from '../refusal.js';
import type { Rewrite } from '../tokens/context.js';

/** Spelled text, or an expression. */
type Operand = string | Ref;

const MAX_DESCENT = 8;
const SCHEME = /^(?:https?:)?\/\//;
/** `config.get('auth0.domain')`, which gives the same each time. */
const SETTING_LOOK_UP = /^(?:[\w$]+\.)*(?:get\w*|env)(?:<\w+>)?\((['"])[\w.:-]+\1\)$/;
const NAMES_URL = /(?:url|uri|issuer|origin|base|endpoint)\w*\W*$/i;

/**
 * `https://host`, as code at `target` can spell it, from expressions that start with a domain or
 * with a URL on it. The app's own expression for the domain is kept.
 */
export function originAt(
  { flow, draft }: Rewrite,
  [start]: readonly Ref[],
  target: NodePath,
): Piece[] {
  if (!start) throw new Refusal('domain-out-of-reach', target);
  const operands = hostOperands(flow, start);
  const pieces = operands.map((operand) => {
    if (typeof operand === 'string') return operand;
    const isLookUp =
      SETTING_LOOK_UP.test(sourceOf(operand.path)) && meansTheSameAt(operand.path, target);
    return isLookUp ? codeOf(operand.path) : reach(flow, draft, operand, target);
  });
  const [lead = '', ...rest] = compact([
    hasScheme(flow, start, operands) ? '' : 'https://',
    ...pieces,
  ]);
  return [typeof lead === 'string' ? lead.replace(SCHEME, 'https://') : lead, ...rest];
}

function hasScheme(flow: Flow, url: Ref, [head = '', ...rest]: readonly Operand[]): boolean {
  if (typeof head === 'string') return SCHEME.test(head);
  const texts = urlsOf(flow, [head]);
  if (texts.some((text) => SCHEME.test(text))) return true;
  // A URL that the app makes of one value and a path has its scheme in that value.
  if (rest.length === 0 && isConcatenation(url.path)) return true;
  const isUnseen = texts.every((text) => text.startsWith(HOLE));
  return isUnseen && NAMES_URL.test(flow.externals(head)[0]?.signature ?? '');
}

/** Where the path starts in a URL, or -1. */
function pathStart(url: string): number {
  return url.indexOf('/', SCHEME.exec(url)?.[0].length);
}

/** The operands of a string up to the slash that ends its host. */
function hostOperands(flow: Flow, url: Ref): Operand[] {
  const found: Operand[] = [];
  const pending = [url];
  let prefix = '';
  let descents = 0;
  for (let at = pending.shift(); at; at = pending.shift()) {
    const text = is(at.path, 'TemplateElement') ? render(literalText(at.path)) : stringOf(at.path);
    if (text !== undefined) {
      const end = pathStart(prefix + text);
      found.push(end < 0 ? text : text.slice(0, end - prefix.length).trimStart());
      if (end >= 0) break;
      prefix += text;
    } else if (isConcatenation(at.path)) {
      pending.unshift(...operandsOf(at));
    } else if (flow.strings(at).some((value) => pathStart(value) >= 0)) {
      // The path is inside this operand, so the host has to be taken out of it.
      if (++descents > MAX_DESCENT) throw new Refusal('domain-out-of-reach', at.path);
      pending.unshift(...partsOf(flow, at));
    } else {
      found.push(at);
      prefix += flow.strings(at)[0] ?? HOLE;
    }
  }
  return found.filter((operand) => operand !== '');
}

function partsOf(flow: Flow, at: Ref): Ref[] {
  const origin = flow.origins(at).find(({ kind }) => kind !== 'primitive');
  if (origin && isStep(origin)) return [origin.from];
  if (origin?.kind === 'text') return origin.parts.map((part) => part.hole ?? ref(part.literal));
  throw new Refusal('domain-out-of-reach', at.path);
}
