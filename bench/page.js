// Runs in the browser. Each subject does the same work, and each timing includes one small render.
const SIZE = 64;
const PICTURE = '/lime.png';
const place = (i, shift = 0) => ({ x: (i * 7 + shift) % 2000, y: (i * 13) % 2000 });

const subjects = {
  async pixi() {
    const { Application, Assets, Sprite } = await import('/pixi.js');
    const app = new Application();
    await app.init({ width: SIZE, height: SIZE, antialias: true, autoStart: false, preference: 'webgl' });
    document.body.append(app.canvas);
    const texture = await Assets.load(PICTURE);
    const sprites = [];
    return {
      mount(count) {
        for (let i = 0; i < count; i++) {
          const sprite = new Sprite(texture);
          const { x, y } = place(i);
          sprite.position.set(x, y);
          sprites.push(app.stage.addChild(sprite));
        }
      },
      move(shift) {
        for (let i = 0; i < sprites.length; i++) sprites[i].position.copyFrom(place(i, shift));
      },
      remove() {
        app.stage.removeChildren();
        for (const sprite of sprites.splice(0)) sprite.destroy();
      },
      render: () => app.render(),
      drawn: () => app.stage.children.length,
    };
  },

  async kit() {
    await import('/scene-player.js');
    // The second player keeps the picture loaded, as raw Pixi's cache does.
    document.body.innerHTML = `<scene-player width="${SIZE}" height="${SIZE}"></scene-player>
      <scene-player hidden><scene-image src="${PICTURE}"></scene-image></scene-player>`;
    const [player, keeper] = document.body.children;
    await Promise.all([player.ready, keeper.ready]);
    let images = [];
    return {
      mount(count) {
        for (let i = 0; i < count; i++) {
          const image = document.createElement('scene-image');
          const { x, y } = place(i);
          image.src = PICTURE;
          image.x = x;
          image.y = y;
          images.push(player.appendChild(image));
        }
      },
      mountMarkup(markup) {
        player.innerHTML = markup;
      },
      move(shift) {
        for (let i = 0; i < images.length; i++) images[i].setPosition(place(i, shift));
      },
      remove() {
        player.replaceChildren();
        images = [];
      },
      render: () => player.app.render(),
      drawn: () => player.app.stage.children.length,
    };
  },
};

function heapSize() {
  window.gc();
  return performance.memory.usedJSHeapSize;
}

export async function measure(name, count) {
  const subject = await subjects[name]();
  const time = async (work, expected) => {
    const start = performance.now();
    work();
    await Promise.resolve();
    subject.render();
    const elapsed = performance.now() - start;
    if (subject.drawn() !== expected)
      throw new Error(`${name} has ${subject.drawn()} objects, not ${expected}.`);
    await new Promise((resolve) => setTimeout(resolve, 30));
    return elapsed;
  };
  // Compiles the shaders.
  await time(() => subject.mount(1), 1);
  await time(() => subject.remove(), 0);

  const before = heapSize();
  const mount = await time(() => subject.mount(count), count);
  const heap = (heapSize() - before) / count;
  const moves = [];
  for (let shift = 1; shift <= 9; shift++) moves.push(await time(() => subject.move(shift), count));
  const remove = await time(() => subject.remove(), 0);
  return { mount, move: moves.sort((a, b) => a - b)[4], remove, heap };
}

/** On a page of its own, so that it starts as cold as the others. */
export async function measureMarkup(count) {
  const subject = await subjects.kit();
  subject.mount(1);
  subject.render();
  subject.remove();
  const tags = Array.from(
    { length: count },
    (_, i) => `<scene-image src="${PICTURE}" x="${place(i).x}" y="${place(i).y}"></scene-image>`,
  );
  const markup = tags.join('');
  const start = performance.now();
  subject.mountMarkup(markup);
  await Promise.resolve();
  subject.render();
  return performance.now() - start;
}
