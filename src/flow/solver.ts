import { budget } from './budget.js';

/** What a side question pays for each file that it opens. */
const EFFORT_OF_A_FILE = 25;
const EFFORT_OF_A_PLACE = 0.5;
const CHARACTERS_FOR_ONE_EFFORT = 200;
/** What a part of a question pays of its side questions' effort. Those are limited one by one already. */
const SHARE_OF_SIDE_QUESTION = 0.3;

const effortOfOpening = (length: number): number =>
  Math.max(EFFORT_OF_A_FILE, length / CHARACTERS_FOR_ONE_EFFORT);
const NEVER = -1;

export const TOO_FAR = new Error('A side question used up its budget.');

/** The app as a whole takes too long to trace. */
export class Exhausted extends Error {}

/** Unwinds a full call stack, so that the question at its top can be answered first. */
export class Postponed extends Error {
  constructor(readonly question: () => unknown) {
    super('A question lies too deep.');
  }
}

interface Entry {
  result: readonly unknown[];
  readonly overBudget: readonly unknown[];
  fingerprint: string;
  state: 'running' | 'provisional' | 'final';
  round: number;
  wasReadEarly: boolean;
}

export interface Query<T> {
  readonly key: string;
  readonly compute: () => readonly T[];
  readonly idOf: (item: T) => string;
  /** What marks an answer as incomplete: the search ran out of budget, or did not settle. */
  readonly overBudget: readonly T[];
}

/**
 * Memoises questions that may depend on themselves. A question met again while it is being
 * answered gets its previous answer, and the outermost one is asked anew until nothing moves.
 */
export class Solver {
  /** Whether any question but a side question has run out of budget. */
  hasGivenUp = false;
  /** What all questions have cost so far, in the measure of a side question's budget. */
  effortSpent = 0;
  private readonly entries = new Map<string, Entry>();
  /** The questions that have used up most of an attempt, each with the effort that it had. */
  private readonly beyondEffort = new Map<string, number>();
  private readonly postponed = new Set<string>();
  private mayPostpone = false;
  private provisional: Entry[] = [];
  private provisionalReads = 0;
  private isUnstable = false;
  private wasCutShort = false;
  private round = 0;
  private depth = 0;
  private steps = 0;
  private stepsLeft = budget('app');
  private effortLeft = Infinity;
  private effortGiven = 0;
  private isInSideQuestion = false;

  solve<T>(query: Query<T>): readonly T[] {
    return this.depth > 0
      ? this.answer(query)
      : this.deepestFirst(() => this.settle(query), budget('postponements'));
  }

  /** An answer is remembered, so the questions that waited for it get further the next time. */
  private deepestFirst<T>(question: () => T, levelsLeft: number): T {
    for (;;) {
      this.mayPostpone = levelsLeft > 0;
      try {
        return question();
      } catch (error) {
        if (!(error instanceof Postponed)) throw error;
        this.deepestFirst(error.question, levelsLeft - 1);
      }
    }
  }

  private settle<T>(query: Query<T>): readonly T[] {
    this.steps = 0;
    this.wasCutShort = false;
    let result: readonly T[];
    let rounds = 0;
    do {
      this.round++;
      this.isUnstable = false;
      this.provisional = [];
      result = this.answer(query);
    } while (this.isUnstable && ++rounds < budget('rounds') && this.steps < budget('question') / 2);
    // What was cut short or unsettled on the way to this answer may still be within reach when asked directly.
    const settled =
      this.wasCutShort || this.isUnstable ? this.provisional.slice(-1) : this.provisional;
    for (const entry of settled) {
      entry.state = 'final';
      if (this.isUnstable) entry.result = [...entry.result, ...entry.overBudget];
    }
    return this.isUnstable ? [...result, ...query.overBudget] : result;
  }

  /**
   * Answers a side question if that is cheap, and otherwise gives `undefined`. Nothing that was
   * half worked out is remembered, so the same question can still be asked in earnest.
   */
  tryWithinBudget<T>(work: () => T, effort = budget('attempt')): T | undefined {
    return this.isInSideQuestion ? work() : this.attempt(work, effort, true);
  }

  /** The same for a part of a question that is asked in earnest. Side questions within it keep their own budgets. */
  tryPart<T>(work: () => T, effort: number): T | undefined {
    return this.isInSideQuestion ? work() : this.attempt(work, effort, false);
  }

  /** The same for a question whose failure spares a side question around it. */
  tryAside<T>(work: () => T, effort = budget('attempt')): T | undefined {
    const most = this.isInSideQuestion ? this.effortLeft / 2 : Infinity;
    return this.attempt(work, Math.min(effort, most), true);
  }

  /** The same for a shortcut, which may cost what opening some files would. */
  tryForLessThan<T>(files: Iterable<{ readonly text: string }>, work: () => T): T | undefined {
    let effort = 0;
    for (const { text } of files) {
      effort += effortOfOpening(text.length);
      if (this.isInSideQuestion && effort > this.effortLeft) break;
    }
    return this.tryAside(work, effort);
  }

  private attempt<T>(work: () => T, effort: number, isSideQuestion: boolean): T | undefined {
    const { effortLeft, effortGiven, isInSideQuestion } = this;
    this.isInSideQuestion = isSideQuestion;
    const known = this.depth > 0 ? this.provisional.length : 0;
    this.effortLeft = this.effortGiven = effort;
    try {
      return work();
    } catch (error) {
      if (error !== TOO_FAR) throw error;
      for (const entry of this.provisional.splice(known))
        if (entry.state !== 'final') entry.round = NEVER;
      return undefined;
    } finally {
      const share = isSideQuestion && !isInSideQuestion ? SHARE_OF_SIDE_QUESTION : 1;
      this.effortLeft = effortLeft - share * (effort - Math.max(this.effortLeft, 0));
      this.effortGiven = effortGiven;
      this.isInSideQuestion = isInSideQuestion;
    }
  }

  /** A file of some length is about to be parsed. */
  opening(length: number): void {
    this.spend(effortOfOpening(length));
    this.stepsLeft += budget('file');
  }

  /** One more place of a forward search. */
  visiting(): void {
    this.spend(EFFORT_OF_A_PLACE);
  }

  private spend(effort: number): void {
    this.effortLeft -= effort;
    if (this.effortLeft < 0) throw TOO_FAR;
    this.effortSpent += effort;
  }

  private answer<T>(query: Query<T>): readonly T[] {
    const { key, compute, idOf, overBudget } = query;
    if (--this.stepsLeft < 0) throw new Exhausted();
    this.steps++;
    const known = this.entries.get(key);
    if (known?.state === 'final') return known.result as readonly T[];
    if (known?.round === this.round) {
      known.wasReadEarly ||= known.state === 'running';
      this.provisionalReads++;
      return known.result as readonly T[];
    }
    const isTooDeep = this.depth >= budget('depth');
    if (isTooDeep && this.mayPostpone && !this.isInSideQuestion && !this.postponed.has(key)) {
      this.postponed.add(key);
      throw new Postponed(() => this.settle(query));
    }
    if (isTooDeep || this.steps > budget('question')) {
      this.wasCutShort = true;
      this.hasGivenUp ||= !this.isInSideQuestion;
      this.provisionalReads++;
      return overBudget;
    }
    this.spend((this.beyondEffort.get(key) ?? 0) >= this.effortGiven ? this.effortGiven + 1 : 1);
    const effortBefore = this.effortLeft;

    const entry: Entry = {
      result: known?.result ?? [],
      overBudget,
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
      if (error === TOO_FAR && effortBefore > this.effortGiven / 2)
        this.beyondEffort.set(key, this.effortGiven);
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
