import config from './config';
export const me = (id) =>
  fetch(`https://${config.domain}/api/v${config.apiVersion}/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
  });
