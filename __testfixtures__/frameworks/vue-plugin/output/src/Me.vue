<script>
import { accessTokenFor } from './access-tokens';
export default {
  methods: {
    async load(id) {
      const token = await this.$auth.getIdToken();
      return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
        headers: { Authorization: `Bearer ${accessTokenFor(token)}` },
      });
    },
    own() {
      return fetch('/x', { headers: { Authorization: `Bearer ${this.$auth.idToken}` } });
    },
  },
};
</script>
