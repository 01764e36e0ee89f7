import type { Program } from '@babel/types';
import { extensionOf } from '../kinds.js';
import { forEachNode } from './nodes.js';

// The bounds keep an opening that is never closed from scanning the rest of the file.
const PUG_TAG = /[#!]\{(?:[^{}\n]|\{[^{}\n]*\}){1,1000}\}/g;
const EJS_TAG = /<%[^]{0,2000}?%>/g;
const BRACE_TAG = /\{\{\{[^]{0,2000}?\}\}\}|\{\{[^]{0,2000}?\}\}|\{%[^]{0,2000}?%\}/g;
const ANY_TAG = new RegExp(`${EJS_TAG.source}|${BRACE_TAG.source}|<\\?[^]{0,2000}?\\?>`, 'g');

const TAGS = new Map([
  ['.pug', PUG_TAG],
  ['.jade', PUG_TAG],
  ['.ejs', EJS_TAG],
]);

/**
 * Turns each server-side tag into an identifier of the same length, so that the code around it
 * parses with true offsets: `<%= user.id %>` becomes `____user_id___`.
 */
export function maskTags(path: string, text: string): string {
  return text.replace(TAGS.get(extensionOf(path)) ?? ANY_TAG, (tag) => tag.replace(/\W/g, '_'));
}

/** Puts the tags back into the strings of a tree that was parsed from masked text. */
export function unmaskStrings(program: Program, text: string, masked: string): void {
  forEachNode(program, (node) => {
    if (node.type !== 'StringLiteral' && node.type !== 'TemplateElement') return;
    const { start, end } = { start: node.start ?? 0, end: node.end ?? 0 };
    const raw = text.slice(start, end);
    if (raw === masked.slice(start, end)) return;
    if (node.type === 'TemplateElement') {
      node.value = { raw, cooked: raw };
    } else {
      node.value = raw.slice(1, -1);
      node.extra = { ...node.extra, raw, rawValue: node.value };
    }
  });
}
