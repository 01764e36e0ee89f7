var lock = new Auth0Lock('abc', 'acme.auth0.com', {
  auth: { redirectUrl: '/callback.html', responseType: 'token' }
});
document.querySelector('button').onclick = lock.show.bind(lock);
