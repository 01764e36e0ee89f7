function parameter(name) {
  var match = RegExp('[#&]' + name + '=([^&]*)').exec(window.location.hash);
  return match && decodeURIComponent(match[1].replace(/\+/g, ' '));
}

function signIn(nonce) {
  location.assign(
    'https://example.auth0.com/authorize?client_id=client&response_type=id_token&scope=openid&nonce=' + nonce
  );
}

function finishLogin() {
  var idToken = parameter('id_token');
  localStorage.setItem('id_token', idToken);
}

function client() {
  return new auth0.Management({ domain: 'example.auth0.com', token: localStorage.getItem('id_token') });
}
