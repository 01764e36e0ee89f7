<script setup>
import { ref } from 'vue';

const props = defineProps(['token', 'userId']);
const theme = ref('light');

async function choose(wanted) {
  const response = await fetch(`https://example.auth0.com/api/v2/users/${props.userId}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${props.token}`, 'Content-Type': 'application/json' },
    body: JSON.stringify({ user_metadata: { theme: wanted } })
  });
  if (response.ok) theme.value = (await response.json()).user_metadata.theme;
}
</script>

<template>
  <button id="dark" @click="choose('dark')">Dark theme</button>
  <p>Theme: {{ theme }}</p>
</template>
