// The opt-in entry that brings <scene-animation> to life. The Spine runtime has a licence of its own.
import type { SpineRuntime } from './packs/spine/contract.js';
import { loadRig } from './packs/spine/rig.js';
import { pageWide } from './sdk/standalone.js';

const spineRuntime = pageWide<SpineRuntime>('spine', { waiting: new Set() });
spineRuntime.load ??= loadRig;
for (const retry of [...spineRuntime.waiting]) retry();
