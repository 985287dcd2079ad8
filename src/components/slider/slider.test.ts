import {
  accessibilityTree,
  expect,
  expectFault,
  mount,
  mouse,
  press,
  record,
  stage,
  touch,
} from '../../../test/support/index.js';
import { snap, valueAfterKey } from './range.js';

async function show(attributes = '') {
  const player = await mount(
    `<scene-slider label="Size" x="50" y="40" width="100" color="red" fill="lime" ${attributes}></scene-slider>`,
  );
  const events = record(player, 'input', 'change');
  return {
    player,
    slider: player.firstChild,
    heard: () => events.map(({ type, detail }) => `${type} ${detail.value}`),
  };
}

describe('<scene-slider>', () => {
  it('follows a drag past its end, and then the keys', async () => {
    const { player, slider, heard } = await show('min-value="100" max-value="200"');
    expect(slider.value).to.equal(100);
    await mouse.drag(player, [55, 50], [85, 50], [195, 90]);
    expect(heard()).to.deep.equal(['input 130', 'input 200', 'change 200']);
    await press('ArrowLeft');
    expect(slider.value).to.equal(199);
  });

  it('jumps to a touch on the track', async () => {
    const { player, heard } = await show('step="10"');
    const lifted = player.events('pointerup').next();
    await touch('Start', player, [112, 50]);
    await touch('End', player);
    await lifted;
    await player.settled();
    expect(heard()).to.deep.equal(['input 60', 'change 60']);
    (await stage(player)).expect({ '70 50': 'red', '140 50': 'lime', '110 38': '#e60000' });
  });

  it('moves by keys, and is silent at an end and for a script', async () => {
    const { player, slider, heard } = await show('step="2" value="50"');
    await press('Tab', 'ArrowUp', 'PageDown', 'End', 'ArrowRight', 'Home');
    slider.setValue(20);
    expect(heard()).to.deep.equal([52, 42, 100, 0].flatMap((value) => [`input ${value}`, `change ${value}`]));
    await stage(player);
    expect(await accessibilityTree()).to.include('slider Size 20');
  });

  it('ignores input while disabled', async () => {
    const { player, heard } = await show('disabled');
    await mouse.click(player, 120, 50);
    await press('Tab', 'End');
    expect(heard()).to.deep.equal([]);
  });

  it('reports a value out of range', async () => {
    const { player } = await show('value="150"');
    (await stage(player)).expect({ '125 50': 'red' });
    expectFault('bad-value', '150', '0 to 100');
  });

  it('steps without noise, and reaches an end between steps', () => {
    expect(valueAfterKey('ArrowUp', 0.2, { min: 0, max: 1, step: 0.1 })).to.equal(0.3);
    expect(snap(9.8, { min: 0, max: 10, step: 3 })).to.equal(10);
    expect(valueAfterKey('ArrowDown', 10, { min: 0, max: 10, step: 3 })).to.equal(9);
  });
});
