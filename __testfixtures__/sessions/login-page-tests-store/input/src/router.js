import Router from 'vue-router';
import store from './store';
import { isAuthenticated, handle } from './auth';
import Login from './Login.vue';
const router = new Router({ routes: [{ path: '/login', component: Login }, { path: '/', meta: { auth: true } }, { path: '/callback', beforeEnter: (t, f, next) => handle().then(() => next('/')) }] });
router.beforeEach((to, from, next) => {
  if (to.meta.auth && !isAuthenticated()) return next('/login');
  if (to.path === '/login' && store.state.user) return next('/');
  next();
});
export default router;
