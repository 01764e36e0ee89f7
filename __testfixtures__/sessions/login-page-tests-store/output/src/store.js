import Vuex from 'vuex';
import axios from 'axios';
export default new Vuex.Store({
  state: { user: JSON.parse(localStorage.getItem('user')) },
  mutations: { setUser(state, u) { state.user = u; } },
  actions: {
    save({ state }, meta) {
      return axios.patch(`https://acme.auth0.com/api/v2/users/${state.user.sub}`, { user_metadata: meta }, {
        headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
      });
    },
  },
});
