const MAX_ROUNDS = 5;
const MAX_DEPTH = 160;
const MAX_STEPS = 40_000;

interface Entry {
  result: readonly unknown[];
  fingerprint: string;
  state: 'running' | 'provisional' | 'final';
  round: number;
  wasReadEarly: boolean;
}

export interface Query<T> {
  readonly key: string;
  readonly compute: () => readonly T[];
  readonly idOf: (item: T) => string;
  /** The answer when the search runs out of its budget. */
  readonly overBudget: readonly T[];
}

/**
 * Memoises questions that may depend on themselves. A question met again while it is being
 * answered gets its previous answer, and the outermost one is asked anew until nothing moves.
 */
export class Solver {
  private readonly entries = new Map<string, Entry>();
  private provisional: Entry[] = [];
  private provisionalReads = 0;
  private isUnstable = false;
  private round = 0;
  private depth = 0;
  private steps = 0;

  solve<T>(query: Query<T>): readonly T[] {
    if (this.depth > 0) return this.answer(query);
    this.steps = 0;
    let result: readonly T[];
    let rounds = 0;
    do {
      this.round++;
      this.isUnstable = false;
      this.provisional = [];
      result = this.answer(query);
    } while (this.isUnstable && ++rounds < MAX_ROUNDS && this.steps < MAX_STEPS / 2);
    for (const entry of this.provisional) entry.state = 'final';
    return result;
  }

  private answer<T>({ key, compute, idOf, overBudget }: Query<T>): readonly T[] {
    const known = this.entries.get(key);
    if (known?.state === 'final') return known.result as readonly T[];
    if (known?.round === this.round) {
      known.wasReadEarly ||= known.state === 'running';
      this.provisionalReads++;
      return known.result as readonly T[];
    }
    if (this.depth >= MAX_DEPTH || ++this.steps > MAX_STEPS) return overBudget;

    const entry: Entry = {
      result: known?.result ?? [],
      fingerprint: known?.fingerprint ?? '',
      state: 'running',
      round: this.round,
      wasReadEarly: false,
    };
    this.entries.set(key, entry);
    const readsBefore = this.provisionalReads;
    this.depth++;
    let byId: Map<string, T>;
    try {
      byId = new Map(compute().map((item) => [idOf(item), item]));
    } finally {
      this.depth--;
    }
    const result = [...byId.values()];
    entry.result = result;
    entry.state = this.provisionalReads === readsBefore ? 'final' : 'provisional';
    if (entry.state === 'provisional') {
      const fingerprint = [...byId.keys()].sort().join('\n');
      this.isUnstable ||= entry.wasReadEarly && fingerprint !== entry.fingerprint;
      entry.fingerprint = fingerprint;
      this.provisional.push(entry);
    }
    return result;
  }
}
