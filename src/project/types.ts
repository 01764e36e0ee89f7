import type { NodePath } from '../ast/path.js';

/**
 * - `script`: JavaScript or TypeScript.
 * - `page`: HTML, Vue, Svelte, Riot or Astro.
 * - `template`: a server template (pug, EJS, Handlebars).
 * - `foreign`: any other text, which is only ever searched.
 * - `prose`: what can hold no running code (documents, lock files, styles, images). Never read.
 */
export type FileKind = 'script' | 'page' | 'template' | 'json' | 'http' | 'foreign' | 'prose';

export interface SourceFile {
  /** Absolute. */
  readonly path: string;
  /** As reports show it: relative to the working directory, with `/`. */
  readonly name: string;
  readonly kind: FileKind;
  /** Decoded, without its byte-order mark. Every offset in the project counts in this text. */
  readonly text: string;
  /** False for a file that is read for context only, outside the paths that the user gave. */
  readonly writable: boolean;
  /** It is not on the disk yet: an edit creates it. */
  readonly isNew?: boolean;
}

/** All the code of one file as one tree, whose offsets are those of the file's text. */
export interface Script {
  readonly file: SourceFile;
  readonly program: NodePath;
  /** Whether its top-level names are private to it, rather than globals shared by script tags. */
  readonly isModule: boolean;
  readonly isTypeScript: boolean;
}

/** What the project shows of a package's version. Both ends are equal when it is pinned. */
export interface VersionRange {
  readonly lowest: string;
  /** The newest that the range allows, such as `10.999.999` for `^10.8`. */
  readonly highest: string;
}

/** How a package shows when no manifest lists it: as a script tag's URL. */
export interface PackageClue {
  /** Its names on npm and Bower. */
  readonly names: readonly string[];
  /** Matches a URL on the package's own CDN, capturing the version in the first group. */
  readonly url?: RegExp;
}

/** What tells a copy of a library from an app's own code. */
export interface KnownLibraries {
  /** A package's name, and its release's leading comment with the version in the first group. */
  readonly banners: readonly (readonly [name: string, banner: RegExp])[];
  /** What the files of their releases are called. */
  readonly fileName: RegExp;
  /** A file with this text is kept though it has some other library's banner. */
  readonly relevantText: RegExp;
}

export interface UnreadFile {
  readonly name: string;
  /** One line for a person: why it could not be read or parsed. */
  readonly reason: string;
  /** Whatever text could be had, so that the planner can tell whether it may hold a call. */
  readonly text: string | undefined;
  /** Where the reading failed, if at one place. */
  readonly place?: { readonly line: number; readonly column: number };
}

/** The files that share storage keys, globals and logins. Sibling apps never see each other. */
export interface App {
  /** Absolute. */
  readonly root: string;
  /** The app's own files whose text matches, in path order. No vendored or generated code. */
  search(pattern: string | RegExp, kinds?: readonly FileKind[]): SourceFile[];
  /** The bundles and minified files that match, less libraries and those with a known source. */
  searchGenerated(pattern: RegExp): SourceFile[];
  /** Cached. A file that does not parse gives `undefined` and joins `unread`. */
  parse(file: SourceFile): Script | undefined;
  /** The project's file that an import names; `undefined` for a package or a missing file. */
  resolve(specifier: string, from: SourceFile): SourceFile | undefined;
  /** The export that an undeclared name stands for, where Nuxt imports it unasked. */
  autoImport(name: string, from: SourceFile): { file: SourceFile; exported: string } | undefined;
  /** Whether an import names no file that `resolve` gives, no package and no asset. */
  isUnresolved(specifier: string, from: SourceFile): boolean;
  /** The files that import, require or re-export this one, or load it by a script tag. */
  importers(file: SourceFile): SourceFile[];
  /** Those of them that take one of some names from it, or that do not list what they take. */
  importersOfNames(file: SourceFile, names: readonly string[]): SourceFile[];
  /**
   * The files that may import this one unseen: by an unresolved specifier with its name, by a
   * computed one that covers its folder, or from a language that is not parsed.
   */
  possibleImporters(file: SourceFile): SourceFile[];
  /** The folder of the nearest manifest above a file. */
  packageOf(file: SourceFile): string | undefined;
  version(clue: PackageClue, from: SourceFile): VersionRange | undefined;
  /** `npm`, `yarn`, `pnpm` or `bun`. */
  packageManager(folder: string): string;
  /** The values that `.env` files in the app give a variable. */
  environment(name: string): string[];
  /** Its `.env` files, examples included. */
  environmentFiles(): SourceFile[];
  /** The same app with some texts replaced, keyed by path. Unchanged files keep their trees. */
  withTexts(texts: ReadonlyMap<string, string>): App;
  /** The same app with one more file, which only a relative import can name. */
  withFile(file: SourceFile): App;
  /** One app made of this one's files and those of others that share some. */
  joinedWith(others: readonly App[]): App;
  /** Files refused when the app was opened, and files that have failed to parse so far. */
  unread(): UnreadFile[];
}
