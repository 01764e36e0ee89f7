<script setup>
import { ref } from 'vue';
import { webAuth } from './auth';
import NoteList from './NoteList.vue';
import ThemePicker from './ThemePicker.vue';

const token = ref(null);
const user = ref(null);

webAuth.parseHash((error, result) => {
  if (!result) return;
  token.value = result.idToken;
  user.value = result.idTokenPayload;
});

function signOut() {
  token.value = null;
  user.value = null;
}
</script>

<template>
  <button id="sign-in" @click="webAuth.authorize()">Sign in</button>
  <button id="sign-out" @click="signOut">Sign out</button>
  <main v-if="token">
    <p>Notes of {{ user.email }}</p>
    <NoteList :token="token" />
    <ThemePicker :token="token" :user-id="user.sub" />
  </main>
  <main v-else>Signed out</main>
</template>
