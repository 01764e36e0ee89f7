<script>
import { mapState } from 'vuex';
import { accessTokenFor } from './access-tokens';

export default {
  computed: mapState({ token: (state) => state.auth.idToken }),
  methods: {
    load(userId) {
      return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
        headers: { Authorization: `Bearer ${accessTokenFor(this.token)}` }
      });
    }
  }
};
</script>
