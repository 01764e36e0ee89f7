<template><button @click="login">Sign in</button></template>
<script>
import { login } from './auth';
export default { methods: { login } };
</script>
