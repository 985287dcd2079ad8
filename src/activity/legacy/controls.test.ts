import { create, expect, expectBox, mount } from '../../../test/support/index.js';
import { readNumber } from '../../engine/values/numbers.js';
import * as controls from './controls.js';
import { Fields } from './fields.js';

const host = { readNumber, isRecord: (value) => typeof value === 'object' && value !== null };

async function show(type, translate, data) {
  const player = await mount();
  const element = create(`scene-${type}`);
  for (const [key, value] of Object.entries(translate(new Fields({ x: 10, y: 20, ...data }, host))))
    element[key.replace(/-./g, (part) => part[1].toUpperCase())] = value;
  player.append(element);
  await player.settled();
  return element;
}

describe('controls in the original format', () => {
  it('keep their sizes', async () => {
    for (const [type, translate, data, size] of [
      ['progress', controls.translateProgress, { width: 90 }, [90, 25]],
      ['slider', controls.translateSlider, { width: 90 }, [90, 24]],
      ['timer', controls.translateTimer, { size: 200, time: 5 }, [200, 200]],
      ['traffic-light', controls.translateTrafficLight, { scale: 0.5 }, [190, 415]],
      ['sound-bar', controls.translateSoundBar, { width: 200, height: 100 }, [204, 108]],
    ])
      expectBox((await show(type, translate, data)).getBounds(), [10, 20, ...size]);
  });

  it('hang a counter from its top centre, and pad a button', async () => {
    const counter = await show('counter', controls.translateCounter, { 'init-value': 7 });
    const { x, width } = counter.getBounds();
    expect([Math.round(x + width / 2), counter.value]).to.deep.equal([10, 7]);
    const button = await show('button', controls.translateButton, { text: 'I' });
    expect(button.getBounds().width).to.be.within(140, 180);
  });
});
