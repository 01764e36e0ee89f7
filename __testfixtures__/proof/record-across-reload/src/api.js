import { API_URL, AUTH_CONFIG } from './config';

export function loadNotes({ token }) {
  return fetch(`${API_URL}/notes`, {
    headers: { Authorization: `Bearer ${token}` }
  }).then(response => response.json());
}

export function saveTheme({ token, userId }, theme) {
  return fetch(`https://${AUTH_CONFIG.domain}/api/v2/users/${userId}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
    body: JSON.stringify({ user_metadata: { theme } })
  }).then(response => {
    if (!response.ok) throw new Error('The theme was not saved');
    return response.json();
  });
}
