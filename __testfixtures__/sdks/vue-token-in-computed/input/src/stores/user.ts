import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { useAuth0 } from '@auth0/auth0-vue'

export const useUserStore = defineStore('user', () => {
  const { idTokenClaims, user, loginWithRedirect, logout } = useAuth0()
  const token = computed(() => idTokenClaims.value?.__raw)
  const prefs = ref({})
  async function savePrefs() {
    await fetch(`https://acme.us.auth0.com/api/v2/users/${user.value?.sub}`, {
      method: 'PATCH',
      headers: { Authorization: `Bearer ${token.value}`, 'Content-Type': 'application/json' },
      body: JSON.stringify({ user_metadata: prefs.value })
    })
  }
  const notes = () => fetch('/api/notes', { headers: { Authorization: `Bearer ${token.value}` } })
  const signUp = () => loginWithRedirect({ authorizationParams: { screen_hint: 'signup' } })
  return { token, prefs, savePrefs, notes, signUp, logout }
})
