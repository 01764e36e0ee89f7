import { call, put, takeLatest } from 'redux-saga/effects';
import { parseHash, domain } from './auth0';
import { saveSession, loadSession, clearSession } from './session';
function* callback() {
  const result = yield call(parseHash);
  yield call(saveSession, result);
}
function* load() {
  const session = loadSession();
  const res = yield call(fetch, `https://${domain}/api/v2/users/${session.idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${session.idToken}` },
  });
  yield put({ type: 'USER', user: yield res.json() });
  yield call(fetch, '/api/ping', { headers: { Authorization: `Bearer ${session.idToken}` } });
}
export default function* root() {
  yield takeLatest('CALLBACK', callback);
  yield takeLatest('LOAD', load);
  yield takeLatest('LOGOUT', clearSession);
}
