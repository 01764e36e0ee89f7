import axios from 'axios';
import { call, put, takeLatest } from 'redux-saga/effects';
function* save({ id, meta }) {
  const token = localStorage.getItem('id_token');
  const { data } = yield call(
    axios.patch,
    `https://acme.auth0.com/api/v2/users/${id}`,
    { user_metadata: meta },
    { headers: { Authorization: `Bearer ${token}` } },
  );
  yield put({ type: 'SAVED', data });
}
function* load({ id }) {
  const res = yield call(fetch, `https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
  });
  yield put({ type: 'LOADED', data: yield call([res, 'json']) });
}
export default function* root() {
  yield takeLatest('SAVE', save);
  yield takeLatest('LOAD', load);
}
