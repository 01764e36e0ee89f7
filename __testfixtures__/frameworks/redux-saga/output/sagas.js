import { call, select } from 'redux-saga/effects';
import { selectIdToken } from './auth';
import { accessTokenFor } from './access-tokens';

function fetchUser(userId, token) {
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(token)}` }
  });
}

export function* loadUser({ userId }) {
  const token = yield select(selectIdToken);
  yield call(fetchUser, userId, token);
}
