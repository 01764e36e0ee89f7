import { call, select } from 'redux-saga/effects';
import { selectIdToken } from './auth';

function fetchUser(userId, token) {
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${token}` }
  });
}

export function* loadUser({ userId }) {
  const token = yield select(selectIdToken);
  yield call(fetchUser, userId, token);
}
