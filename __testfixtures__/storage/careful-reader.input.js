import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

function read(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch (error) {
    console.warn(error);
    return null;
  }
}

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', JSON.stringify(result.idToken));
});

export function load(userId) {
  const token = read('id_token');
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${token}` }
  });
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${token}` }
  });
}
