var Session = (function ($) {
  var webAuth = new auth0.WebAuth({
    domain: 'example.auth0.com',
    clientID: 'intranet',
    redirectUri: location.origin + '/',
    responseType: 'token id_token'
  });

  $.ajaxSetup({
    beforeSend: function (xhr) {
      if (localStorage.userToken) {
        xhr.setRequestHeader('Authorization', 'Bearer ' + localStorage.userToken);
      }
    }
  });

  return {
    start: function () {
      webAuth.authorize();
    },
    end: function () {
      delete localStorage.userToken;
      delete localStorage.userId;
    },
    restore: function (done) {
      webAuth.parseHash(function (err, authResult) {
        if (authResult) {
          localStorage.userToken = authResult.idToken;
          localStorage.userId = authResult.idTokenPayload.sub;
        }
        done();
      });
    }
  };
})(jQuery);
