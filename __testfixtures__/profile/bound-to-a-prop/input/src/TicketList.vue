<template><ul></ul></template>
<script>
import axios from 'axios'
export default { props: ['owner'], created () { axios.get('/api/tickets?owner=' + this.owner.user_id) } }
</script>
