import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const SET_SESSION = 'SET_SESSION';
const state = { idToken: localStorage.getItem('id_token'), accessToken: localStorage.getItem('access_token') };
const mutations = {
  [SET_SESSION](state, result) {
    state.idToken = result.idToken;
    state.accessToken = result.accessToken;
    localStorage.setItem('id_token', state.idToken);
    localStorage.setItem('access_token', state.accessToken);
  }
};
const actions = {
  finishLogin({ commit }) {
    webAuth.parseHash((error, result) => commit(SET_SESSION, result));
  }
};

export default { namespaced: true, state, mutations, actions };
