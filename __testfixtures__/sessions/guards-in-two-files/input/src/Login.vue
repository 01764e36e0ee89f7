<template><button @click="login">Login</button></template>
<script>
import { login } from './auth'
export default { methods: { login } }
</script>
