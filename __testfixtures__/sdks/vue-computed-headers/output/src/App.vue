<script setup>
import { useAuth0 } from '@auth0/auth0-vue';
import { computed } from 'vue';

const { idTokenClaims, getAccessTokenSilently, user } = useAuth0();
const headers = computed(() => ({ Authorization: `Bearer ${idTokenClaims.value.__raw}` }));

async function load() {
  await fetch('https://api.acme.example/orders', { headers: headers.value });
  await fetch(`https://acme.auth0.com/api/v2/users/${user.value.sub}`, {
    headers: { Authorization: `Bearer ${await getAccessTokenSilently()}` }
  });
}
</script>

<template>
  <button @click="load">Load</button>
</template>
