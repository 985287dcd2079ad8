import { expect } from 'chai';
import { isRecord, readNumber } from '../../engine/values/numbers.js';
import { translateAnimation } from './animation.js';
import { Fields } from './fields.js';

const translate = (object) => translateAnimation(new Fields(object, { isRecord, readNumber }));

describe('an animation of the original format', () => {
  it('takes size and speed from its preset, and scale only if it has none', () => {
    expect(translate({ name: 'mari', width: 10, speed: 3 })).to.deep.include({
      width: 910,
      speed: 0.8,
      scale: { x: 0.5, y: 0.5 },
      'default-skin': '01 mari',
      start: false,
    });
    expect(translate({ name: 'mari', 'scale-x': -1 }).scale).to.deep.equal({ x: -1, y: 0.5 });
    expect(translate({ name: 'mari', scale: 2 }).scale).to.deep.equal({ x: 2, y: 2 });
  });

  it('moves the root by anim-offset less the origin', () => {
    const box = { name: 'boxes', x: 5, width: 200, height: 100, origin: { type: 'center-center' } };
    expect(translate({ ...box, 'anim-offset': { x: 0, y: -30 } })).to.deep.include({
      x: 5,
      'anim-offset': { x: -100, y: -80 },
    });
  });

  it('keeps only some characters still', () => {
    const still = { anim: 'idle', 'idle-animation-enabled?': false };
    expect(translate({ name: 'lion', ...still })).to.include({
      src: '/raw/anim/senoravaca/skeleton.json',
      anim: undefined,
      'idle-animation-enabled': false,
    });
    expect(translate({ name: 'vera', ...still })).to.include({
      anim: 'idle',
      'idle-animation-enabled': true,
    });
  });
});
