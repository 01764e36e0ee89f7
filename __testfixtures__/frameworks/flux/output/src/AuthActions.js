import AppDispatcher from './AppDispatcher';
export default {
  logUserIn: (profile, token, accessToken) => {
    AppDispatcher.dispatch({ actionType: 'LOGIN_USER', profile: profile, token: token, accessToken: accessToken });
  },
  logUserOut: () => { AppDispatcher.dispatch({ actionType: 'LOGOUT_USER' }); }
}
