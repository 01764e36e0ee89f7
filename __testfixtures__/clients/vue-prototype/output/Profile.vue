<script>
import { DOMAIN } from './auth';

export default {
  methods: {
    save(id, theme) {
      return this.$http.patch(
        `https://${DOMAIN}/api/v2/users/${id}`,
        { user_metadata: { theme } },
        { headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` } },
      );
    },
    load(id) {
      return this.$axios.$get(`https://${DOMAIN}/api/v2/users/${id}`, {
        headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
      });
    },
  },
};
</script>
