function Session(store) {
  this.store = store;
}
Session.prototype.get = function (k) {
  return this.store.getItem('app.' + k);
};
Session.prototype.set = function (k, v) {
  this.store.setItem('app.' + k, v);
  return this;
};
Session.prototype.clear = function () {
  for (var i = 0, keys = ['token', 'accessToken', 'user']; i < keys.length; i++)
    this.store.removeItem('app.' + keys[i]);
};
var session = new Session(window.localStorage);
var lock = new Auth0Lock('x', 'acme.auth0.com', {
  auth: {
    responseType: 'token id_token',
    audience: 'https://acme.auth0.com/api/v2/',
    params: { scope: 'openid profile email update:current_user_metadata' }
  }
});
lock.on('authenticated', function (r) {
  session.set('accessToken', r.accessToken);
  session.set('token', r.idToken).set('user', r.idTokenPayload.sub);
});
function save(data) {
  var m = new auth0.Management({ domain: 'acme.auth0.com', token: session.get('accessToken') });
  m.patchUserMetadata(session.get('user'), data, function () {});
}
function todos() {
  return fetch('/todos', { headers: { Authorization: 'Bearer ' + session.get('token') } });
}
function logout() {
  session.clear();
}
