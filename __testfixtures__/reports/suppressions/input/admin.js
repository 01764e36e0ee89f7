const API = 'https://example.auth0.com/api/v2/';

export function getUser(id, token) {
  // auth0-token-codemod-ignore: the operator pastes a machine token
  return fetch(`${API}users/${id}`, { headers: { Authorization: `Bearer ${token}` } });
}

export function getEnrollments(id, token) {
  // auth0-token-codemod-ignore
  return fetch(`${API}users/${id}/enrollments`, { headers: { Authorization: `Bearer ${token}` } });
}

// auth0-token-codemod-ignore: this call has gone
export const version = 2;
