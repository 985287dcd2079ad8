import Konva from 'konva';
import { PICTURE, scatterX, scatterY } from '../page/tools.js';

// The benchmark draws, once a step.
Konva.autoDrawEnabled = false;

export async function open({ width, height }) {
  const image = Object.assign(new Image(), { src: PICTURE });
  await image.decode();
  const container = document.body.appendChild(document.createElement('div'));
  // A listening layer draws everything a second time, for hit tests.
  const layer = new Konva.Layer({ listening: false });
  new Konva.Stage({ container, width, height }).add(layer);
  let images = [];
  return {
    render: () => layer.draw(),
    objects: () => layer.getChildren(),
    xOf: (object) => object.x(),
    mount(count) {
      for (let i = 0; i < count; i++) {
        images.push(new Konva.Image({ image, x: scatterX(i), y: scatterY(i), perfectDrawEnabled: false }));
        layer.add(images[i]);
      }
    },
    move(shift) {
      for (let i = 0; i < images.length; i++) images[i].position({ x: scatterX(i, shift), y: scatterY(i) });
    },
    remove() {
      layer.destroyChildren();
      images = [];
    },
  };
}
