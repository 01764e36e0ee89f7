<script setup>
import auth0 from 'auth0-js';
import { ref } from 'vue';
import OrderList from './OrderList.vue';
import { useSession } from './session';
import { accessTokenFor } from './access-tokens';

const { token, sub } = useSession();
const save = () => fetch(`https://shop.eu.auth0.com/api/v2/users/${sub.value}`, { method: 'PATCH', headers: { Authorization: `Bearer ${accessTokenFor(token.value)}` }, body: JSON.stringify({ user_metadata: { a: 1 } }) });
</script>
<template>
  <button @click="save">Save</button>
  <button @click="token = null">Sign out</button>
  <OrderList v-if="token" :token="token" />
</template>
