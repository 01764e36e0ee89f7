import type { NodePath } from '../ast/path.js';
import { htmlParser } from '../project/libraries.cjs';
import { REASONS, type ReasonId } from '../plan/reasons.js';
import type { Finding, Plan, TextEdit } from '../plan/types.js';
import { PRODUCT } from '../product.js';
import { CODE_KINDS } from '../project/kinds.js';
import { lineStart } from '../project/position.js';
import type { App, Script, SourceFile } from '../project/types.js';
import { descendants, endOf, startOf } from '../syntax/nodes.js';
import { DIRECTIVE } from './directives.js';

const MARKER = `TODO(${PRODUCT}):`;

type Syntax = 'script' | 'markup' | 'http';

/** Where a comment may stand: just before a statement, a property, a tag or a request. */
interface Anchor {
  readonly offset: number;
  readonly syntax: Syntax;
}

const COMMENTS: Record<Syntax, { ownLine(text: string): string; inline(text: string): string }> = {
  script: { ownLine: (text) => `// ${text}`, inline: (text) => `/* ${text} */ ` },
  markup: { ownLine: (text) => `<!-- ${text} -->`, inline: (text) => `<!-- ${text} -->` },
  http: { ownLine: (text) => `# ${text}`, inline: () => '' },
};

const REQUEST_LINE = /^(?:GET|POST|PUT|PATCH|DELETE) /gm;

/**
 * A TODO comment for each finding that needs a person, clear of the plan's own edits. A place whose
 * syntax is not known for sure (JSON, another language, a file that does not parse) gets none.
 */
export function annotate(app: App, plan: Plan): TextEdit[] {
  const open = plan.findings.filter(({ status }) => status === 'manual' || status === 'review');
  const names = new Set(open.map(({ file }) => file));
  return app
    .search('', CODE_KINDS)
    .filter(({ name, writable }) => writable && names.has(name))
    .flatMap((file) => {
      const findings = open.filter((finding) => finding.file === file.name);
      const edits = plan.edits.filter((edit) => edit.file.path === file.path);
      return [...new Set(findings.map(({ reason }) => reason))].flatMap((reason) => {
        const anchors = findings
          .filter((finding) => finding.reason === reason)
          .flatMap((finding) => findAnchor(app, file, finding, edits) ?? []);
        return missingComments(file, reason, anchors);
      });
    });
}

function missingComments(file: SourceFile, reason: ReasonId, anchors: Anchor[]): TextEdit[] {
  const { text } = file;
  // The words come from the table: a finding's message may quote the user's code.
  const label = `${MARKER} ${reason} `;
  const places = [...new Map(anchors.map((anchor) => [anchor.offset, anchor])).values()];
  // Counting finds a comment that an edit or a person has since moved away from its anchor.
  const missing = Math.max(0, places.length - (text.split(label).length - 1));
  // Any comment of ours will do: after its own edits, a run may give a place another reason.
  return places
    .filter(({ offset }) => !text.slice(aboveDirectives(text, offset), offset).includes(MARKER))
    .slice(0, missing)
    .map((anchor) => insertComment(file, anchor, `${label}- ${REASONS[reason].summary}`));
}

function insertComment(file: SourceFile, { offset, syntax }: Anchor, comment: string): TextEdit {
  const { text } = file;
  if (!beginsLine(text, offset)) {
    return { file, start: offset, end: offset, text: COMMENTS[syntax].inline(comment) };
  }
  const start = aboveDirectives(text, offset);
  const indent = text.slice(lineStart(text, offset), offset);
  const lineEnd = /\r\n?|\n/.exec(text.slice(Math.max(0, start - 2)))?.[0] ?? '\n';
  return { file, start, end: start, text: indent + COMMENTS[syntax].ownLine(comment) + lineEnd };
}

function findAnchor(
  app: App,
  file: SourceFile,
  finding: Finding,
  edits: readonly TextEdit[],
): Anchor | undefined {
  const { text, kind } = file;
  const offset = offsetOf(text, finding);
  const isFree = (at: number): boolean => !edits.some(({ start, end }) => start < at && at < end);
  const script = kind === 'http' ? undefined : app.parse(file);
  const inScript = script ? scriptAnchors(script, offset) : [];
  const candidates: Anchor[] = [
    ...inScript.map((at) => ({ offset: at, syntax: 'script' as const })),
    ...(kind === 'page' ? tagAnchor(text, offset) : []),
    ...(kind === 'http' ? requestAnchor(text, offset) : []),
  ];
  return candidates.find(
    ({ offset: at }) => isFree(at) && (!beginsLine(text, at) || isFree(aboveDirectives(text, at))),
  );
}

/** The statements and members around an offset: innermost first, those that begin a line first. */
function scriptAnchors({ program, file }: Script, offset: number): number[] {
  const starts = descendants(program)
    .filter((path) => startOf(path) <= offset && offset < endOf(path))
    .filter((path) => path.isStatement() || path.isA('Property') || path.isA('Method'))
    .filter((path) => path.inList && !standsForMarkup(path))
    .map(startOf)
    .reverse();
  return [...starts.filter((start) => beginsLine(file.text, start)), ...starts];
}

/** The tree shows a link as a statement, but in the text it is an attribute. */
function standsForMarkup({ node }: NodePath): boolean {
  return node.type === 'ExpressionStatement' && node.expression.extra?.embedded !== undefined;
}

function tagAnchor(text: string, offset: number): Anchor[] {
  const anchors: Anchor[] = [];
  const parser = new (htmlParser().Parser)({
    onopentag() {
      if (parser.startIndex <= offset && offset <= parser.endIndex) {
        anchors.push({ offset: parser.startIndex, syntax: 'markup' });
      }
    },
  });
  parser.end(text);
  return anchors;
}

function requestAnchor(text: string, offset: number): Anchor[] {
  const request = [...text.matchAll(REQUEST_LINE)].findLast(({ index }) => index <= offset);
  return request ? [{ offset: request.index, syntax: 'http' }] : [];
}

function offsetOf(text: string, { line, column }: Finding): number {
  const lineBreak = [...text.matchAll(/\r\n?|\n/g)][line - 2];
  return (lineBreak ? lineBreak.index + lineBreak[0].length : 0) + column - 1;
}

function beginsLine(text: string, offset: number): boolean {
  return text.slice(lineStart(text, offset), offset).trim() === '';
}

/** The start of an offset's line, or of the directives that stand directly above it. */
function aboveDirectives(text: string, offset: number): number {
  const start = lineStart(text, offset);
  const isBelowDirective =
    start > 0 && DIRECTIVE.test(text.slice(lineStart(text, start - 1), start));
  return isBelowDirective ? aboveDirectives(text, start - 1) : start;
}
