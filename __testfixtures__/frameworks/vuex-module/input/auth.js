import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

const SET_SESSION = 'SET_SESSION';
const state = { idToken: localStorage.getItem('id_token') };
const mutations = {
  [SET_SESSION](state, result) {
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
