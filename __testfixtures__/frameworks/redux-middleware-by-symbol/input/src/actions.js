import Auth0Lock from 'auth0-lock';
import { CALL_API } from './middleware/api';

const lock = new Auth0Lock('abc', 'quotes.auth0.com');

export function login() {
  return (dispatch) => {
    lock.show();
  };
}
export function doAuthentication() {
  return (dispatch) => {
    lock.on('authenticated', function (authResult) {
      lock.getProfile(authResult.idToken, function (error, profile) {
        if (error) return dispatch({ type: 'LOCK_ERROR', error });
        localStorage.setItem('profile', JSON.stringify(profile));
        localStorage.setItem('id_token', authResult.idToken);
        return dispatch({ type: 'LOCK_SUCCESS', profile });
      });
    });
  };
}
export function fetchSecretQuote() {
  return {
    [CALL_API]: {
      endpoint: 'protected/random-quote',
      method: 'GET',
      authenticated: true,
      types: ['Q', 'Q_OK', 'Q_FAIL'],
    },
  };
}
export function saveFavourite(userId, quote) {
  return {
    [CALL_API]: {
      endpoint: `https://quotes.auth0.com/api/v2/users/${userId}`,
      method: 'PATCH',
      body: { user_metadata: { quote } },
      authenticated: true,
      types: ['F', 'F_OK', 'F_FAIL'],
    },
  };
}
export function logoutUser() {
  return (dispatch) => {
    localStorage.removeItem('id_token');
    dispatch({ type: 'LOGOUT' });
  };
}
