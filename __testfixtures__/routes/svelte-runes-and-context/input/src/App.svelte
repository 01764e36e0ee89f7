<script>
  import { setContext } from 'svelte';
  import { session } from './session.svelte.js';
  import Card from './Card.svelte';

  setContext('session', session);
</script>

<Card id="me" />
