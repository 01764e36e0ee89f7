jQuery(function ($) {
  function render() {
    if (!localStorage.userId) {
      $('main').text('Signed out');
      return;
    }
    $.when(
      $.getJSON('https://example.auth0.com/api/v2/users/' + localStorage.userId),
      $.getJSON('https://example.auth0.com.mirror.test/api/v2/users/me'),
      $.getJSON('https://proxy.test/https://example.auth0.com/api/v2/stats/daily')
    ).done(function (user, mirror, proxy) {
      $('main').text(['News for ' + user[0].email, mirror[0].message, proxy[0].message].join('. '));
    }).fail(function () {
      $('main').text('Something went wrong');
    });
  }

  $('#sign-in').on('click', Session.start);
  $('#sign-out').on('click', function () {
    Session.end();
    render();
  });

  Session.restore(render);
});
