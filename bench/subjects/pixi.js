import { EventBoundary, Sprite } from 'pixi.js';
import { scatterX, scatterY } from '../page/tools.js';
import { loadTexture, startApp, subjectOf } from './pixi-app.js';

export async function open(size) {
  const app = await startApp(size);
  const texture = await loadTexture();
  let sprites = [];
  return {
    ...subjectOf(app),
    mount(count, xOf = scatterX, yOf = scatterY) {
      for (let i = 0; i < count; i++) {
        const sprite = new Sprite(texture);
        sprite.position.set(xOf(i), yOf(i));
        sprites.push(app.stage.addChild(sprite));
      }
    },
    move(shift) {
      for (let i = 0; i < sprites.length; i++) sprites[i].position.set(scatterX(i, shift), scatterY(i));
    },
    remove() {
      app.stage.removeChildren();
      for (const sprite of sprites) sprite.destroy();
      sprites = [];
    },
    pointerProbe() {
      for (const sprite of sprites) sprite.eventMode = 'static';
      const boundary = new EventBoundary(app.stage);
      return { targets: sprites, find: (x, y) => boundary.hitTest(x, y) ?? undefined };
    },
  };
}
