<script>
import { mapState } from 'vuex';

export default {
  computed: mapState({ token: (state) => state.auth.idToken, accessToken: (state) => state.auth.accessToken }),
  methods: {
    load(userId) {
      return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
        headers: { Authorization: `Bearer ${this.accessToken}` }
      });
    }
  }
};
</script>
