import { dirname, join } from 'node:path';
import { describeError } from './errors.js';
import { hasSource, isBundle } from './generated.js';
import { parseConfiguration, type JsonObject } from './json.js';
import { CODE_KINDS, isEnvironmentFile, isTranslation } from './kinds.js';
import { memoize } from './memo.js';
import { ancestors, relativeName } from './paths.js';
import { searchAmong } from './search.js';
import type { FileKind, KnownLibraries, SourceFile, UnreadFile } from './types.js';
import { isLibraryCopy, isLibraryRelease, isVendoredFolder } from './vendored.js';

/** A file that is known to exist, and has not necessarily been read. */
export interface Entry {
  readonly path: string;
  readonly kind: FileKind;
  readonly writable: boolean;
  /** An ignored file is never searched or written, but an import may still lead to it. */
  readonly ignored?: boolean;
  /** Why there is nothing to read, for a folder that could not be listed. */
  readonly problem?: string;
}

export function isSearchable({ path, kind, ignored }: Entry): boolean {
  const isCode = CODE_KINDS.includes(kind);
  return !ignored && (isCode || !(isEnvironmentFile(path) || isTranslation(path)));
}

/** Where texts come from: the disk, or memory. */
export interface Storage {
  /** Throws if the file cannot be read. */
  read(path: string): string;
  /** The same, but gives nothing for a binary file. */
  readIfText(path: string): string | undefined;
  readOptional(path: string): string | undefined;
}

export interface TreeOptions {
  readonly onParse?: ((file: string) => void) | undefined;
  readonly cwd: string;
  /** The folder that holds every entry. */
  readonly root: string;
  /** The highest folder whose manifests and lock files count. */
  readonly top: string;
  readonly entries: readonly Entry[];
  readonly storage: Storage;
  readonly libraries?: KnownLibraries;
}

type Content =
  | { readonly status: 'own' | 'bundle'; readonly file: SourceFile }
  | { readonly status: 'unread'; readonly unread: UnreadFile }
  | { readonly status: 'library' | 'left-out' };

const LIBRARY: Content = { status: 'library' };
const LEFT_OUT: Content = { status: 'left-out' };

/** The files under one folder. Each is read when it is first needed, and once only. */
export class Tree {
  readonly root: string;
  /** In path order. */
  readonly entries: readonly Entry[];
  readonly libraries: KnownLibraries | undefined;
  readonly #options: TreeOptions;
  readonly #byPath: ReadonlyMap<string, Entry>;
  readonly #content = memoize((entry: Entry) => this.#load(entry));

  constructor(options: TreeOptions) {
    this.root = options.root;
    this.entries = options.entries.toSorted((a, b) => (a.path < b.path ? -1 : 1));
    this.libraries = options.libraries;
    this.#options = options;
    this.#byPath = new Map(this.entries.map((entry) => [entry.path, entry]));
  }

  noteParse({ name }: SourceFile): void {
    this.#options.onParse?.(name);
  }

  has(path: string): boolean {
    return this.#byPath.has(path);
  }

  /** The project's own file at a path: not one that is vendored, generated or unreadable. */
  source(path: string): SourceFile | undefined {
    const content = this.#contentAt(path);
    return content?.status === 'own' ? content.file : undefined;
  }

  /** The bundled or minified file at a path, unless it is a library or its source is beside it. */
  bundle(path: string): SourceFile | undefined {
    const content = this.#contentAt(path);
    return content?.status === 'bundle' ? content.file : undefined;
  }

  isLibrary(path: string): boolean {
    return this.#contentAt(path) === LIBRARY;
  }

  /** Why an entry could not be read, if it could not. */
  refusal(entry: Entry): UnreadFile | undefined {
    const content = this.#content(entry);
    return content.status === 'unread' ? content.unread : undefined;
  }

  /** Searches some entries of one kind. Apps that share a package share these searches. */
  readonly searchIn = memoize(
    (entries: readonly Entry[]) =>
      memoize((kind: FileKind) =>
        searchAmong(
          entries
            .filter((entry) => entry.kind === kind && isSearchable(entry))
            .flatMap(({ path }) => this.source(path) ?? []),
        ),
      ),
    new WeakMap(),
  );

  /** The text of any file, listed or not, such as a lock file above the root. */
  readonly text = memoize((path: string) => this.#options.storage.readOptional(path));

  /** A configuration file's data; empty if the file is missing or broken. */
  readonly json = memoize((path: string): JsonObject => parseConfiguration(this.text(path)));

  /** A folder and those above it whose configuration applies to it, nearest first. */
  readonly lineage = memoize((folder: string) => ancestors(folder, this.#options.top));

  /** Whether a folder is, or lies in, a copy of somebody else's package. */
  readonly isVendored: (folder: string) => boolean = memoize(
    (folder: string) =>
      folder.length > this.root.length &&
      (this.isVendored(dirname(folder)) || isVendoredFolder(folder, this)),
  );

  nameOf(path: string): string {
    return relativeName(this.#options.cwd, path) || '.';
  }

  readonly packageJson = memoize((folder: string) => this.json(join(folder, 'package.json')));

  #contentAt(path: string): Content | undefined {
    const entry = this.#byPath.get(path);
    return entry && this.#content(entry);
  }

  #load({ path, kind, writable, problem }: Entry): Content {
    const name = this.nameOf(path);
    const refuse = (reason: string): Content => ({
      status: 'unread',
      unread: { name, reason, text: undefined },
    });
    if (this.isVendored(dirname(path))) return LIBRARY;
    if (problem) return refuse(problem);

    const { storage } = this.#options;
    let text: string | undefined;
    try {
      text = kind === 'foreign' ? storage.readIfText(path) : storage.read(path);
    } catch (error) {
      return refuse(`The file cannot be read: ${describeError(error)}.`);
    }
    if (text === undefined) return LEFT_OUT;
    const file: SourceFile = { path, name, kind, text, writable };
    if (isLibraryCopy(file, this.libraries)) return LIBRARY;
    if (hasSource(file, this)) return LEFT_OUT;
    if (!isBundle(file, this)) return { status: 'own', file };
    return isLibraryRelease(file, this.libraries)
      ? LIBRARY
      : { status: 'bundle', file: { ...file, writable: false } };
  }
}
