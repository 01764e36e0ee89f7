import fetch from 'isomorphic-fetch';
const BASE_URL = 'http://localhost:3001/api/';

function callApi(endpoint, method, body, authenticated) {
  const url = endpoint.indexOf('http') === 0 ? endpoint : BASE_URL + endpoint;
  let token = localStorage.getItem('id_token') || null;
  let config = { method, body: JSON.stringify(body) };
  if (authenticated) {
    if (token) {
      config.headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' };
    } else {
      throw 'No token saved!';
    }
  }
  return fetch(url, config).then((response) => response.json());
}

export const CALL_API = Symbol('Call API');

export default (store) => (next) => (action) => {
  const callAPI = action[CALL_API];
  if (typeof callAPI === 'undefined') return next(action);
  let { endpoint, method, body, types, authenticated } = callAPI;
  const [requestType, successType, errorType] = types;
  return callApi(endpoint, method, body, authenticated).then(
    (response) => next({ response, type: successType }),
    (error) => next({ error: error.message, type: errorType }),
  );
};
