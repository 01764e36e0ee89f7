import { createRouter } from 'vue-router';
import { useAuth } from './store';
const router = createRouter({ routes: [] });
router.beforeEach((to) => {
  if (to.meta.auth && !useAuth().isAuthenticated) return '/login';
});
export default router;
