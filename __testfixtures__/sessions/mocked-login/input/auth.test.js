import { expect, test, vi } from 'vitest';
import { finishLogin, isSignedIn } from './auth';

vi.mock('auth0-js', () => ({
  default: {
    WebAuth: class {
      parseHash(callback) {
        callback(null, { idToken: 'id' });
      }
    },
  },
}));

test('signs in', () => {
  finishLogin();
  expect(isSignedIn()).toBe(true);
});
