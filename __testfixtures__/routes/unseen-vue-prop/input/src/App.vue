<script setup>
import { jwt } from './auth';
import UserCard from './UserCard.vue';
</script>

<template>
  <UserCard v-if="jwt" :user-token="jwt" user-id="me" />
</template>
