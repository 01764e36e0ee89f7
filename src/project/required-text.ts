import { RegExpParser, type AST } from '@eslint-community/regexpp';

/** What a text must contain for a pattern to match in it. An empty `all` requires nothing. */
export type RequiredText =
  string | { readonly all: readonly RequiredText[] } | { readonly any: readonly RequiredText[] };

const NOTHING: RequiredText = { all: [] };
const LAST_ASCII = 0x7f;

/** The literal runs that every match of a pattern has, letter case aside. */
export function requiredText({ source, flags }: RegExp): RequiredText {
  const unicode = flags.includes('u');
  // With Unicode's case folding, `k` also matches the Kelvin sign.
  if (flags.includes('v') || (unicode && flags.includes('i'))) return NOTHING;
  return inAny(new RegExpParser().parsePattern(source, 0, source.length, { unicode }));
}

function inAny({ alternatives }: { alternatives: readonly AST.Alternative[] }): RequiredText {
  return { any: alternatives.map(({ elements }) => inSequence(elements)) };
}

function inSequence(elements: readonly AST.Element[]): RequiredText {
  const all: RequiredText[] = [];
  let run = '';
  for (const element of elements) {
    const character = characterOf(element);
    if (character === undefined) all.push(run, inElement(element));
    run = character === undefined ? '' : run + character;
  }
  return { all: [...all, run] };
}

/** The one character that an element matches, in either case, as `[aA]` does. */
function characterOf(element: AST.Node): string | undefined {
  if (element.type === 'Character')
    return element.value > LAST_ASCII
      ? undefined
      : String.fromCharCode(element.value).toLowerCase();
  if (element.type !== 'CharacterClass' || element.negate) return undefined;
  const [first, ...others] = element.elements.map(characterOf);
  return others.every((other) => other === first) ? first : undefined;
}

function inElement(element: AST.Element): RequiredText {
  if (element.type === 'Group' || element.type === 'CapturingGroup') return inAny(element);
  return element.type === 'Quantifier' && element.min > 0 ? inElement(element.element) : NOTHING;
}
