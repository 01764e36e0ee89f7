import type { NodePath } from '../../src/ast/path.js';
import { API_PATH } from '../../src/auth0/protocol.js';
import { printString, tight, type Piece } from '../../src/edit/code/print.js';
import { styleAt } from '../../src/edit/code/style.js';
import { HOLE, render, type Text } from '../../src/flow/values.js';
import { isCustomHost } from '../../src/plan/logins/audience.js';
import { wordsOf, type ListChange } from '../../src/plan/logins/lists.js';
import { Refusal } from '../../src/plan/refusal.js';
import type { Rewrite } from '../../src/plan/rewrite.js';
import {
  calleeName,
  contains,
  descendants,
  isVariableRead,
  sourceOf,
} from '../../src/syntax/nodes.js';
import { wholeString } from '../../src/trace/hand-built-logins.js';
import {
  AMPERSAND,
  findParameter,
  type ParameterSyntax,
  type SpelledParameter,
} from '../../src/trace/parameter-text.js';
import { protocolName } from '../../src/trace/settings.js';
import { extended, isListChange, type SettingChange } from './changes.js';
import { spliceLiteral, takesCode, type Spot } from './literals.js';
import { soleDefinition } from './ownership.js';

/** Every login has one of these parameters, beside which new ones can go. */
export const LANDMARKS = ['response_type', 'grant_type', 'client_id'];

/** All that differs between an audience that may be replaced and the Management API's. */
const REPLACEABLE_PATH = /(?:\/|%2F)(?:userinfo(?:\/|%2F)?|api(?:\/|%2F)v2)$/i;

/** Edits parameters where a string spells them, in the encoding that it already uses. */
export class TextWriter {
  private readonly rendered: string;

  constructor(
    private readonly rewrite: Rewrite,
    private readonly text: Text,
    private readonly syntax: ParameterSyntax,
    private readonly site: NodePath,
  ) {
    this.rendered = render(text);
  }

  write(change: SettingChange): void {
    const [found] = findParameter(this.rendered, this.syntax, protocolName(change.name));
    if (!found) this.add(change);
    else if (isListChange(change)) this.extend(found, change);
    else if (found.value !== '') this.replacePath(found);
    else
      this.insertAfter(
        found.valueStart - 1,
        this.valueOf(change, this.spot(found.valueStart - 1).literal),
      );
  }

  private add(change: SettingChange): void {
    const name = protocolName(change.name);
    const [next = this.refuse()] = ['scope', ...LANDMARKS].flatMap((key) =>
      findParameter(this.rendered, this.syntax, key),
    );
    const spot = this.spot(next.start);
    const value = this.valueOf(change, spot.literal);
    if (this.syntax === 'json') {
      const gap = /\s*$/.exec(this.rendered.slice(0, next.start))?.[0] ?? '';
      const colon = /"\s*:\s*"/.exec(this.rendered.slice(next.start))?.[0] ?? '":"';
      return spliceLiteral(this.rewrite.draft, spot, 0, [`"${name}${colon}`, ...value, `",${gap}`]);
    }
    const separator =
      new RegExp(`\\s*${AMPERSAND}\\s*`).exec(this.rendered.slice(next.valueEnd))?.[0] ??
      new RegExp(`\\s*${AMPERSAND}`).exec(this.rendered)?.[0] ??
      '&';
    spliceLiteral(this.rewrite.draft, spot, 0, [`${name}=`, ...value, separator]);
  }

  private extend({ value, valueStart, valueEnd }: SpelledParameter, change: ListChange): void {
    const missing = change.add.filter((word) => !wordsOf(value).includes(word)).join(' ');
    if (missing === '') return;
    if (change.name === 'responseType' && value.includes(HOLE)) this.refuse();
    const key = this.spot(valueStart - 1).literal;
    const last = value.endsWith(HOLE) ? undefined : this.spot(valueEnd - 1).literal;
    const place = last && placeIn(wholeString(key), last);
    // A value that other code may use too stays as it is, and the new words go in front of it.
    if (!place) return this.insertAfter(valueStart - 1, [this.encodeList(`${missing} `, key)]);
    if (missing === 'token') {
      return spliceLiteral(this.rewrite.draft, this.spot(valueStart), 0, [
        this.encodeList('token ', place),
      ]);
    }
    this.insertAfter(valueEnd - 1, [
      this.encodeList(value === '' ? missing : ` ${missing}`, place),
    ]);
  }

  private replacePath({ value, valueEnd }: SpelledParameter): void {
    if (isCustomHost(value)) this.refuse();
    const path = REPLACEABLE_PATH.exec(this.rendered.slice(0, valueEnd))?.[0] ?? this.refuse();
    const start = this.spot(valueEnd - path.length);
    if (start.literal !== this.spot(valueEnd - 1).literal) this.refuse();
    const replacement = path.startsWith('/') ? API_PATH : encodeURIComponent(API_PATH);
    spliceLiteral(this.rewrite.draft, start, path.length, [replacement]);
  }

  private valueOf(change: SettingChange, at: NodePath): Piece[] {
    if (isListChange(change)) return [this.encodeList(extended('', change), at)];
    const pieces = change.value(at);
    if (!takesCode(at) && pieces.some((piece) => typeof piece !== 'string')) {
      throw new Refusal(change.name === 'nonce' ? 'nonce-missing' : 'domain-out-of-reach', at);
    }
    return change.name === 'audience' ? this.encodeUrl(pieces, at) : pieces;
  }

  private encodeList(words: string, at: NodePath): string {
    if (this.syntax === 'json' || isEncodedLater(at)) return words;
    return words.replaceAll(' ', this.space()).replaceAll(':', this.isFullyEncoded() ? '%3A' : ':');
  }

  /** How the string parts the words of its lists. */
  private space(): string {
    const hasRawSpace = this.text.parts.some(
      (part) =>
        !part.hole &&
        !isEncodedLater(part.literal) &&
        /(?:scope|response_type)=[^&]*\w \w/.test(part.text),
    );
    if (hasRawSpace) return ' ';
    return /(?:scope|response_type)=[^&]*\w\+\w/.test(this.rendered) ? '+' : '%20';
  }

  private encodeUrl(pieces: Piece[], at: NodePath): Piece[] {
    if (this.syntax === 'json' || isEncodedLater(at)) return pieces;
    if (takesCode(at) && sourceOf(wholeString(at)).includes('encodeURIComponent(')) {
      return [tight(`encodeURIComponent(${printString(pieces, styleAt(at))})`)];
    }
    if (!this.isFullyEncoded()) return pieces;
    return pieces.map((piece) =>
      typeof piece === 'string' ? piece.replace(/[:/]/g, encodeURIComponent) : piece,
    );
  }

  private isFullyEncoded(): boolean {
    return /%3A|%2F/i.test(this.rendered);
  }

  private insertAfter(offset: number, pieces: readonly Piece[]): void {
    const { literal, index } = this.spot(offset);
    spliceLiteral(this.rewrite.draft, { literal, index: index + 1 }, 0, pieces);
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

  private refuse(): never {
    throw new Refusal('options-unseen', this.site);
  }
}

function isEncodedLater(literal: NodePath): boolean {
  return (
    literal.findParent((path) => /^encodeURI(?:Component)?$/.test(calleeName(path) ?? '')) !== null
  );
}

/** Where a literal goes into a string: on the spot, or through a constant that serves nothing else. */
function placeIn(whole: NodePath, literal: NodePath): NodePath | undefined {
  if (contains(whole, literal)) return literal;
  return descendants(whole).find(
    (path) => isVariableRead(path) && soleDefinition(path) === literal,
  );
}
