import Vuex from 'vuex';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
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
        commit('setIdToken', result.idToken);
      });
    },
    signOut({ commit }) {
      commit('setIdToken', null);
    }
  }
});
