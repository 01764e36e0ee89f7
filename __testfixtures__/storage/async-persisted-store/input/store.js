import AsyncStorage from '@react-native-async-storage/async-storage';
import Auth0 from 'react-native-auth0';
import { createStore } from 'redux';
import { persistReducer } from 'redux-persist';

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
  const credentials = await auth0.webAuth.authorize({ scope: 'openid' });
  store.dispatch({ type: 'LOGIN', idToken: credentials.idToken });
}

export function logOut() {
  store.dispatch({ type: 'LOGOUT' });
}
