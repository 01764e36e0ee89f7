var lock = new Auth0Lock('abc', 'acme.auth0.com', {
  auth: {
    redirectUrl: '/callback.html',
    responseType: 'token id_token',
    audience: 'https://acme.auth0.com/api/v2/',
    params: { scope: 'openid profile email read:current_user' }
  }
});
document.querySelector('button').onclick = lock.show.bind(lock);
