import { flushSync, hydrate, mount } from 'svelte';
import { boot } from './boot.js';
import Probe from './Probe.svelte';

boot((target, hydrates) => {
  (hydrates ? hydrate : mount)(Probe, { target });
  flushSync();
});
