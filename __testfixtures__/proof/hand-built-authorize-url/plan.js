(function () {
  'use strict';

  var TENANT = 'https://example.auth0.com';
  var main = document.querySelector('main');

  function claimsOf(jwt) {
    return JSON.parse(atob(jwt.split('.')[1].replace(/-/g, '+').replace(/_/g, '/')));
  }

  function signIn() {
    var nonce = crypto.getRandomValues(new Uint32Array(4)).join('');
    sessionStorage.nonce = nonce;
    window.location.href = TENANT + '/authorize' +
      '?response_type=id_token' +
      '&client_id=plan-page' +
      '&scope=openid%20email' +
      '&redirect_uri=' + encodeURIComponent(window.location.origin + '/') +
      '&nonce=' + nonce;
  }

  function signOut() {
    deleteCookie('id_token');
    render();
  }

  function render() {
    var token = getCookie('id_token');
    if (!token) {
      main.textContent = 'Signed out';
      return;
    }
    var claims = claimsOf(token);
    var xhr = new XMLHttpRequest();
    xhr.open('GET', TENANT + '/api/v2/users/' + encodeURIComponent(claims.sub));
    xhr.setRequestHeader('Authorization', 'Bearer ' + token);
    xhr.onload = function () {
      main.textContent = xhr.status === 200
        ? claims.email + ' is on the ' + JSON.parse(xhr.responseText).app_metadata.plan + ' plan'
        : 'No plan';
    };
    xhr.send();
  }

  var fragment = new URLSearchParams(window.location.hash.slice(1));
  var idToken = fragment.get('id_token');
  if (idToken && claimsOf(idToken).nonce === sessionStorage.nonce) {
    setCookie('id_token', idToken);
    history.replaceState(null, '', '/');
  }

  document.getElementById('sign-in').onclick = signIn;
  document.getElementById('sign-out').onclick = signOut;
  render();
})();
