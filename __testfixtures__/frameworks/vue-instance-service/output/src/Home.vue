<template><button @click="save">x</button></template>
<script>
import axios from 'axios'
export default {
  methods: {
    save () {
      const api = axios.create({ baseURL: 'https://storyblok.auth0.com/api/v2', headers: { Authorization: 'Bearer ' + this.$auth.accessToken } })
      return api.patch('/users/' + this.$auth.user.sub, { user_metadata: { seen: true } })
    },
    load () {
      return axios.get('/api/stories', { headers: { Authorization: 'Bearer ' + this.$auth.token } })
    }
  }
}
</script>
