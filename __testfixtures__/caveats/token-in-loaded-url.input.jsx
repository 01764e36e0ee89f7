import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  scope: 'openid'
});

export const loadUser = (id) =>
  fetch('https://example.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') }
  });

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export function openHelp() {
  window.open('https://help.example/#' + localStorage.getItem('access_token'));
}

export function Avatar() {
  const accessToken = localStorage.getItem('access_token');
  return <img src={`https://images.example/me?token=${accessToken}`} />;
}

export function Report() {
  const idToken = localStorage.getItem('id_token');
  return <a href={`https://reports.example/me?token=${idToken}`}>Report</a>;
}
