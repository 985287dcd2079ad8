import { pixi } from '/scene-player.js';
import '/diagram.js';
import { expectEqual, median, microtasks, profiled } from './tools.js';

const [WARM_UP, STEPS, STEPS_PER_FRAME] = [200, 400, 20];

/** A ring, so that each node has two links. */
function markupOf(count) {
  const indexes = [...Array(count).keys()];
  const place = (i) => `x="${(i % 50) * 220}" y="${Math.floor(i / 50) * 120}"`;
  const nodes = indexes.map(
    (i) => `<scene-node id="n${i}" ${place(i)} heading="${i}" controls></scene-node>`,
  );
  const links = indexes.map(
    (i) => `<scene-link from="n${i}" to="n${(i + 1) % count}" route="elbow"></scene-link>`,
  );
  return `<scene-player width="500" height="200"><scene-viewport editable>${nodes.join('')}${links.join('')}</scene-viewport></scene-player>`;
}

export async function measure({ count }) {
  document.body.innerHTML = markupOf(count);
  const player = document.body.firstElementChild;
  await player.ready;
  // What a large diagram does just after its first picture.
  await new Promise((resolve) => setTimeout(resolve, 1500));
  const fire = (type, clientX, clientY) =>
    player.app.canvas.dispatchEvent(
      new PointerEvent(type, {
        clientX,
        clientY,
        buttons: 1,
        pointerType: 'mouse',
        bubbles: true,
        composed: true,
      }),
    );

  const drawn = new Set();
  const { clear } = pixi.Graphics.prototype;
  pixi.Graphics.prototype.clear = function () {
    drawn.add(this);
    return clear.call(this);
  };

  async function drag(steps) {
    const times = [];
    for (let step = 0; step < steps; step++) {
      drawn.clear();
      const start = performance.now();
      fire('pointermove', 260 + (step % 7), 22 + (step % 40));
      await microtasks();
      times.push((performance.now() - start) * 1000);
      expectEqual("The node's y", Math.round(player.getObject('n1').y), 10 + (step % 40));
      expectEqual('Whether only links near it are drawn again', !step || drawn.size <= 4, true);
      if (step % STEPS_PER_FRAME === 0) await player.settled();
    }
    return median(times);
  }
  fire('pointerdown', 260, 12);
  await drag(WARM_UP);
  return { drag: await profiled('drag', () => drag(STEPS)) };
}
