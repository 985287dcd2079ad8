import fc from 'fast-check';
import { create, expect, mount, stage, stripes } from '../../../test/support/index.js';

const PICTURES = [stripes(30, 20, ['red', 'blue']), stripes(20, 40, ['lime', 'black', 'gold']), ''];
const COLORS = ['red', 'navy', '#0f08', 'linear-gradient(gold, teal)'];
const COMMON = {
  x: ['0', '15', '40px', '70'],
  y: ['5', '20', '45'],
  scale: ['0.5', '-1 1', '1.5'],
  rotation: ['30', '180'],
  opacity: ['0.5'],
  origin: ['center', 'right-bottom'],
  hidden: [''],
  filters: ['invert', 'outline(2 red)'],
};
const ATTRIBUTES = {
  'scene-rect': {
    ...COMMON,
    width: ['20', '60'],
    height: ['30'],
    fill: COLORS,
    'border-radius': ['8', '0 20'],
    'border-width': ['3'],
  },
  'scene-circle': { ...COMMON, radius: ['10', '25'], fill: COLORS, 'shadow-distance': ['6'] },
  'scene-image': {
    ...COMMON,
    src: PICTURES,
    width: ['50'],
    height: ['25'],
    'image-size': ['cover', 'contain'],
    'border-radius': ['9'],
  },
  'scene-text': { ...COMMON, text: ['Hi', 'two words'], width: ['50'], align: ['center'], fill: ['red'] },
  'scene-group': { ...COMMON, mask: ['60 40', '10 10 90 50'], pivot: ['center'], overlay: [''] },
  div: { title: ['plain'] },
};
const TAGS = Object.keys(ATTRIBUTES);

const pick = (list, n) => list[n % list.length];
const holders = (player) => [player, ...player.querySelectorAll('scene-group, div')];

function setSomething(element, b, c) {
  const [name, values] = pick(Object.entries(ATTRIBUTES[element.localName]), b);
  element.setAttribute(name, pick(values, c));
}

function put(player, element, b, c) {
  const parent = pick(
    holders(player).filter((holder) => !element.contains(holder)),
    b,
  );
  parent.insertBefore(element, pick([...parent.children, null], c));
}

/** Each takes the player, any element of it, the elements removed so far, and three random numbers. */
const STEPS = {
  insert(player, _element, _removed, a, b, c) {
    const element = document.createElement(pick(TAGS, a));
    for (let i = 0; i < 4; i++) setSomething(element, b + i * a, c + i);
    if (element.localName === 'scene-image') element.setAttribute('src', pick(PICTURES, c));
    if (element.localName === 'scene-text') element.textContent = 'Text';
    put(player, element, b, c);
  },
  move: (player, element, _removed, _a, b, c) => element && put(player, element, b, c),
  remove: (_player, element, removed) => element && removed.push(element.parentNode.removeChild(element)),
  restore: (player, _element, removed, _a, b, c) => removed.length && put(player, removed.pop(), b, c),
  set: (_player, element, _removed, _a, b, c) => element && setSomething(element, b, c),
  unset: (_player, element, _removed, _a, b) =>
    element?.removeAttribute(pick(element.getAttributeNames(), b)),
  reverse: (player, _element, _removed, a) =>
    pick(holders(player), a).append(...[...pick(holders(player), a).children].reverse()),
  movePlayer: (player) => player.parentNode.append(player),
  tick: () => Promise.resolve(),
  draw: (player) => player.settled(),
};

/** Checks random sequences, with `beginTick` before the first step of each tick. Gives the share that drew something. */
async function checkSequences(options, beginTick = () => undefined) {
  const kind = fc.constantFrom(...Object.keys(STEPS), 'insert', 'insert', 'insert', 'set', 'set', 'move');
  const steps = fc.array(fc.tuple(kind, fc.nat(999), fc.nat(999), fc.nat(999)), {
    minLength: 15,
    maxLength: 70,
    size: 'max',
  });
  let drewSomething = 0;
  await fc.assert(
    fc.asyncProperty(steps, async (sequence) => {
      const player = await mount();
      const removed = [];
      beginTick(player);
      for (const [name, a, b, c] of sequence) {
        const result = STEPS[name](player, pick([...player.querySelectorAll('*')], a), removed, a, b, c);
        if (result instanceof Promise) await result.then(() => beginTick(player));
      }
      const fresh = await mount(player.innerHTML);
      const [changed, expected] = [await stage(player), await stage(fresh)];
      const bounds = (root) =>
        [...root.querySelectorAll(':not(div)')].flatMap((object) =>
          Object.values(object.getBounds()).map((side) => Math.round(side * 100) + 0),
        );
      const [found, wanted] = [bounds(player), bounds(fresh)];
      for (const each of [player, fresh]) each.parentNode.remove();
      expect(changed.differences(expected), player.innerHTML).to.equal(0);
      expect(found).to.deep.equal(wanted);
      if (expected.boxOf()) drewSomething++;
    }),
    options,
  );
  return drewSomething / options.numRuns;
}

describe('any sequence of DOM changes', () => {
  it('draws what a fresh mount of the final markup draws', async function () {
    this.timeout(200_000);
    expect(await checkSequences({ seed: 20261224, numRuns: 60 })).to.be.above(0.75);
  });

  it('draws the same when it follows a crowd of other objects', async function () {
    this.timeout(200_000);
    const passBy = (player) => {
      const crowd = create('scene-group', { innerHTML: '<scene-group></scene-group>'.repeat(250) });
      player.appendChild(crowd).remove();
    };
    expect(await checkSequences({ seed: 20261224, numRuns: 30 }, passBy)).to.be.above(0.75);
  });
});
