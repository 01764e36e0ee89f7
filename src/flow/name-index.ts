import type { NodePath } from '@babel/traverse';
import { lazy, memoize } from '../project/memo.js';
import { scriptOf } from '../project/script.js';
import type { App, Script, SourceFile } from '../project/types.js';
import { findIn, type Role } from '../syntax/script-index.js';
import { escapeRegExp, isClass, isFunction } from '../syntax/nodes.js';
import { isTestFile } from './test-files.js';

/** What a file's text must hold for the name to have that role in it. */
const TEXT_CLUES: Record<Role, (name: string) => string> = {
  read: (name) =>
    `[.'"\`]${name}(?![\\w$])|[{,]\\s*${name}\\s*(?:[,}=]|as\\s|:\\s*(?!string|number|boolean|any)[\\w$]+\\s*[,}=]|:\\s*[{[])|^\\s*${name},?\\s*(?://|$)`,
  write: (name) => `[.'"\`]${name}(?:['"\`]\\])?\\s*(?:\\|\\||\\?\\?|\\+)?=(?![=>])`,
  definition: (name) => `(?<![\\w$.])${name}(?![\\w$])`,
  type: (name) => `(?<![\\w$.])${name}['"]?\\??\\s*:`,
  call: (name) => `(?<![\\w$])${name}(?:['"]\\])?\\s*(?:!|\\?\\.)?[(<]`,
  global: (name) => `(?<![\\w$.])${name}(?![\\w$])`,
};

/** Outlives one trace, because the edited app is traced again and most of its files are the same. */
const cluesTried = memoize<SourceFile, Map<string, boolean>>(() => new Map(), new WeakMap());

/** What the trace is about, as clues in a file's text. */
export interface Topic {
  /** A common name in a file without these words does not concern it. */
  readonly words: RegExp;
  /** Nor does a test without these. */
  readonly inTests: RegExp;
}

/** A name that more files than this use in one role is a common word, and says little. */
const MAX_FILES_FOR_A_NAME = 24;

/** Finds code by name, parsing only the files whose text mentions it. */
export class NameIndex {
  private readonly found = memoize<string, Map<string, NodePath[]>>(() => new Map());
  private readonly matching = new Map<string, SourceFile[]>();
  private readonly opened = new Set<SourceFile>();
  readonly isOnTopic = memoize((file: SourceFile) => this.topic.words.test(file.text));
  /** A test is only live code where it signs in or calls the API itself. */
  readonly isLive = memoize(
    (file: SourceFile) => !isTestFile(file) || this.topic.inTests.test(file.text),
  );

  constructor(
    private readonly app: App,
    private readonly topic: Topic,
    private readonly beforeOpening: (files: readonly SourceFile[]) => void,
  ) {}

  /** `home` is where the thing of that name is defined: the files that name its module always count. */
  find(role: Role, name: string, home?: NodePath): NodePath[] {
    return this.findWhere(role, name, TEXT_CLUES[role](escapeRegExp(name)), home);
  }

  /** Like `find`, in the files whose text matches a narrower clue. */
  findWhere(role: Role, name: string, clue: string, home?: NodePath): NodePath[] {
    // Tests count where they call the app's own functions, whose signatures an edit may change.
    const seeksFunction = home !== undefined && (isFunction(home) || isClass(home));
    const withTests = seeksFunction && /[a-z][A-Z]/.test(name);
    const homeFile = home && scriptOf(home).file;
    const known = this.found(clue);
    const key = `${role} ${withTests} ${homeFile?.path}`;
    let paths = known.get(key);
    if (!paths) {
      const files = this.filesWhere(name, clue).filter(
        (file) => withTests || file === homeFile || this.isLive(file),
      );
      const isCommon = files.length > MAX_FILES_FOR_A_NAME && !isOfSeveralWords(name);
      const isRelated = (file: SourceFile): boolean =>
        this.isOnTopic(file) || (homeFile !== undefined && namesModule(file, homeFile));
      paths = this.parseAll(isCommon ? files.filter(isRelated) : files).flatMap((script) =>
        findIn(script, role, name),
      );
      known.set(key, paths);
    }
    return paths;
  }

  isCommon(name: string): boolean {
    return !isOfSeveralWords(name) && this.app.search(name).length > MAX_FILES_FOR_A_NAME;
  }

  filesWhere(name: string, clue: string): SourceFile[] {
    let files = this.matching.get(clue);
    if (!files) {
      const pattern = lazy(() => new RegExp(clue, 'm'));
      files = this.app.search(name).filter((file) => {
        const known = cluesTried(file);
        if (!known.has(clue)) known.set(clue, pattern().test(surroundings(file.text, name)));
        return known.get(clue);
      });
      this.matching.set(clue, files);
    }
    return files;
  }

  scripts(pattern: string | RegExp): Script[] {
    return this.parseAll(this.app.search(pattern));
  }

  parseAll(files: readonly SourceFile[]): Script[] {
    this.beforeOpening(files.filter((file) => !this.opened.has(file)));
    for (const file of files) this.opened.add(file);
    return files.flatMap((file) => this.app.parse(file) ?? []);
  }
}

const CLUE_REACH = 400;

/** The lines around each use of a name. A clue is matched against these, not the whole file. */
function surroundings(text: string, name: string): string {
  if (name === '') return text;
  const stretches: string[] = [];
  let end = 0;
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const start = Math.max(end, text.lastIndexOf('\n', Math.max(0, at - CLUE_REACH)));
    const lineEnd = text.indexOf('\n', at + CLUE_REACH);
    end = lineEnd < 0 ? text.length : lineEnd;
    stretches.push(text.slice(start, end));
    at = Math.max(at, end - CLUE_REACH / 2);
  }
  return stretches.join('');
}

export const isOfSeveralWords = (name: string): boolean => /^_?[a-zA-Z][a-z0-9]*[A-Z_]/.test(name);

/** By import or by injection: `./api`, `apiService` and `api.get` all name `api.service.ts`. */
function namesModule(file: SourceFile, module: SourceFile): boolean {
  const stem = /([^/.]+)(?:\/index)?\.[^/]+$/.exec(module.name)?.[1] ?? '';
  const words = stem.split(/[-_]/).map(escapeRegExp).join('[-_]?');
  return (
    file === module || new RegExp(`\\b${words}(?:Service|Client|Store)?[/.'"]`, 'i').test(file.text)
  );
}

/** A clue to the line that defines a method. */
export function methodHeader(name: string): string {
  return `^[ \\t]*(?:(?:public|private|protected|static|async) +)*${escapeRegExp(name)} *\\([^()]*\\)[^(){};\\n]*\\{`;
}
