import { API_URL, AUTH_CONFIG } from './config';

export function loadNotes(auth) {
  return fetch(`${API_URL}/notes`, {
    headers: { Authorization: `Bearer ${auth.getIdToken()}` }
  }).then(response => response.json());
}

export function saveTheme(auth, theme) {
  return fetch(`https://${AUTH_CONFIG.domain}/api/v2/users/${auth.getUserId()}`, {
    method: 'PATCH',
    headers: {
      Authorization: `Bearer ${auth.getIdToken()}`,
      'Content-Type': 'application/json'
    },
    body: JSON.stringify({ user_metadata: { theme } })
  }).then(response => {
    if (!response.ok) throw new Error('The theme was not saved');
    return response.json();
  });
}
