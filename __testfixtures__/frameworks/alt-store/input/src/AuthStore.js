var alt = require('./alt');
var AuthActions = require('./AuthActions');
class AuthStore {
  constructor() {
    this.token = localStorage.getItem('userToken');
    this.profile = JSON.parse(localStorage.getItem('profile'));
    this.bindActions(AuthActions);
  }
  onLoggedIn(data) {
    this.token = data.token;
    this.profile = data.profile;
    localStorage.setItem('userToken', data.token);
    localStorage.setItem('profile', JSON.stringify(data.profile));
  }
  onLoggedOut() { this.token = null; localStorage.removeItem('userToken'); }
}
module.exports = alt.createStore(AuthStore, 'AuthStore');
