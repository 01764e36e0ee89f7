import type { NodePath } from '@babel/traverse';
import { calleeName, is, parentOf, sourceOf, startOf } from '../../flow/syntax.js';
import { HOLE, render, type Text } from '../../flow/values.js';
import { wholeString } from '../../trace/hand-built-logins.js';
import { findParameter, type SpelledParameter, type Syntax } from '../../trace/parameter-text.js';
import { protocolName } from '../../trace/settings.js';
import { compact, enclosed, printString, tight, type Piece } from '../code/print.js';
import { styleAt } from '../code/style.js';
import { Refusal } from '../refusal.js';
import type { Rewrite } from '../tokens/context.js';
import { extended, wordsOf, type Change, type ListChange } from './changes.js';

/** A character of the string, as a place in the literal that spells it. */
interface Spot {
  readonly literal: NodePath;
  readonly index: number;
}

/** Edits parameters where a string spells them, in the encoding that it already uses. */
export class TextWriter {
  private readonly rendered: string;

  constructor(
    private readonly rewrite: Rewrite,
    private readonly text: Text,
    private readonly syntax: Syntax,
    private readonly site: NodePath,
  ) {
    this.rendered = render(text);
  }

  write(change: Change): void {
    if (change.name === 'flag') return;
    const name = protocolName(change.name);
    const [found] = findParameter(this.rendered, this.syntax, name);
    if (change.name !== 'audience') {
      return found
        ? this.extend(found, change)
        : this.add(name, () => [this.encodeList(extended(change.fallback, change), false)]);
    }
    const value = (at: NodePath): Piece[] => this.encodeUrl(change.value(at), at);
    if (!found) return this.add(name, value);
    const [first, last] = [this.spot(found.valueStart - 1), this.spot(found.valueEnd - 1)];
    // Only the tail differs between the `/userinfo` audience and ours.
    const tail = /(?:\/|%2F)userinfo\/?$/i.exec(this.rendered.slice(0, found.valueEnd))?.[0];
    if (tail)
      return this.splice({ ...last, index: last.index + 1 - tail.length }, tail.length, [
        tail.startsWith('/') ? '/api/v2/' : '%2Fapi%2Fv2%2F',
      ]);
    if (found.value !== '') this.refuse();
    this.splice({ ...first, index: first.index + 1 }, 0, value(first.literal));
  }

  private refuse(): never {
    throw new Refusal('options-unseen', this.site);
  }

  private spot(offset: number): Spot {
    let index = offset;
    for (const part of this.text.parts) {
      const length = part.hole ? HOLE.length : part.text.length;
      if (index < length) return part.hole ? this.refuse() : { literal: part.literal, index };
      index -= length;
    }
    return this.refuse();
  }

  /** Puts a parameter in front of the scope, or of the one that every such request has. */
  private add(name: string, value: (at: NodePath) => Piece[]): void {
    const [next = this.refuse()] = ['scope', 'response_type', 'grant_type'].flatMap((key) =>
      findParameter(this.rendered, this.syntax, key),
    );
    const spot = this.spot(next.start);
    if (this.syntax === 'json') {
      const gap = /\s*$/.exec(this.rendered.slice(0, next.start))?.[0] ?? '';
      const colon = /"\s*:\s*"/.exec(this.rendered.slice(next.start))?.[0] ?? '":"';
      return this.splice(spot, 0, [`"${name}${colon}`, ...value(spot.literal), `",${gap}`]);
    }
    const separator =
      /\s*&(?:amp;)?\s*/.exec(this.rendered.slice(next.valueEnd))?.[0] ??
      /\s*&(?:amp;)?/.exec(this.rendered)?.[0] ??
      '&';
    this.splice(spot, 0, [`${name}=`, ...value(spot.literal), separator]);
  }

