import authService from './authService';
export default {
  install(Vue) {
    Vue.prototype.$auth = authService;
  },
};
