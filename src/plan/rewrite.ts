import type { NodePath } from '@babel/traverse';
import type { Flow } from '../flow/flow.js';
import type { Survey } from '../trace/survey.js';
import type { Source } from '../trace/tokens.js';
import type { Draft } from '../edit/code/draft.js';
import type { Login } from '../trace/logins.js';
import type { Case } from './assess.js';
import type { ReasonId } from './reasons.js';

/** What every step of a rewrite works with. */
export interface Rewrite {
  readonly flow: Flow;
  readonly survey: Survey;
  readonly draft: Draft;
  /** Whether the access token of this source will be one for the Management API. */
  givesManagementToken(source: Source): boolean;
  /** For the spa-js family: the options that a silent call at this place must pass, if any. */
  silentOptions(source: Source, at: NodePath): string;
  /** Makes edits for some calls and logins. If it is refused, its edits are undone and they are given up. */
  attempt(cases: readonly Case[], logins: readonly Login[], edit: () => void): void;
  /** Records something that a person must check. */
  caveat(reason: ReasonId, at: NodePath): void;
}
