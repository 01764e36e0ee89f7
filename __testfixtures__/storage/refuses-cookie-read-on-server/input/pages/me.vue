<script setup lang="ts">
const { token } = useAuth();
const route = useRoute();
const config = useRuntimeConfig();
const { data } = await useAsyncData('me', () => $fetch(`https://${config.public.auth0Domain}/api/v2/users/${route.query.id}`, { headers: { Authorization: `Bearer ${token.value}` } }));
const { data: todos } = await useFetch('https://api.acme.test/todos', { headers: { Authorization: `Bearer ${token.value}` } });
</script>
<template><p>{{ data }}</p></template>
