var request = require('request');

request.post({
  url: 'https://acme.auth0.com/oauth/token',
  headers: { 'content-type': 'application/json' },
  body: '{"grant_type":"password","username":"' + username + '","password":"' + password + '","audience":"https://acme.auth0.com/api/v2/","scope":"openid read:current_user"}'
}, function (error, response, body) {
  var token = JSON.parse(body).access_token;
  request({ url: 'https://acme.auth0.com/api/v2/users/' + id, headers: { authorization: 'Bearer ' + token } }, show);
});
