<script setup>
import { storeToRefs } from 'pinia';
import { useAuth } from './auth';
import { accessTokenFor } from './access-tokens';

const { idToken } = storeToRefs(useAuth());
const load = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(idToken.value)}` }
  });
</script>

<template>
  <button v-if="idToken" @click="load('me')">Load</button>
</template>
