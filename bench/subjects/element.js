// The least that any custom element can cost: it makes a sprite, and does nothing else.
import { Sprite } from 'pixi.js';
import { scatterX, scatterY } from '../page/tools.js';
import { loadTexture, startApp, subjectOf } from './pixi-app.js';

export async function open(size) {
  const app = await startApp(size);
  const texture = await loadTexture();
  const holder = document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true }));
  let images = [];
  let gone = [];

  class BareImage extends HTMLElement {
    sprite = new Sprite(texture);
    connectedCallback() {
      app.stage.addChild(this.sprite);
    }
    disconnectedCallback() {
      gone.push(this.sprite);
    }
  }
  customElements.define('bare-image', BareImage);

  return {
    ...subjectOf(app),
    mount(count) {
      for (let i = 0; i < count; i++) {
        const image = document.createElement('bare-image');
        image.sprite.position.set(scatterX(i), scatterY(i));
        images.push(holder.appendChild(image));
      }
    },
    move(shift) {
      for (let i = 0; i < images.length; i++) images[i].sprite.position.set(scatterX(i, shift), scatterY(i));
    },
    remove() {
      holder.replaceChildren();
      app.stage.removeChildren();
      for (const sprite of gone) sprite.destroy();
      [images, gone] = [[], []];
    },
  };
}
