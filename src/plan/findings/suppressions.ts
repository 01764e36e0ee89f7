import { CODE_KINDS } from '../../project/kinds.js';
import { lineAndColumn } from '../../project/position.js';
import type { App } from '../../project/types.js';
import type { Finding, Place } from '../types.js';
import { finding } from './finding.js';

const MARKER = 'auth0-token-codemod-ignore';
const COMMENT = new RegExp(`(?://|/\\*+|<!--|#|--)[ \\t]*${MARKER}\\b[ \\t:-]*(.*)`, 'g');

interface Suppression extends Place {
  readonly column: number;
  readonly why: string;
  /** The line that it speaks of: its own if it follows code, else the next. */
  readonly target: number;
}

/** Comments by which a person settles a finding. */
export class Suppressions {
  private readonly all: readonly Suppression[];
  private readonly used = new Map<string, Suppression>();

  constructor(app: App) {
    this.all = app.search(MARKER, [...CODE_KINDS, 'foreign']).flatMap((file) =>
      [...file.text.matchAll(COMMENT)].map(({ index, 1: rest = '' }) => {
        const place = lineAndColumn(file, index);
        const followsCode = /[^\s{]/.test(file.text.slice(index - place.column + 1, index));
        const why = rest.replace(/(?:\*\/|-->).*/, '').trim();
        return { file: file.name, ...place, why, target: place.line + (followsCode ? 0 : 1) };
      }),
    );
  }

  /** Whether a finding at `place` is settled, by a comment there or at one of `alsoAt`. */
  covers(place: Place, ...alsoAt: Place[]): boolean {
    const found = this.all.find(
      ({ file, target, why }) =>
        why !== '' && [place, ...alsoAt].some((one) => one.file === file && one.line === target),
    );
    if (found) this.used.set(keyOf(place), found);
    return found !== undefined;
  }

  /** Turns the settled findings into notes, and reports the comments that settled nothing. */
  apply(findings: readonly Finding[]): Finding[] {
    const settled = findings.map((one) => {
      const needsPerson = one.status === 'manual' || one.status === 'review';
      if (one.reason !== 'suppressed' && !(needsPerson && this.covers(one))) return one;
      const { file, line, column, trace } = one;
      return finding(
        one.subject,
        'suppressed',
        { file, line, column },
        { detail: `Its reason: ${this.used.get(keyOf(one))?.why}`, trace },
      );
    });
    const unused = this.all.filter((suppression) => ![...this.used.values()].includes(suppression));
    return [
      ...settled,
      ...unused.map(({ file, line, column, why }) =>
        finding('other', why === '' ? 'suppression-without-reason' : 'suppression-unused', {
          file,
          line,
          column,
        }),
      ),
    ];
  }
}

const keyOf = ({ file, line }: Place): string => `${file}:${line}`;
