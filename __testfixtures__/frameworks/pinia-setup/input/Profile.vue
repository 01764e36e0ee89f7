<script setup>
import { storeToRefs } from 'pinia';
import { useAuth } from './auth';

const { idToken } = storeToRefs(useAuth());
const load = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${idToken.value}` }
  });
</script>

<template>
  <button v-if="idToken" @click="load('me')">Load</button>
</template>
