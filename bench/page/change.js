import { expectEqual, microtasks, openSubject, profiled, rest } from './tools.js';

const WARM_UP = 2000;
const CHANGES = 10_000;
/** Ends a run early if a change turns out to be slow, in ms. */
const PATIENCE = 1000;
/** A prime, so that the changes are spread over all the images. */
const STRIDE = 7919;
/** The same number of images change at every count. Otherwise a small scene alone would fit the CPU's cache. */
const CHANGED = 500;

export async function measure({ count, steps }) {
  const kit = await openSubject('kit');
  kit.mount(count);
  await kit.player.settled();
  const images = [...kit.player.children];

  const changes = {
    position: { apply: (image, x) => image.setPosition({ x, y: 5 }), shows: 'x' },
    attribute: { apply: (image, x) => image.setAttribute('x', x), shows: 'x' },
    width: { apply: (image, width) => void (image.width = width), shows: 'width' },
    'add-remove': {
      async apply() {
        const image = kit.player.appendChild(kit.createImage(5, 5));
        await microtasks();
        expectEqual('The number of objects', kit.objects().length, count + 1);
        image.remove();
      },
    },
  };

  const indexOf = (turn) => ((turn % CHANGED) * STRIDE) % count;
  let serial = 0;
  async function repeat({ apply, shows }, times) {
    const start = performance.now();
    let done = 0;
    while (done < times && (done % 50 || performance.now() - start < PATIENCE)) {
      serial++;
      await apply(images[indexOf(serial)], serial);
      await microtasks();
      done++;
    }
    const each = ((performance.now() - start) * 1000) / done;
    kit.render();
    const objects = kit.objects();
    expectEqual('The number of objects', objects.length, count);
    if (shows) expectEqual(shows, Math.round(objects[indexOf(serial)].getBounds()[shows]), serial);
    return each;
  }

  const figures = {};
  for (const step of steps) {
    await repeat(changes[step], WARM_UP);
    await rest(kit);
    figures[step] = await profiled(step, () => repeat(changes[step], CHANGES));
  }
  return figures;
}
