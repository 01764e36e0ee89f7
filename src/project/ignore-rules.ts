import ignore, { type Ignore } from 'ignore';
import { isWithin, relativeName } from './paths.js';

interface Layer {
  readonly folder: string;
  readonly patterns: Ignore;
  /** What every name that one of the patterns matches holds. Testing that first is much faster. */
  readonly hint: RegExp;
}

/** Patterns in the syntax of `.gitignore`, layered as git does it: the nearest file decides. */
export class IgnoreRules {
  readonly #layers: readonly Layer[];

  constructor(layers: readonly Layer[] = []) {
    this.#layers = layers;
  }

  /** These rules, under further patterns that are relative to `folder`. */
  with(folder: string, patterns: string | undefined): IgnoreRules {
    if (!patterns) return this;
    return new IgnoreRules([
      { folder, patterns: matcher().add(patterns), hint: hintOf(patterns) },
      ...this.#layers,
    ]);
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const layer of this.#layers) {
      const name = nameIn(layer, path);
      if (!name) continue;
      const { ignored, unignored } = layer.patterns.test(isFolder ? `${name}/` : name);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /**
   * The rules for what a folder holds. A layer that was overruled about the folder itself would
   * otherwise go on ignoring everything in it.
   */
  entering(folder: string): IgnoreRules {
    return new IgnoreRules(
      this.#layers.map((layer) => {
        const name = nameIn(layer, folder);
        if (!name || !layer.patterns.ignores(`${name}/`)) return layer;
        const exception = `!/${name.replace(/[\\*?[\]]/g, '\\$&')}/`;
        return { ...layer, patterns: matcher().add(layer.patterns).add(exception) };
      }),
    );
  }
}

function matcher(): Ignore {
  // Without `allowRelativePaths`, a folder named `...` is an error.
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/** The longest run of plain characters in each pattern. */
function hintOf(patterns: string): RegExp {
  const runs = patterns
    .split('\n')
    .filter((line) => line.trim() !== '' && !line.startsWith('#'))
    .map((line) => line.replace(/\[.*\]|\\./g, '*').match(/[\w.-]+/g) ?? [])
    .map((words) => words.reduce((a, b) => (b.length > a.length ? b : a), ''));
  return new RegExp(runs.map(RegExp.escape).join('|'));
}

/** A path's name for a layer, unless none of its patterns can match that. */
function nameIn({ folder, hint }: Layer, path: string): string | undefined {
  const name = isWithin(folder, path) ? relativeName(folder, path) : undefined;
  return name && hint.test(name) ? name : undefined;
}
