<script>
  import { idToken } from './session';

  const load = (userId) =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${$idToken}` }
    });
</script>

{#if $idToken}<button on:click={() => load('me')}>Load</button>{/if}
