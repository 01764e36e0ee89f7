<script setup>
import { ref } from 'vue';

const props = defineProps(['token']);
const notes = ref('');

fetch('https://api.example.com/notes', { headers: { Authorization: `Bearer ${props.token}` } })
  .then(response => response.json())
  .then(({ message }) => (notes.value = message));
</script>

<template>
  <p>{{ notes }}</p>
</template>
