<template><button @click="logout">Out</button></template>
<script>
import axios from 'axios'
import { logout } from './auth'
export default {
  methods: { logout },
  async created () {
    const { data } = await axios.get(`https://acme.auth0.com/api/v2/users/${localStorage.getItem('user_id')}`, {
      headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` }
    })
    this.user = data
  }
}
</script>
