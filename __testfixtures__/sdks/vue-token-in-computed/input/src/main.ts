import { createApp } from 'vue'
import { createPinia } from 'pinia'
import { auth0 } from './auth0'
createApp({}).use(createPinia()).use(auth0).mount('#app')
