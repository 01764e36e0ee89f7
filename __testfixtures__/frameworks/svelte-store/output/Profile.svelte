<script>
  import { idToken, accessToken } from './session';

  const load = (userId) =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${$accessToken}` }
    });
</script>

{#if $idToken}<button on:click={() => load('me')}>Load</button>{/if}
