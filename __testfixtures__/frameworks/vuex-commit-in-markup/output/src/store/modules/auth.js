import axios from 'axios'
import { forgetAccessTokens } from '../../access-tokens'

const state = { token: localStorage.getItem('jwt') || null, user: null }
const getters = { token: state => state.token, user: state => state.user }
const mutations = {
  SET_TOKEN (state, token) {
    state.token = token
  },
  SET_USER (state, user) {
    state.user = user
  }
}
const actions = {
  login ({ commit }, { token, user }) {
    localStorage.setItem('jwt', token)
    axios.defaults.headers.common['Authorization'] = `Bearer ${token}`
    commit('SET_TOKEN', token)
    commit('SET_USER', user)
  },
  logout ({ commit }) {
    forgetAccessTokens()
    localStorage.removeItem('jwt')
    delete axios.defaults.headers.common['Authorization']
    commit('SET_TOKEN', null)
    commit('SET_USER', null)
  }
}
export default { namespaced: true, state, getters, mutations, actions }
