<template><div><ticket-list v-if="profile" :owner="profile"></ticket-list><a v-else @click="login">Log in</a></div></template>
<script>
import axios from 'axios'
import TicketList from './TicketList.vue'
import { login } from './auth'
export default {
  components: { TicketList },
  data: () => ({ profile: JSON.parse(localStorage.getItem('profile')) }),
  methods: {
    login,
    save (m) { return axios.patch('https://tix.auth0.com/api/v2/users/' + this.profile.user_id, { user_metadata: m }, { headers: { Authorization: 'Bearer ' + localStorage.getItem('access_token') } }) }
  }
}
</script>
