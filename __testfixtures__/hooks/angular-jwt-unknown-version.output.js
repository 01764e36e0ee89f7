import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});
webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

angular
  .module('app', ['angular-jwt'])
  .config(function ($httpProvider, jwtInterceptorProvider) {
    jwtInterceptorProvider.tokenGetter = function () {
      return localStorage.getItem('id_token');
    };
    $httpProvider.interceptors.push('jwtInterceptor');
  })
  .service('account', function ($http) {
    this.orders = () => $http.get('/orders');
    this.user = (id) => $http.get(`https://example.auth0.com/api/v2/users/${id}`, {
      headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
    });
  });
