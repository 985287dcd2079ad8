<script lang="ts">
  import Orchard from './Orchard.svelte';

  let isShown = $state(true);
</script>

<h1>Orchard in Svelte</h1>
<label><input type="checkbox" bind:checked={isShown} /> Show the scene</label>
{#if isShown}
  <Orchard />
{/if}
