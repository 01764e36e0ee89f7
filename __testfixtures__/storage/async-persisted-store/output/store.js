import AsyncStorage from '@react-native-async-storage/async-storage';
import Auth0 from 'react-native-auth0';
import { createStore } from 'redux';
import { persistReducer } from 'redux-persist';
import { forgetAccessTokens, rememberAccessToken } from './access-tokens';

const auth0 = new Auth0({ domain: 'acme.auth0.com', clientId: 'abc' });

function session(state = { idToken: null }, action) {
  switch (action.type) {
    case 'LOGIN':
      return { ...state, idToken: action.idToken };
    case 'LOGOUT':
      return { ...state, idToken: null };
    default:
      return state;
  }
}

export const store = createStore(persistReducer({ key: 'session', storage: AsyncStorage }, session));

export async function logIn() {
  const credentials = await auth0.webAuth.authorize({
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid read:current_user'
  });
  rememberAccessToken(credentials.idToken, credentials.accessToken);
  store.dispatch({ type: 'LOGIN', idToken: credentials.idToken });
}

export function logOut() {
  forgetAccessTokens();
  store.dispatch({ type: 'LOGOUT' });
}
