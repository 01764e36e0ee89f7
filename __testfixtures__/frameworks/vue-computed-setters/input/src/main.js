import Vue from 'vue'
import axios from 'axios'
import auth from '@/auth'
import Profile from './Profile.vue'
Vue.use(auth)
Vue.prototype.$http = axios
new Vue({ render: h => h(Profile) }).$mount('#app')
