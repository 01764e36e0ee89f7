import { call } from 'redux-saga/effects';
import request from './request';
import { getToken } from './auth';

export function* loadUser({ id }) {
  yield call(request, `https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${getToken()}` },
  });
}

export function* loadNews() {
  yield call(request, '/api/news');
}
