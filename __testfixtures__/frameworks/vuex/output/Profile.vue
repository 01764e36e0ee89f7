<template>
  <button v-if="idToken" @click="load('me')">Load</button>
</template>

<script>
import { mapGetters } from 'vuex';

export default {
  computed: { ...mapGetters(['idToken', 'accessToken']) },
  methods: {
    load(userId) {
      return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
        headers: { Authorization: `Bearer ${this.accessToken}` }
      });
    }
  }
};
</script>
