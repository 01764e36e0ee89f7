import { RegExpParser, type AST } from '@eslint-community/regexpp';

/** What a text must contain for a pattern to match in it. An empty `all` requires nothing. */
export type RequiredText =
  string | { readonly all: readonly RequiredText[] } | { readonly any: readonly RequiredText[] };

const NOTHING: RequiredText = { all: [] };
const LAST_ASCII = 0x7f;

/** How many spellings of one run are worth looking up. */
const MAX_SPELLINGS = 24;

/** A pattern, and the literal runs that every match of it has, letter case aside. */
export interface Branch {
  readonly pattern: RegExp;
  readonly required: RequiredText;
}

/**
 * A pattern's outermost alternatives, each a pattern of its own. V8 skips through a text for one
 * word, but tries every position for a choice of them.
 */
export function branchesOf(pattern: RegExp): Branch[] {
  const { source, flags, unicode, ignoreCase } = pattern;
  // With Unicode's case folding, `k` also matches the Kelvin sign.
  if (flags.includes('v') || (unicode && ignoreCase)) return [{ pattern, required: NOTHING }];
  const whole = new RegExpParser().parsePattern(source, 0, source.length, { unicode });
  // A reference counts the groups of the whole pattern.
  if (whole.alternatives.length === 1 || /\\[1-9k]/.test(source))
    return [{ pattern, required: inAny(whole, ['']) }];
  return whole.alternatives.map(({ raw, elements }) => ({
    pattern: new RegExp(raw, flags),
    required: inSequence(elements, ['']),
  }));
}

/** `before` are the ways to spell the run that leads up to the alternatives. */
function inAny(
  { alternatives }: { alternatives: readonly AST.Alternative[] },
  before: readonly string[],
): RequiredText {
  return { any: alternatives.map(({ elements }) => inSequence(elements, before)) };
}

function inSequence(elements: readonly AST.Element[], before: readonly string[]): RequiredText {
  const all: RequiredText[] = [];
  let run = before;
  for (const element of elements) {
    const spellings = spellingsOf(element);
    const longer = spellings && joined(run, spellings);
    if (!longer) all.push({ any: run }, inElement(element, run));
    run = longer ?? spellings ?? [''];
  }
  return { all: [...all, { any: run }] };
}

function joined(heads: readonly string[], tails: readonly string[]): string[] | undefined {
  return heads.length * tails.length > MAX_SPELLINGS
    ? undefined
    : heads.flatMap((head) => tails.map((tail) => head + tail));
}

/** All the texts that an element matches, in lower case, if they are few. */
function spellingsOf(node: AST.Node): string[] | undefined {
  switch (node.type) {
    case 'Assertion':
      return [''];
    case 'Character':
      return node.value > LAST_ASCII ? undefined : [String.fromCharCode(node.value).toLowerCase()];
    case 'CharacterClass':
      return node.negate ? undefined : ofAny(node.elements);
    case 'Group':
    case 'CapturingGroup':
      return ofAny(node.alternatives);
    case 'Alternative':
      return node.elements
        .map(spellingsOf)
        .reduce((heads, tails) => heads && tails && joined(heads, tails), ['']);
    case 'Quantifier': {
      const once = node.max === 1 ? spellingsOf(node.element) : undefined;
      return once && node.min === 0 ? ['', ...once] : once;
    }
    default:
      return undefined;
  }
}

function ofAny(choices: readonly AST.Node[]): string[] | undefined {
  const spellings = choices.map(spellingsOf);
  return spellings.includes(undefined)
    ? undefined
    : [...new Set(spellings.flatMap((each) => each ?? []))];
}

function inElement(element: AST.Element, before: readonly string[]): RequiredText {
  if (element.type === 'Group' || element.type === 'CapturingGroup') return inAny(element, before);
  if (element.type !== 'Quantifier' || element.min === 0) return NOTHING;
  return inSequence([element.element], before);
}
