<template>
  <button v-if="idToken" @click="load('me')">Load</button>
</template>

<script>
import { mapGetters } from 'vuex';
import { accessTokenFor } from './access-tokens.js';

export default {
  computed: { ...mapGetters(['idToken']) },
  methods: {
    load(userId) {
      return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
        headers: { Authorization: `Bearer ${accessTokenFor(this.idToken)}` }
      });
    }
  }
};
</script>
