import type { Directory, User } from './users.js';

/** What one login asked for. */
export interface Grant {
  readonly user: User;
  readonly clientId: string;
  readonly audience: string | undefined;
  readonly scopes: readonly string[];
  readonly nonce: string | undefined;
}

export interface IssuedToken {
  readonly kind: 'id' | 'access';
  readonly grant: Grant;
}

export interface PendingCode {
  readonly grant: Grant;
  readonly challenge: string | undefined;
}

/** A Management API call that was let in, and the scope that it takes. */
export interface ManagementCall {
  readonly endpoint: string;
  readonly scope: string;
  readonly userId: string;
}

export interface TenantState {
  /** The dashboard's "Allow ID Tokens for Management API v2 Authentication". */
  readonly allowIdTokens: boolean;
  readonly directory: Directory;
  readonly tokens: Map<string, IssuedToken>;
  readonly codes: Map<string, PendingCode>;
  readonly loginTickets: Map<string, User>;
  readonly calls: ManagementCall[];
  /** A tenant serves one browser, so this stands in for the session cookie. */
  signedIn: User | undefined;
}
