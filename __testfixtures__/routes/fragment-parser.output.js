function parameter(name) {
  var match = RegExp('[#&]' + name + '=([^&]*)').exec(window.location.hash);
  return match && decodeURIComponent(match[1].replace(/\+/g, ' '));
}

function signIn(nonce) {
  location.assign(
    'https://example.auth0.com/authorize?client_id=client&response_type=token%20id_token&audience=https://example.auth0.com/api/v2/&scope=openid%20read:current_user&nonce=' + nonce
  );
}

function finishLogin() {
  var idToken = parameter('id_token');
  var accessToken = parameter('access_token');
  localStorage.setItem('id_token', idToken);
  localStorage.setItem('access_token', accessToken);
}

function client() {
  return new auth0.Management({ domain: 'example.auth0.com', token: localStorage.getItem('access_token') });
}
