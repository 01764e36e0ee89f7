import type { SourceFile } from '../project/types.js';
import type { ReasonId } from './reasons.js';

export const TRANSFORM_NAMES = [
  'web-auth-config',
  'lock-config',
  'sdk-config',
  'token-endpoint',
  'authorize-url',
  'management-token',
  'sdk-upgrade',
] as const;

export type TransformName = (typeof TRANSFORM_NAMES)[number];

export interface PlanOptions {
  /** The transforms that the user named. Empty means all of them, on the calls found. */
  readonly transforms: readonly TransformName[];
  /** The tenant's own domain, for apps that sign in on a custom one. */
  readonly tenantDomain: string | undefined;
  /** Scopes for calls that live elsewhere: every user login gets them, with the audience. */
  readonly scopes: readonly string[];
  /** Whether an SDK that is too old is upgraded. */
  readonly upgrade: boolean;
}

export type Subject = 'call' | 'login' | 'other';
export type Status = 'fixed' | 'review' | 'manual' | 'note';

export interface Place {
  readonly file: string;
  readonly line: number;
}

export interface Finding extends Place {
  readonly subject: Subject;
  readonly status: Status;
  readonly reason: ReasonId;
  /** What happened, on the first line; what to do, on any further ones. */
  readonly message: string;
  /** From 1. */
  readonly column: number;
  /** The token's way from the login to the call. */
  readonly trace: readonly Place[];
  /** For a call: what happens to its token on the way. */
  readonly steps?: readonly TokenStep[];
  /** What stands in the way besides `reason`. Absent when nothing does. */
  readonly otherObstacles?: readonly Obstacle[];
}

export interface TokenStep extends Place {
  readonly action:
    | 'signed in'
    | 'ID token received'
    | 'access token received'
    | 'other token obtained'
    | 'stored'
    | 'read back'
    | 'lost from sight'
    | 'sent';
}

/** One more reason why a call or a login was left as it is, and where its cause is. */
export interface Obstacle extends Place {
  readonly reason: ReasonId;
  readonly message: string;
}

/** Replaces `start` to `end` of the file's text. Insertions at one offset apply in list order. */
export interface TextEdit {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** One app's migration. Its edits never overlap, and are written all or none. */
export interface Plan {
  readonly edits: readonly TextEdit[];
  readonly findings: readonly Finding[];
  /** How many of each the trace found, whatever became of them. */
  readonly found?: { readonly logins: number; readonly calls: number };
}
