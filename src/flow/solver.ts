const MAX_ROUNDS = 5;
const MAX_DEPTH = 160;
/** For one outermost question. Remembered answers count too: combining them is work as well. */
const MAX_STEPS = 150_000;
/** For all the questions about an app, with more for each file that is opened. */
const STEPS_FOR_AN_APP = 1_000_000;
const STEPS_FOR_A_FILE = 2_000;

/** What a glance may spend: one for each question, and more for each file that it opens. */
const GLANCE_EFFORT = 150;
const EFFORT_OF_A_FILE = 25;
const CHARACTERS_FOR_ONE_EFFORT = 200;

const NEVER = -1;

export const TOO_FAR = new Error('A glance went too far.');

/** The app as a whole takes too long to trace. */
export class Exhausted extends Error {}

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
  /** The questions that have used up most of a glance, and would use up the next. */
  private readonly beyondGlance = new Set<string>();
  private provisional: Entry[] = [];
  private provisionalReads = 0;
  private isUnstable = false;
  private wasCutShort = false;
  private round = 0;
  private depth = 0;
  private steps = 0;
  private stepsLeft = STEPS_FOR_AN_APP;
  private effortLeft = Infinity;

  solve<T>(query: Query<T>): readonly T[] {
    if (this.depth > 0) return this.answer(query);
    this.steps = 0;
    this.wasCutShort = false;
    let result: readonly T[];
    let rounds = 0;
    do {
      this.round++;
      this.isUnstable = false;
      this.provisional = [];
      result = this.answer(query);
    } while (this.isUnstable && ++rounds < MAX_ROUNDS && this.steps < MAX_STEPS / 2);
    // What was cut short on the way to this answer may still be within reach when asked directly.
    const settled = this.wasCutShort ? this.provisional.slice(-1) : this.provisional;
    for (const entry of settled) entry.state = 'final';
    return result;
  }

  /**
   * Answers a side question if that is cheap, and otherwise gives `undefined`. Nothing that was
   * half worked out is remembered, so the same question can still be asked in earnest.
   */
  glance<T>(work: () => T): T | undefined {
    if (this.effortLeft !== Infinity) return work();
    const known = this.depth > 0 ? this.provisional.length : 0;
    this.effortLeft = GLANCE_EFFORT;
    try {
      return work();
    } catch (error) {
      if (error !== TOO_FAR) throw error;
      for (const entry of this.provisional.splice(known))
        if (entry.state !== 'final') entry.round = NEVER;
      return undefined;
    } finally {
      this.effortLeft = Infinity;
    }
  }

  opening(lengths: readonly number[]): void {
    for (const length of lengths)
      this.spend(Math.max(EFFORT_OF_A_FILE, length / CHARACTERS_FOR_ONE_EFFORT));
    this.stepsLeft += lengths.length * STEPS_FOR_A_FILE;
  }

  private spend(effort: number): void {
    this.effortLeft -= effort;
    if (this.effortLeft < 0) throw TOO_FAR;
  }

  private answer<T>({ key, compute, idOf, overBudget }: Query<T>): readonly T[] {
    if (--this.stepsLeft < 0) throw new Exhausted();
    this.steps++;
    const known = this.entries.get(key);
    if (known?.state === 'final') return known.result as readonly T[];
    if (known?.round === this.round) {
      known.wasReadEarly ||= known.state === 'running';
      this.provisionalReads++;
      return known.result as readonly T[];
    }
    if (this.depth >= MAX_DEPTH || this.steps > MAX_STEPS) {
      this.wasCutShort = true;
      this.provisionalReads++;
      return overBudget;
    }
    this.spend(this.beyondGlance.has(key) ? GLANCE_EFFORT + 1 : 1);
    const effortBefore = this.effortLeft;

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
    } catch (error) {
      entry.round = NEVER;
      if (error === TOO_FAR && effortBefore > GLANCE_EFFORT / 2) this.beyondGlance.add(key);
      throw error;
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
