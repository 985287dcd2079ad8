<script lang="ts">
  import 'scene-player';
  import { SvelteSet } from 'svelte/reactivity';

  const fruits = $state([
    { name: 'Apple', color: '#e5484d', x: 100 },
    { name: 'Orange', color: '#ff9f1c', x: 150 },
    { name: 'Plum', color: '#8e4ec6', x: 200 },
  ]);
  const picked = new SvelteSet<string>();
  let isNight = $state(false);
  let isClosed = $state(false);
  let basket: HTMLElementTagNameMap['scene-rect'];

  function drop(event: Event, name: string) {
    // A cancelled drop sends the fruit home.
    if (isClosed) event.preventDefault();
    else picked.add(name);
  }

  function bounce() {
    basket.tween({ y: 180 }, { duration: 200, yoyo: true, repeat: 1 });
  }
</script>

<div class="controls">
  <button onclick={() => fruits.reverse()}>Reverse the fruit</button>
  <button onclick={bounce}>Bounce the basket</button>
  <label><input type="checkbox" bind:checked={isClosed} /> Close the basket</label>
</div>
<scene-player width="640" height="360" background={isNight ? '#1d2b53' : '#cdeafe'} label="An orchard">
  <scene-text x="24" y="20" fill={isNight ? 'white' : '#1d2b53'}>
    Fruit in the basket: {picked.size}
  </scene-text>
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions (clickable makes it a button) -->
  <scene-group x="560" y="70" label="Switch day and night" clickable onclick={() => (isNight = !isNight)}>
    <scene-circle radius="36" fill="#ffd166"></scene-circle>
    {#if isNight}
      <scene-circle x="18" y="-12" radius="30" fill="#1d2b53"></scene-circle>
    {/if}
  </scene-group>
  <scene-rect y="280" width="640" height="80" fill="#5fb760"></scene-rect>
  <scene-rect
    bind:this={basket}
    id="basket"
    label="Basket"
    accepts="fruit"
    x="400"
    y="200"
    width="180"
    height="110"
    border-radius="6 6 40 40"
    fill="#b9773f"
  ></scene-rect>
  <scene-rect x="390" y="184" width="200" height="20" border-radius="10" fill="#7a4a21" hidden={!isClosed}
  ></scene-rect>
  {#each fruits as { name, color, x } (name)}
    <scene-circle
      label={name}
      kind="fruit"
      {x}
      y="270"
      radius="36"
      fill={color}
      draggable
      onscene-drop={(event) => drop(event, name)}
    ></scene-circle>
  {/each}
</scene-player>
