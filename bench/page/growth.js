import { expectEqual, openSubject, timeStep } from './tools.js';

/** So that compiling does not make the smaller count look dear, which would hide growth. */
const WARM_UP = 1000;
/** Each text is drawn to a texture of its own. */
const TEXT_SHARE = 0.1;

export async function measure({ count, steps }) {
  const kit = await openSubject('kit');
  const { player } = kit;

  // An object's y is its number, which shows the order that they are drawn in.
  const create = (tag, y, props) => Object.assign(document.createElement(tag), { y, ...props });
  const rect = (i) => create('scene-rect', i, { width: 20 + (i % 30), height: 20, borderRadius: 6 });
  const text = (i) => create('scene-text', i, { text: `Text ${i}`, fontSize: 12 });

  const mountAndRemove = (name, make, total) => [
    {
      step: `mount-${name}`,
      total,
      left: total,
      first: 0,
      work() {
        for (let i = 0; i < total; i++) player.append(make(i));
      },
    },
    { step: `remove-${name}`, total, left: 0, work: () => player.replaceChildren() },
  ];
  const reorder = (total) => [
    {
      step: 'prepend',
      total,
      left: total,
      first: total - 1,
      work() {
        for (let i = 0; i < total; i++) player.prepend(kit.createImage(0, i));
      },
    },
    {
      step: 'reverse',
      total,
      left: total,
      first: 0,
      work: () => [...player.children].reverse().forEach((image) => player.append(image)),
    },
    {
      step: 'remove-each',
      total,
      left: 0,
      work: () => [...player.children].forEach((image) => image.remove()),
    },
  ];

  async function runAll(size, isProfiled) {
    const figures = {};
    const sequences = [
      reorder(size),
      mountAndRemove('rects', rect, size),
      mountAndRemove('text', text, Math.ceil(size * TEXT_SHARE)),
    ].filter((sequence) => sequence.some(({ step }) => steps.includes(step)));
    for (const { step, total, left, first, work } of sequences.flat()) {
      const elapsed = await timeStep(kit, isProfiled && step, work, () => {
        expectEqual(`After ${step}, the number of objects`, kit.objects().length, left);
        if (left) expectEqual(`After ${step}, the first y`, kit.objects()[0].y, first);
      });
      figures[step] = (elapsed * 1000) / total;
    }
    return figures;
  }
  await runAll(WARM_UP, false);
  return runAll(count, true);
}
