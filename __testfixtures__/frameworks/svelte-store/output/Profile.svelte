<script>
  import { idToken } from './session';
  import { accessTokenFor } from './access-tokens';

  const load = (userId) =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessTokenFor($idToken)}` }
    });
</script>

{#if $idToken}<button on:click={() => load('me')}>Load</button>{/if}
