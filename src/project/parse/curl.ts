import { headerIn, type Request } from './http-request.js';
import type { Range } from './types.js';

const WORD = /(?:'[^']*'|"(?:\\[^]|[^"\\])*"|\\[^\r\n]|[^\s'"\\])+/g;
const OPTION = /^(--[\w.-]+)=?|^-[A-Za-z]*?([XHd])|^-/;
const URL_START = /^(?:https?:|\{\{|[\w-]+(?:\.[\w-]+)+\/)/;
const DATA = /^(?:d|--data.*|--json)$/;

/** Reads a `curl` command, which VS Code's REST Client takes in place of a request. */
export function readCurl(text: string, range: Range): Request | undefined {
  const source = ({ start, end }: Range): string => text.slice(start, end);
  const unquoted = (word: Range): Range =>
    /^(['"])[^]*\1$/.test(source(word)) ? { start: word.start + 1, end: word.end - 1 } : word;
  const words = Array.from(source(range).matchAll(WORD), ({ 0: word, index }) => ({
    start: range.start + index,
    end: range.start + index + word.length,
  }));

  // An operand has the empty name. So has the value of an option that does not matter here.
  const given: { name: string; word: Range }[] = [];
  for (let word = words.shift(); word; word = words.shift()) {
    const [lead = '', long, short] = OPTION.exec(source(word)) ?? [];
    const name = long ?? short ?? '';
    const takesValue = DATA.test(name) || /^(?:X|H|--request|--header|--url)$/.test(name);
    const rest = { start: word.start + lead.length, end: word.end };
    const value = takesValue && rest.start === rest.end ? words.shift() : rest;
    if (value && (takesValue || !lead)) given.push({ name, word: value });
  }
  const wordsOf = (names: RegExp): Range[] =>
    given.filter(({ name }) => names.test(name)).map(({ word }) => word);

  const url = [...wordsOf(/^--url$/), ...wordsOf(/^$/)]
    .map(unquoted)
    .find((word) => URL_START.test(source(word)));
  const headers = wordsOf(/^(?:H|--header)$/)
    .map(unquoted)
    .flatMap((word) => headerIn({ ...word, text: source(word) }));
  const data = wordsOf(DATA);
  // Only one word in single quotes can take more parameters just as it is spelled.
  const [body] = data.length === 1 ? data.filter((word) => /^'[^']*'$/.test(source(word))) : [];
  return (
    url && {
      range,
      method: wordsOf(/^(?:X|--request)$/).map(unquoted)[0],
      defaultMethod: data.length > 0 ? 'POST' : 'GET',
      url: [url],
      headers,
      body: body ? unquoted(body) : data.length > 0 ? 'unseen' : undefined,
    }
  );
}
