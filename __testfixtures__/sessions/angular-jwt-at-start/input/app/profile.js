angular.module('app').controller('ProfileCtrl', ['$http', 'store', 'CONFIG', function ($http, store, CONFIG) {
  var vm = this;
  $http.get(CONFIG.api + '/me');
  vm.save = function () {
    $http.patch('https://' + CONFIG.domain + '/api/v2/users/' + store.get('profile').sub, { user_metadata: vm.meta });
  };
}]);
