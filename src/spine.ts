// The opt-in entry that brings <scene-animation> to life. The Spine runtime has a licence of its own.
import { spineRuntime } from './components/animation/runtime.js';
import { loadRig } from './packs/spine/rig.js';

spineRuntime.load ??= loadRig;
for (const retry of [...spineRuntime.waiting]) retry();
