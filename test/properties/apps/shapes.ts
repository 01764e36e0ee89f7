import * as fc from 'fast-check';
import { SENDERS } from './senders.js';
import { STORES } from './stores.js';

export interface AppShape {
  readonly store: keyof typeof STORES;
  readonly sender: keyof typeof SENDERS;
  /** Where the app sends the ID token to its own API: a module that imports nothing is handed the sender. */
  readonly callsOwnApi: 'nowhere' | 'in main' | 'in a module';
  /** Whether a second endpoint is called, in plain sight. */
  readonly resetsFactor: boolean;
  readonly responseType: string;
  readonly tokenName: string;
  readonly getterName: string;
  readonly senderName: string;
}

export const keysOf = <T extends object>(table: T): fc.Arbitrary<keyof T> =>
  fc.constantFrom(...(Object.keys(table) as (keyof T)[]));

export const appShapes: fc.Arbitrary<AppShape> = fc.record({
  store: keysOf(STORES),
  sender: keysOf(SENDERS),
  callsOwnApi: fc.constantFrom('nowhere', 'in main', 'in a module', 'in a module'),
  resetsFactor: fc.boolean(),
  responseType: fc.constantFrom('id_token', 'token id_token'),
  tokenName: fc.constantFrom('token', 'idToken', 'id_token', 'jwt'),
  getterName: fc.constantFrom('getToken', 'getIdToken', 'credential'),
  senderName: fc.constantFrom('request', 'api', 'apiClient'),
});
