import axios from 'axios'
import Vue from 'vue'
import auth from './auth'
Vue.prototype.$http = axios
axios.interceptors.request.use((config) => {
  Object.assign(config.headers, auth.getAuthHeader())
  return config
})
