import '/scene-player.js';
import { PICTURE, scatterX, scatterY } from '../page/tools.js';

/** Keeps the picture loaded while the measured player is empty, as Pixi's cache does. */
const KEEPER = `<scene-player hidden><scene-image src="${PICTURE}"></scene-image></scene-player>`;

function createImage(x, y) {
  const image = document.createElement('scene-image');
  image.src = PICTURE;
  image.x = x;
  image.y = y;
  return image;
}

export async function open({ width, height, isAlone }) {
  document.body.innerHTML = `<scene-player width="${width}" height="${height}"></scene-player>`;
  if (!isAlone) document.body.insertAdjacentHTML('beforeend', KEEPER);
  await Promise.all([...document.body.children].map(({ ready }) => ready));
  const player = document.body.firstElementChild;
  const { app } = player;
  let images = [];
  return {
    player,
    app,
    createImage,
    render: () => app.render(),
    settled: () => player.settled(),
    objects: () => app.stage.children,
    xOf: (object) => object.x,
    mount(count, xOf = scatterX, yOf = scatterY) {
      for (let i = 0; i < count; i++) images.push(player.appendChild(createImage(xOf(i), yOf(i))));
    },
    move(shift) {
      for (let i = 0; i < images.length; i++) images[i].setPosition(scatterX(i, shift), scatterY(i));
    },
    remove() {
      player.replaceChildren();
      images = [];
    },
    pointerProbe() {
      const box = app.canvas.getBoundingClientRect();
      const scale = box.width / width;
      let heard;
      player.addEventListener('pointermove', (event) => (heard = event.target));
      const find = (x, y) => {
        heard = null;
        const at = { clientX: box.x + x * scale, clientY: box.y + y * scale };
        app.canvas.dispatchEvent(
          new PointerEvent('pointermove', { ...at, pointerType: 'mouse', bubbles: true, composed: true }),
        );
        return heard === player ? undefined : heard;
      };
      return { targets: images, find };
    },
  };
}
