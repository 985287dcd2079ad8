// What the subjects that are built on Pixi share.
import { Application, Texture } from 'pixi.js';
import { PICTURE } from '../page/tools.js';

/** The settings of the kit's own renderer. */
export const appOptions = ({ width, height }) => ({
  width,
  height,
  antialias: true,
  backgroundAlpha: 0,
  autoStart: false,
  preference: 'webgl',
});

export async function startApp(size) {
  const app = new Application();
  await app.init(appOptions(size));
  app.canvas.style.display = 'block';
  document.body.append(app.canvas);
  return app;
}

export async function loadTexture() {
  const response = await fetch(PICTURE);
  return Texture.from(await createImageBitmap(await response.blob()));
}

export const subjectOf = (app) => ({
  app,
  render: () => app.render(),
  settled: () => app.render(),
  objects: () => app.stage.children,
  xOf: (object) => object.x,
});
