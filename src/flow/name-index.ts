import type { NodePath } from '../ast/path.js';
import { lazy, memoize } from '../project/memo.js';
import type { App, Script, SourceFile } from '../project/types.js';
import { findIn, type Role } from '../syntax/script-index.js';
import { isTestFile, onlyMocksServer } from './test-files.js';

/** What follows a member that is assigned to, by itself or in a pattern. */
export const AFTER_TARGET = String.raw`(?:\s*(?:\|\||&&|\?\?|\+)?|(?:,[^;=(){}]{0,300})?\s*[}\]]\s*)=(?![=>])`;

/** What a file's text must hold for the name to have that role in it. */
const TEXT_PATTERNS: Record<Role, (name: string) => string> = {
  read: (name) =>
    `[.'"\`]${name}(?![\\w$])|(?:[{,]|^|\\*/)\\s*${name}\\s*(?:[,}=/]|$|as\\s|:\\s*(?!string|number|boolean|any)[\\w$]+\\s*[,}=/]|:\\s*[{[])`,
  write: (name) => `[.'"\`]${name}(?:['"\`]\\])?${AFTER_TARGET}`,
  definition: (name) => `(?<![\\w$.])${name}(?![\\w$])`,
  type: (name) => `(?<![\\w$.])${name}['"]?\\??\\s*:`,
  call: (name) => `(?<![\\w$])${name}(?:['"]\\])?\\s*(?:!|\\?\\.)?[(<]`,
  global: (name) => `(?<![\\w$.])${name}(?![\\w$])`,
};

/** Outlives one trace, because the edited app is traced again and most of its files are the same. */
const patternsTried = memoize<SourceFile, Map<string, boolean>>(() => new Map(), new WeakMap());

/** Tests a pattern around the uses of a name in a file. */
function matcherOf(pattern: string): (file: SourceFile, name: string) => boolean {
  const compiled = lazy(() => new RegExp(pattern, 'm'));
  return (file, name) =>
    patternsTried(file).getOrInsertComputed(pattern, () =>
      compiled().test(surroundings(file.text, name)),
    );
}

/** What the trace is about, by the words in a file's text. */
export interface Topic {
  /** A file with these words is worth a longer search than any other. */
  readonly words: RegExp;
  /** And one with these is so in an app of any size. */
  readonly coreWords: RegExp;
  /** Any other test is not part of the app. */
  isInTest(text: string): boolean;
}

type FileTest = (file: SourceFile) => boolean;

const remembered = (test: FileTest): FileTest => memoize(test, new WeakMap());

/** These outlive one trace too. */
const testsOf = memoize((topic: Topic) => ({
  isOnTopic: remembered(({ text }) => topic.words.test(text)),
  isAtCore: remembered(({ text }) => topic.coreWords.test(text)),
  // A test is only live code where it signs in or calls the API itself.
  isLive: remembered((file) =>
    isTestFile(file)
      ? topic.isInTest(file.text) && !onlyMocksServer(file)
      : !(/\bmock/i.test(file.name) && onlyMocksServer(file)),
  ),
}));

/** Finds code by name, parsing only the files whose text mentions it. */
export class NameIndex {
  private readonly matching = new Map<string, SourceFile[]>();
  private readonly opened = new Set<SourceFile>();
  readonly isOnTopic: FileTest;
  readonly isAtCore: FileTest;
  readonly isLive: FileTest;

  constructor(
    private readonly app: App,
    private readonly topic: Topic,
    private readonly beforeOpening: (file: SourceFile) => void,
  ) {
    ({ isOnTopic: this.isOnTopic, isAtCore: this.isAtCore, isLive: this.isLive } = testsOf(topic));
  }

  isTopicWord(name: string): boolean {
    return this.topic.words.test(`.${name}`);
  }

  find(role: Role, name: string): NodePath[] {
    return this.findWhere(role, name);
  }

  /** Like `find`, in the files whose text matches a narrower pattern. */
  findWhere(role: Role, name: string, pattern?: string): NodePath[] {
    return this.parseAll(this.eachFileFor(role, name, pattern)).flatMap((script) =>
      findIn(script, role, name),
    );
  }

  filesFor(role: Role, name: string): SourceFile[] {
    return this.knownFiles(`${role} ${name}`, () => this.eachFileFor(role, name));
  }

  /** Lazy, since a limited search for a common name gives up after the first few files. */
  *eachFileFor(
    role: Role,
    name: string,
    pattern = TEXT_PATTERNS[role](RegExp.escape(name)),
    among?: ReadonlySet<SourceFile>,
  ): Generator<SourceFile> {
    const matches = matcherOf(pattern);
    for (const file of this.mentioning(role === 'write')(name))
      if ((!among || among.has(file)) && matches(file, name)) yield file;
  }

  /** The live files with a name. For a write it must look like one, since a word such as `map` is in most files. */
  private readonly mentioning = memoize((isAssigned: boolean) =>
    memoize((name: string) =>
      this.app
        .search(isAssigned ? new RegExp(TEXT_PATTERNS.write(RegExp.escape(name))) : name)
        .filter(this.isLive),
    ),
  );

  /** Tests are among these. */
  filesWhere(name: string, pattern: string): SourceFile[] {
    const matches = matcherOf(pattern);
    return this.knownFiles(pattern, () =>
      this.app.search(name).filter((file) => matches(file, name)),
    );
  }

  private knownFiles(key: string, find: () => Iterable<SourceFile>): SourceFile[] {
    return this.matching.getOrInsertComputed(key, () => [...find()]);
  }

  scripts(pattern: string | RegExp): Script[] {
    return this.parseAll(this.app.search(pattern));
  }

  liveScripts(pattern: RegExp): Script[] {
    return this.parseAll(this.app.search(pattern).filter(this.isLive));
  }

  /** All are paid for before any is parsed. */
  parseAll(files: Iterable<SourceFile>): Script[] {
    const paid = Array.from(files, (file) => {
      if (!this.opened.has(file)) this.beforeOpening(file);
      return file;
    });
    for (const file of paid) this.opened.add(file);
    return paid.flatMap((file) => this.app.parse(file) ?? []);
  }
}

const PATTERN_REACH = 400;

/** The lines around each use of a name. A pattern is matched against these, not the whole file. */
function surroundings(text: string, name: string): string {
  if (name === '') return text;
  const passages: string[] = [];
  let end = 0;
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const start = Math.max(end, text.lastIndexOf('\n', Math.max(0, at - PATTERN_REACH)));
    const lineEnd = text.indexOf('\n', at + PATTERN_REACH);
    end = lineEnd < 0 ? text.length : lineEnd;
    passages.push(text.slice(start, end));
    at = Math.max(at, end - PATTERN_REACH / 2);
  }
  return passages.join('');
}
