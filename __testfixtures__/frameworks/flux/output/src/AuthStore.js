import AppDispatcher from './AppDispatcher';
import { EventEmitter } from 'events';
import { forgetAccessTokens } from './access-tokens';
function setUser(profile, token) {
  if (!localStorage.getItem('id_token')) {
    localStorage.setItem('profile', JSON.stringify(profile));
    localStorage.setItem('id_token', token);
  }
}
function removeUser() {
  localStorage.removeItem('profile');
  forgetAccessTokens();
  localStorage.removeItem('id_token');
}
class AuthStoreClass extends EventEmitter {
  isAuthenticated() { return !!localStorage.getItem('id_token'); }
  getUser() { return JSON.parse(localStorage.getItem('profile')); }
  getJwt() { return localStorage.getItem('id_token'); }
}
const AuthStore = new AuthStoreClass();
AuthStore.dispatchToken = AppDispatcher.register(action => {
  switch (action.actionType) {
    case 'LOGIN_USER': setUser(action.profile, action.token); break
    case 'LOGOUT_USER': removeUser(); break
  }
  AuthStore.emit('change');
});
export default AuthStore;
