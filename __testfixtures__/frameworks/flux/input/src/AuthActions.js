import AppDispatcher from './AppDispatcher';
export default {
  logUserIn: (profile, token) => {
    AppDispatcher.dispatch({ actionType: 'LOGIN_USER', profile: profile, token: token });
  },
  logUserOut: () => { AppDispatcher.dispatch({ actionType: 'LOGOUT_USER' }); }
}
