import { createApp, createSSRApp } from 'vue';
import { boot } from './boot.js';
import Probe from './Probe.vue';

boot((root, hydrates) => void (hydrates ? createSSRApp : createApp)(Probe).mount(root));
