angular.module('app').factory('User', [
  '$http',
  '$rootScope',
  function ($http, $rootScope) {
    return {
      setTz: function (tz) {
        return $http.patch(
          'https://cal.auth0.com/api/v2/users/' + $rootScope.userProfile.user_id,
          { user_metadata: { tz: tz } },
          { headers: { Authorization: 'Bearer ' + localStorage.getItem('access_token') } },
        );
      },
    };
  },
]);
