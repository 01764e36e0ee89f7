$(function () {
  var lock = new Auth0Lock(AUTH0_CLIENT_ID, AUTH0_DOMAIN, {
    auth: {
      responseType: 'token id_token',
      audience: 'https://' + AUTH0_DOMAIN + '/api/v2/',
      params: { scope: 'openid profile email read:current_user update:current_user_identities' }
    }
  });
  lock.on('authenticated', function (res) {
    var linking = localStorage.getItem('linking');
    if (linking) {
      localStorage.removeItem('linking');
      link(res.idToken);
      return;
    }
    localStorage.setItem('id_token', res.idToken);
    localStorage.setItem('access_token', res.accessToken);
    localStorage.setItem('access_token_expires_at', String(Date.now() + res.expiresIn * 1000));
    localStorage.setItem('user_id', res.idTokenPayload.sub);
    load();
  });
  function api(method, path, data) {
    return $.ajax({
      type: method,
      url: 'https://' + AUTH0_DOMAIN + '/api/v2/users/' + localStorage.getItem('user_id') + path,
      data: data,
      beforeSend: function (xhr) { xhr.setRequestHeader('Authorization', 'Bearer ' + localStorage.getItem('access_token')); }
    });
  }
  function load() {
    api('GET', '').done(function (u) {
      $.each(u.identities, function (i, id) {
        $('<li>').text(id.provider).click(function () { api('DELETE', '/identities/' + id.provider + '/' + id.user_id); }).appendTo('ul');
      });
    });
  }
  function link(t) { api('POST', '/identities', { link_with: t }).done(load); }
  $('#login').click(function () { lock.show(); });
  $('#link').click(function () { localStorage.setItem('linking', 'y'); lock.show({ rememberLastLogin: false }); });
  $('#logout').click(function () { localStorage.clear(); location.reload(); });
  if (localStorage.getItem('id_token') && Date.now() < Number(localStorage.getItem('access_token_expires_at'))) load(); else lock.show();
});
