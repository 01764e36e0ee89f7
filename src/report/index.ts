import type { Paint } from './terminal.js';
import { formatText } from './text.js';
import type { Report } from './types.js';

export const FORMATS = ['text', 'json', 'sarif', 'github', 'markdown'] as const;

export type Format = (typeof FORMATS)[number];

export async function formatReport(
  report: Report,
  format: Format,
  paint: Paint,
  isVerbose = false,
): Promise<string> {
  switch (format) {
    case 'text':
      return formatText(report, paint, isVerbose);
    case 'json':
      return toJson(report);
    case 'sarif':
      return toJson((await import('./sarif.js')).toSarif(report));
    case 'github':
      return (await import('./github.js')).formatGithub(report);
    case 'markdown':
      return (await import('./markdown.js')).formatMarkdown(report);
  }
}

/** JSON leaves the upper control characters bare, and a terminal would obey them. */
function toJson(document: object): string {
  const escape = (character: string): string => `\\u00${character.charCodeAt(0).toString(16)}`;
  return `${JSON.stringify(document, undefined, 2).replace(/[\x7f-\x9f]/g, escape)}\n`;
}
