import type { NodePath } from '@babel/traverse';
import { ref, type Ref } from '../../flow/ref.js';
import { is, isConcatenation, stringOf } from '../../flow/syntax.js';
import { literalText, operandsOf, textsOf } from '../../flow/text.js';
import { isStep, render } from '../../flow/values.js';
import { withEnvironment } from '../../trace/settings.js';
import { compact, type Piece } from '../code/print.js';
import { reach } from '../code/reach.js';
import { Refusal } from '../refusal.js';
import type { Rewrite } from '../tokens/context.js';

const MAX_DESCENT = 8;
const HAS_PATH = /^[^/]*\//;
const NAMES_URL = /(?:url|uri|issuer|origin|base|endpoint)\w*\W*$/i;

/**
 * `https://host`, as code at `target` can spell it, from expressions that start with a domain or
 * with a URL on it. The app's own expression for the domain is kept.
 */
export function originAt(rewrite: Rewrite, start: readonly Ref[], target: NodePath): Piece[] {
  const { flow, draft } = rewrite;
  const [first] = start;
  if (!first) throw new Refusal('domain-out-of-reach', target);
  const operands = hostOperands(rewrite, first);
  const pieces = operands.map((operand) =>
    typeof operand === 'string' ? operand : reach(flow, draft, operand, target),
  );
  const [head] = operands;
  const spelled =
    typeof head === 'string'
      ? [head]
      : head
        ? textsOf(flow, head).map((text) => withEnvironment(flow, text))
        : [];
  const isUnseenUrl =
    typeof head === 'object' &&
    !/^[\w/]/.test(spelled[0] ?? '') &&
    NAMES_URL.test(flow.externals(head)[0]?.signature ?? '');
  const hasScheme =
    spelled.some((text) => /^(?:https?:)?\/\//.test(text)) ||
    isUnseenUrl ||
    (typeof head === 'object' && operands.length === 1 && isConcatenation(first.path));
  const [lead, ...rest] = compact([hasScheme ? '' : 'https://', ...pieces]);
  return [
    typeof lead === 'string' ? lead.replace(/^(?:http:)?\/\//, 'https://') : (lead ?? ''),
    ...rest,
  ];
}

/** The operands of a string up to the slash that ends its host. */
function hostOperands({ flow }: Rewrite, url: Ref): (string | Ref)[] {
  const found: (string | Ref)[] = [];
  const pending = [url];
  for (let descents = 0, at = pending.shift(); at; at = pending.shift()) {
    const sofar = found
      .map((operand) => (typeof operand === 'string' ? operand : (flow.strings(operand)[0] ?? '?')))
      .join('');
    if (is(at.path, 'TemplateElement') || stringOf(at.path) !== undefined) {
      const text = stringOf(at.path) ?? render(literalText(at.path));
      const end = HAS_PATH.exec(
        (sofar + text).replace(/^(https?:)?\/\//, (scheme) => '_'.repeat(scheme.length)),
      )?.[0].length;
      if (end !== undefined)
        return [...found, text.slice(0, end - 1 - sofar.length).trimStart()].filter(
          (piece) => piece !== '',
        );
      if (text !== '') found.push(text);
    } else if (isConcatenation(at.path)) pending.unshift(...operandsOf(at));
    else if (!flow.strings(at).some((text) => text.replace(/^(?:https?:)?\/\//, '').includes('/')))
      found.push(at);
    else {
      // The path is inside this operand, so the host has to be taken out of it.
      const [origin] = flow.origins(at).filter((one) => one.kind !== 'primitive');
      if (!origin || ++descents > MAX_DESCENT) throw new Refusal('domain-out-of-reach', at.path);
      if (isStep(origin)) pending.unshift(origin.from);
      else if (origin.kind === 'text')
        pending.unshift(...origin.parts.map((part) => part.hole ?? ref(part.literal)));
    }
  }
  return found;
}
