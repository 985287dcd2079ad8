import 'scene-player';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Probe from './Probe.vue';

export const markup = await renderToString(createSSRApp(Probe));
