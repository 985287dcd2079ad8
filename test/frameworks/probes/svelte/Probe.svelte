<script lang="ts">
  let on = $state(false);
  let refused = $state(0);

  function refuse(event: Event) {
    event.preventDefault();
    refused++;
  }
</script>

<scene-player width="400" height="150" background="white">
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
  <scene-rect width="40" height="40" fill={on ? 'lime' : 'red'} onclick={() => (on = !on)}></scene-rect>
  <scene-rect x="50" width="40" height="40" fill="red" hidden={on}></scene-rect>
  <scene-rect x="100" width="40" height="40" fill="red" hidden={!on}></scene-rect>
  <scene-rect x="150" width="40" height="40" fill="red" border-radius={on ? 20 : 0}></scene-rect>
  <scene-rect x="200" width="40" height="40" fill={on ? undefined : 'red'} opacity={on ? undefined : 0.5}
  ></scene-rect>
  <scene-rect x="250" width="40" height="40" fill="red" scale={on ? { x: 0.5, y: 1 } : undefined}></scene-rect>
  <scene-rect id="flags" x="300" height="40" draggable={on} clickable={on} interactive={!on}></scene-rect>
  <scene-transparent x="125" y="60" width="50" height="40" accepts="*"></scene-transparent>
  <scene-rect id="card" x={100} y="70" width="20" height="20" fill="red" draggable onscene-drop={refuse}
  ></scene-rect>
  <scene-text y="110" word-wrap={!on}>Refused: {refused}</scene-text>
</scene-player>
