import Vuex from 'vuex';
import auth0 from 'auth0-js';
import { forgetAccessTokens, rememberAccessToken } from './access-tokens.js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export default new Vuex.Store({
  state: { idToken: null },
  getters: { idToken: (state) => state.idToken },
  mutations: {
    setIdToken(state, idToken) {
      state.idToken = idToken;
    }
  },
  actions: {
    finishLogin({ commit }) {
      webAuth.parseHash((error, result) => {
        rememberAccessToken(result.idToken, result.accessToken);
        commit('setIdToken', result.idToken);
      });
    },
    signOut({ commit }) {
      forgetAccessTokens();
      commit('setIdToken', null);
    }
  }
});
