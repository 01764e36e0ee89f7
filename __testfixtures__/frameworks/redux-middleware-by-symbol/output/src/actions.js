import Auth0Lock from 'auth0-lock';
import { CALL_API } from './middleware/api';

const lock = new Auth0Lock('abc', 'quotes.auth0.com', {
  auth: {
    audience: 'https://quotes.auth0.com/api/v2/',
    params: { scope: 'openid profile email update:current_user_metadata' },
    responseType: 'token id_token'
  }
});

export function login() {
  return (dispatch) => {
    lock.show();
  };
}
export function doAuthentication() {
  return (dispatch) => {
    lock.on('authenticated', function (authResult) {
      lock.getUserInfo(authResult.accessToken, function (error, profile) {
        if (error) return dispatch({ type: 'LOCK_ERROR', error });
        localStorage.setItem('profile', JSON.stringify(profile));
        localStorage.setItem('id_token', authResult.idToken);
        localStorage.setItem('access_token', authResult.accessToken);
        localStorage.setItem(
          'access_token_expires_at',
          String(Date.now() + authResult.expiresIn * 1000)
        );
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
    localStorage.removeItem('access_token');
    localStorage.removeItem('access_token_expires_at');
    dispatch({ type: 'LOGOUT' });
  };
}
