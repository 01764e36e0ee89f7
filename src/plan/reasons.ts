import type { Status } from './types.js';

export interface Reason {
  readonly status: Status;
  /** What happened. */
  readonly summary: string;
  /** What to do about it; empty when there is nothing to do. */
  readonly advice: string;
  /** Why it is so, for `explain`. */
  readonly background: string;
}

/** Every reason that a finding can give. Ids are public: add to them, never rename one. */
export const REASONS = {
  'id-token-replaced': {
    status: 'fixed',
    summary: 'The call now sends the access token instead of the ID token.',
    advice: '',
    background:
      'The ID token was traced from this call back to a login. The access token of that login now takes the same way, and every other use of the ID token is unchanged.',
  },
  'token-origin-unknown': {
    status: 'manual',
    summary: 'Where this token comes from cannot be seen.',
    advice: 'If it is an ID token, send an access token for the Management API instead.',
    background: 'A value counts as an ID token because of where it came from, never by its name.',
  },
  'file-unread': {
    status: 'manual',
    summary: 'This file may hold a Management API call, but it could not be read.',
    advice: 'Mend the file and run again, or check it by hand.',
    background: 'The toggle can only go off once every file that may hold a call has been read.',
  },
} as const satisfies Record<string, Reason>;

export type ReasonId = keyof typeof REASONS;
