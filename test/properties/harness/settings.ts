const SEED = Number(process.env.PROPERTY_SEED ?? 2018_03_31);

/** Settings for fast-check. `PROPERTY_RUNS` replaces each test's own number of runs. */
export function runs(quick: number): { seed: number; numRuns: number } {
  return { seed: SEED, numRuns: Number(process.env.PROPERTY_RUNS ?? quick) };
}

/** Long enough to shrink a failure, and off for a long run. */
export const TIMEOUT_MS = process.env.PROPERTY_RUNS ? 0 : 300_000;