  private extend(found: SpelledParameter, change: ListChange): void {
    const missing = change.add.filter((word) => !wordsOf(found.value).includes(word));
    if (missing.length === 0) return;
    if (change.name === 'responseType' && found.value.includes(HOLE)) this.refuse();
    const key = this.spot(found.valueStart - 1);
    const last = found.value.endsWith(HOLE) ? undefined : this.spot(found.valueEnd - 1);
    const isSpelledHere =
      last &&
      (wholeString(last.literal) === wholeString(key.literal) ||
        last.literal.findParent((path) => path === wholeString(key.literal)));
    // A value from a constant or a variable stays as it is, and the new words go in front of it.
    if (!last || !isSpelledHere || missing.join() === 'token') {
      return this.splice({ ...key, index: key.index + 1 }, 0, [
        this.encodeList(`${missing.join(' ')} `, false),
      ]);
    }
    this.splice({ ...last, index: last.index + 1 }, 0, [
      this.encodeList(
        `${found.value === '' ? '' : ' '}${missing.join(' ')}`,
        isEncodedLater(last.literal),
      ),
    ]);
  }

  private encodeList(words: string, isEncodedByCode: boolean): string {
    if (this.syntax === 'json' || isEncodedByCode) return words;
    const isSpaceRaw = this.text.parts.some(
      (part) =>
        !part.hole &&
        !isEncodedLater(part.literal) &&
        /(?:scope|response_type)=[^&]*\w \w/.test(part.text),
    );
    const space = isSpaceRaw
      ? ' '
      : /(?:scope|response_type)=[^&]*\w\+\w/.test(this.rendered)
        ? '+'
        : '%20';
    return words.replaceAll(' ', space).replaceAll(':', this.isFullyEncoded() ? '%3A' : ':');
  }

  private isFullyEncoded(): boolean {
    return /%3A|%2F/i.test(this.rendered);
  }

  private encodeUrl(pieces: readonly Piece[], at: NodePath): Piece[] {
    if (this.syntax === 'json') return [...pieces];
    if (sourceOf(wholeString(at)).includes('encodeURIComponent(') && !at.node.extra?.embedded) {
      return [tight(`encodeURIComponent(${printString(pieces, styleAt(at))})`)];
    }
    return pieces.map((piece) =>
      typeof piece === 'string' && this.isFullyEncoded()
        ? piece.replace(/[:/]/g, encodeURIComponent)
        : piece,
    );
  }

  private splice({ literal, index }: Spot, length: number, given: readonly Piece[]): void {
    const isTemplate = is(literal, 'TemplateElement');
    const isEmbedded = literal.node.extra?.embedded !== undefined;
    const contentStart = startOf(literal) + (isTemplate ? 0 : 1);
    const raw = isTemplate ? sourceOf(literal) : rawContent(literal);
    const [start, end] = [index, index + length].map(
      (offset) => contentStart + (isEmbedded ? offset : rawOffset(raw, offset)),
    );
    const quote = sourceOf(literal).charAt(0);
    const pieces = compact(given);
    const hasCode = pieces.some((piece) => typeof piece !== 'string');
    if (
      hasCode &&
      (isEmbedded || literal.key === 'object' || is(parentOf(literal), 'JSXAttribute'))
    )
      throw new Refusal('domain-out-of-reach', literal);
    const text = pieces.map((piece) => {
      if (typeof piece !== 'string')
        return isTemplate ? `\${${piece.code}}` : `${quote} + ${enclosed(piece)} + ${quote}`;
      return isEmbedded || isTemplate
        ? piece
        : piece.replaceAll(quote, `\\${quote}`).replaceAll('\n', '\\n');
    });
    const joined =
      isTemplate && raw.includes('\r\n') ? text.join('').replaceAll('\n', '\r\n') : text.join('');
    this.rewrite.draft.edit(literal, start ?? 0, end ?? 0, joined);
  }
}

const rawContent = (literal: NodePath): string => sourceOf(literal).slice(1, -1);

function isEncodedLater(literal: NodePath): boolean {
  return (
    literal.findParent((path) => /^encodeURI(?:Component)?$/.test(calleeName(path) ?? '')) !== null
  );
}

/** The offset in a literal's source of a character of its value. */
function rawOffset(raw: string, cooked: number): number {
  let seen = 0;
  for (const { 0: unit, index } of raw.matchAll(
    /\\\r?\n|\\u\{\w+\}|\\u\w{4}|\\x\w{2}|\\[^]|\r\n|[^]/g,
  )) {
    if (seen === cooked) return index;
    if (!/^\\\r?\n/.test(unit)) seen++;
  }
  return raw.length;
}
