<template><button @click="save">save</button></template>
<script>
import axios from 'axios'
import { mapGetters } from 'vuex'
import { accessTokenFor } from '../access-tokens'

export default {
  data: () => ({ bio: '' }),
  computed: { ...mapGetters('auth', ['token', 'user']) },
  mounted () {
    axios.get('/api/posts')
  },
  methods: {
    save () {
      return axios.patch(`https://${process.env.VUE_APP_AUTH0_DOMAIN}/api/v2/users/${this.user.sub}`, { user_metadata: { bio: this.bio } }, {
        headers: { Authorization: `Bearer ${accessTokenFor(this.token)}` }
      })
    }
  }
}
</script>
