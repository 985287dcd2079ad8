import 'scene-player';
import { render } from 'svelte/server';
import Probe from './Probe.svelte';

export const markup = render(Probe).body;
