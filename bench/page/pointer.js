import { expectEqual, openSubject, profiled, rest } from './tools.js';

/** Larger than the picture, so that there are gaps to miss in. */
const CELL = { width: 60, height: 40 };
const POINTS = 200;

export async function measure({ subject: name, count }) {
  const columns = Math.ceil(Math.sqrt(count));
  const stage = { width: columns * CELL.width, height: columns * CELL.height };
  const xOf = (i) => (i % columns) * CELL.width;
  const yOf = (i) => Math.floor(i / columns) * CELL.height;

  // Pixi's hit test does not depend on the canvas. The player scales its stage to the page.
  const subject = await openSubject(name, name === 'kit' ? stage : {});
  subject.mount(count, xOf, yOf);
  await subject.settled();
  const { targets, find } = subject.pointerProbe();
  await rest(subject);

  const hit = (i) => ({ x: xOf(i) + 20, y: yOf(i) + 10, expected: targets[i] });
  const few = Math.min(10, count);
  const spread = (n) => (n * 7919) % count;
  const kinds = {
    anywhere: (n) => hit(spread(n)),
    bottom: (n) => hit(n % few),
    miss: (n) => ({ x: xOf(spread(n)) + 50, y: yOf(spread(n)) + 30, expected: undefined }),
    top: (n) => hit(count - 1 - (n % few)),
  };

  function visit(points) {
    const start = performance.now();
    for (const { x, y, expected } of points)
      if (find(x, y) !== expected) throw new Error(`The wrong object was found at ${x}, ${y}.`);
    return ((performance.now() - start) * 1000) / points.length;
  }

  expectEqual('The number of objects', targets.length, count);
  const figures = {};
  for (const [kind, pointAt] of Object.entries(kinds)) {
    const points = Array.from({ length: POINTS }, (_, n) => pointAt(n));
    visit(points.slice(0, POINTS / 4));
    figures[kind] = await profiled(kind, () => visit(points));
  }
  return figures;
}
