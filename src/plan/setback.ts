import type { Login } from '../trace/logins.js';
import type { Case } from './assess.js';
import { Refusal } from './refusal.js';

/** A refusal, and the cases and named logins that must be given up because of it. */
export class Setback extends Error {
  constructor(
    readonly refusal: Refusal,
    readonly cases: readonly Case[],
    readonly logins: readonly Login[] = [],
  ) {
    super(refusal.reason);
  }
}

export function blaming<T>(cases: readonly Case[], logins: readonly Login[], work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new Setback(error, cases, logins) : error;
  }
}
