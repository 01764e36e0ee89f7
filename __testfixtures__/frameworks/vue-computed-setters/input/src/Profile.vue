<template><button @click="save">Save</button></template>
<script>
export default {
  data: () => ({ color: '' }),
  methods: {
    async save () {
      const config = { headers: { Authorization: 'Bearer ' + this.$auth.token } }
      await this.$http.patch('https://acme.auth0.com/api/v2/users/' + this.$auth.user.sub, { user_metadata: { color: this.color } }, config)
      await this.$http.post('/api/profile-changed', {}, config)
    }
  }
}
</script>
