import axios from 'axios'
import Vue from 'vue'
import auth from './auth'
import { accessTokenFor } from './access-tokens'
Vue.prototype.$http = axios
axios.interceptors.request.use((config) => {
  const isManagementCall = (config.url || '').startsWith('https://wiki.auth0.com/api/v2/')
  Object.assign(config.headers, isManagementCall
    ? { Authorization: accessTokenFor(auth.getAuthHeader().Authorization) }
    : auth.getAuthHeader())
  return config
})
