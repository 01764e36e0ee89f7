<script>
  import { getContext } from 'svelte';

  let { id } = $props();
  const session = getContext('session');

  function load() {
    return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
      headers: { Authorization: `Bearer ${session.jwt}` },
    });
  }
</script>

<button onclick={load}>Load</button>
