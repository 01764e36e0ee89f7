import Vuex from 'vuex';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export default new Vuex.Store({
  state: { idToken: null, accessToken: null },
  getters: { idToken: (state) => state.idToken, accessToken: (state) => state.accessToken },
  mutations: {
    setIdToken(state, { idToken, accessToken }) {
      state.idToken = idToken;
      state.accessToken = accessToken;
    }
  },
  actions: {
    finishLogin({ commit }) {
      webAuth.parseHash((error, result) => {
        commit('setIdToken', { idToken: result.idToken, accessToken: result.accessToken });
      });
    },
    signOut({ commit }) {
      commit('setIdToken', { idToken: null, accessToken: null });
    }
  }
});
