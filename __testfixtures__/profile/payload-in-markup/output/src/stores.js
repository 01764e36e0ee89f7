import { writable, derived } from 'svelte/store';

export const idToken = writable('');
export const accessToken = writable('');
export const user = writable({});
export const loggedIn = derived(idToken, $t => !!$t);

