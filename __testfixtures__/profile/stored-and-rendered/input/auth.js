import Auth0Lock from 'auth0-lock';

const lock = new Auth0Lock('abc', 'acme.auth0.com');

lock.on('authenticated', (result) => {
  localStorage.setItem('id_token', result.idToken);
  lock.getUserInfo(result.accessToken, (error, profile) => {
    localStorage.setItem('profile', JSON.stringify(profile));
  });
});

export const getProfile = () => JSON.parse(localStorage.getItem('profile'));

export const saveAddress = (address) =>
  fetch(`https://acme.auth0.com/api/v2/users/${getProfile().user_id}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
    body: JSON.stringify({ user_metadata: { address } }),
  });
