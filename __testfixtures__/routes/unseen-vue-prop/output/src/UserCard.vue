<script setup>
import { accessTokenFor } from './access-tokens';
const props = defineProps(['userToken', 'userId']);

function load() {
  return fetch(`https://acme.auth0.com/api/v2/users/${props.userId}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(props.userToken)}` },
  });
}
</script>

<template>
  <button @click="load">Load</button>
</template>
