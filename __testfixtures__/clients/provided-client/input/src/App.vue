<script setup>
import { inject } from 'vue';

const users = inject('users');
const save = (id) => users.patch(`users/${id}`, { user_metadata: { theme: 'dark' } });
</script>

<template>
  <button @click="save('me')">Save</button>
</template>
