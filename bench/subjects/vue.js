import { h, nextTick, shallowReactive } from 'vue';
import { createApp } from 'vue3-pixi';
import { scatterX, scatterY } from '../page/tools.js';
import { loadTexture, startApp, subjectOf } from './pixi-app.js';

export async function open(size) {
  const app = await startApp(size);
  const texture = await loadTexture();
  const scene = shallowReactive({ count: 0, shift: 0 });
  const render = () => {
    const { count, shift } = scene;
    const sprite = (_, i) => h('sprite', { key: i, texture, x: scatterX(i, shift), y: scatterY(i) });
    return h('container', Array.from({ length: count }, sprite));
  };
  createApp({ render }).mount(app.stage);
  const update = (change) => {
    Object.assign(scene, change);
    return nextTick();
  };
  return {
    ...subjectOf(app),
    objects: () => app.stage.children[0].children,
    mount: (count) => update({ count }),
    move: (shift) => update({ shift }),
    remove: () => update({ count: 0 }),
  };
}
