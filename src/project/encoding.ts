import { isAscii, isUtf8 } from 'node:buffer';

type Charset = 'utf8' | 'utf16le' | 'utf16be' | 'latin1';

export interface Encoding {
  readonly charset: Charset;
  /** The byte-order mark that the file starts with, or no bytes. */
  readonly mark: Buffer;
}

const NO_MARK = Buffer.alloc(0);
const MARKED: readonly Encoding[] = [
  { charset: 'utf8', mark: Buffer.of(0xef, 0xbb, 0xbf) },
  { charset: 'utf16le', mark: Buffer.of(0xff, 0xfe) },
  { charset: 'utf16be', mark: Buffer.of(0xfe, 0xff) },
];

/**
 * Decodes so that `encode` gives the same bytes back. What is not valid Unicode is read as
 * Latin-1, which maps every byte to a character, and so preserves any legacy code page.
 */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const marked = MARKED.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
  const mark = marked?.mark ?? NO_MARK;
  const body = bytes.subarray(mark.length);
  const claimed = marked?.charset ?? guessCharset(body);
  const isValid = claimed === 'utf8' ? isUtf8(body) : body.length % 2 === 0;
  const charset = isValid ? claimed : 'latin1';
  return { text: toText(body, charset), encoding: { charset, mark } };
}

/** `undefined` if the encoding cannot hold one of the text's characters. */
export function encode(text: string, { charset, mark }: Encoding): Buffer | undefined {
  const body =
    charset === 'utf16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, charset);
  return toText(body, charset) === text ? Buffer.concat([mark, body]) : undefined;
}

/** Whether a file that starts with these bytes is no text. Only UTF-16 text has zero bytes. */
export function isBinary(start: Buffer): boolean {
  return start.includes(0) && decode(start).text.includes('\0');
}

/** Source code starts with ASCII, which unmarked UTF-16 pads with zeros. */
function guessCharset([first, second, third, fourth]: Buffer): Charset {
  if (first && second === 0 && third && fourth === 0) return 'utf16le';
  if (first === 0 && second && third === 0 && fourth) return 'utf16be';
  return 'utf8';
}

function toText(body: Buffer, charset: Charset): string {
  if (charset === 'utf16be') return Buffer.from(body).swap16().toString('utf16le');
  // The same text either way, but Latin-1 decodes by plain copy.
  return body.toString(charset === 'utf8' && isAscii(body) ? 'latin1' : charset);
}
