/** The limits of a trace. Past one, an answer says that it is incomplete. */
const BUDGETS = {
  /** Questions that wait on each other, which the call stack must hold. */
  depth: 160,
  /** Such stacks that wait on each other. */
  postponements: 12,
  /** Times that a question which depends on itself is asked again. */
  rounds: 12,
  /** Steps for one outermost question. Remembered answers count too. */
  question: 150_000,
  /** Steps for all the questions about an app. */
  app: 1_000_000,
  /** Steps that each opened file adds to the app's. */
  file: 2_000,
  /** Steps for a side question. */
  attempt: 150,
  /** The same in a file that has to do with signing in. */
  attemptOnTopic: 2_500,
  /** Steps that all such questions may take beyond the smaller figure. Then only files that name the provider get more. */
  longAttempts: 5_000,
  /** Steps for following a string that is most likely another service's URL. */
  weakSign: 400,
  /** Steps that all such searches may take beyond those of a side question. */
  weakSigns: 750,
  /** Steps for a later piece of a string, which is a hole past them. */
  operand: 600,
  /** Steps for one move of a forward search. Past them, the value escapes. */
  forwardStep: 2_500,
  /** Steps for one place on a token's route. Past them, its call is left to a person. */
  routeStep: 30_000,
  /** Steps for reading the request that a URL has led to. Past them, it is reported. */
  request: 8_000,
  /** Steps that each of those URLs adds. */
  run: 200,
  /** Steps for a header's computed name. Past them, it may be any. */
  headerName: 1_000,
  /** Places in one forward search. */
  places: 20_000,
  /** Values of one expression. */
  values: 100,
  /** Importers that an object is followed into, before its members are looked up by name. */
  importers: 24,
  /** Places with one name, past which a member or a storage key of that name gets a limited search. */
  namesakes: 60,
  /** Files that read a field, past which a guess by that name keeps to the likely ones. */
  guesses: 24,
  /** Files that spell a version by itself, past which it is taken for a label. */
  labels: 6,
};

let scale = 1;

export function budget(name: keyof typeof BUDGETS): number {
  return Math.ceil(BUDGETS[name] * scale);
}

/** Runs `work` with every budget scaled, to show that a search which gives up stays safe. */
export async function withBudget<T>(fraction: number, work: () => Promise<T>): Promise<T> {
  scale = fraction;
  try {
    return await work();
  } finally {
    scale = 1;
  }
}
