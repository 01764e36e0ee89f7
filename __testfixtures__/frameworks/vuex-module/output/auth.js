import auth0 from 'auth0-js';
import { rememberAccessToken } from './access-tokens';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const SET_SESSION = 'SET_SESSION';
const state = { idToken: localStorage.getItem('id_token') };
const mutations = {
  [SET_SESSION](state, result) {
    rememberAccessToken(result.idToken, result.accessToken);
    state.idToken = result.idToken;
    localStorage.setItem('id_token', state.idToken);
  }
};
const actions = {
  finishLogin({ commit }) {
    webAuth.parseHash((error, result) => commit(SET_SESSION, result));
  }
};

export default { namespaced: true, state, mutations, actions };
