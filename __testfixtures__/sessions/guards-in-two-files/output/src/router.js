import Router from 'vue-router'
import { isLoggedIn, handleCallback } from './auth'
import Account from './Account.vue'
const router = new Router({
  mode: 'history',
  routes: [
    { path: '/', component: Account, meta: { auth: true } },
    { path: '/callback', beforeEnter: (to, from, next) => handleCallback(() => next('/')) },
    {
      path: '/login',
      component: () => import('./Login.vue'),
      beforeEnter (to, from, next) {
        if (localStorage.getItem('id_token') &&
          Date.now() < Number(localStorage.getItem('access_token_expires_at'))) next('/')
        else next()
      }
    }
  ]
})
router.beforeEach((to, from, next) => {
  if (to.meta.auth && !isLoggedIn()) next('/login')
  else next()
})
export default router
