import { gsap } from 'gsap';
import { Sprite } from 'pixi.js';
import { SMALL_STAGE, scatterY } from '../page/tools.js';
import { loadTexture, startApp } from './pixi-app.js';

export async function open(tracks, count) {
  const [app, texture] = [await startApp(SMALL_STAGE), await loadTexture()];
  const sprites = Array.from({ length: count }, (_, i) =>
    app.stage.addChild(new Sprite({ texture, y: scatterY(i) })),
  );
  const timeline = gsap.timeline({ paused: true });
  for (const { object, at, duration, to } of tracks)
    timeline.to(sprites[object], { x: to, duration: duration / 1000, ease: 'none' }, at / 1000);
  return {
    seek: (time) => timeline.seek(time / 1000),
    drawn: () => app.render(),
    firstX: () => sprites[0].x,
  };
}
