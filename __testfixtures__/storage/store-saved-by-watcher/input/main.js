import { createPinia } from 'pinia';
import { watch } from 'vue';
import './b.js';
export const pinia = createPinia();
pinia.state.value = JSON.parse(localStorage.getItem('all') || '{}');
watch(pinia.state, (v) => localStorage.setItem('all', JSON.stringify(v)), { deep: true });
