<script>
  import { idToken, user } from './stores';
  import { DOMAIN } from './auth';
  import { accessTokenFor } from './access-tokens';
  let font = 'serif';

  async function save() {
    await fetch(`https://${DOMAIN}/api/v2/users/${$user.sub}`, {
      method: 'PATCH',
      headers: { Authorization: `Bearer ${accessTokenFor($idToken)}`, 'Content-Type': 'application/json' },
      body: JSON.stringify({ user_metadata: { font } })
    });
  }
  const notes = fetch('/api/notes', { headers: { Authorization: `Bearer ${$idToken}` } });
</script>

<button on:click={save}>{$user.user_metadata.font}</button>
