<template><a @click="$store.commit('auth/SET_TOKEN', null)">Log out</a></template>
