import ky from 'ky';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

const api = ky.create({
  hooks: {
    beforeRequest: [(state) => {
      const isManagementCall = state.request.url.startsWith('https://acme.auth0.com/api/v2/');
      state.request.headers.set('Authorization', `Bearer ${isManagementCall ? localStorage.getItem('access_token') : localStorage.getItem('id_token')}`);
    }]
  }
});

export const load = (id) => api.get(`https://acme.auth0.com/api/v2/users/${id}`);
export const other = () => api.get(`https://api.example.com/things`);
