import fc from 'fast-check';
import { accessibilityTree, expect, mount, record, stage } from '../../../test/support/index.js';
import { seconds } from './seconds.js';

async function show(attributes) {
  const player = await mount(`<scene-timer size="100" font-size="20" ${attributes}></scene-timer>`, 'paused');
  return { player, timer: player.firstChild, ends: record(player, 'scene-timer-end') };
}

describe('<scene-timer>', () => {
  it('ends once, the full time after the last start', async () => {
    const { player, timer, ends } = await show('time="3"');
    timer.start();
    await player.advance(200);
    timer.start();
    await player.advance(2990);
    expect(ends.length).to.equal(0);
    await player.advance(20);
    expect([ends.length, timer.running, timer.remaining]).to.deep.equal([1, false, 0]);
    await player.advance(5000);
    expect(ends.length).to.equal(1);
  });

  it('stops, goes on and resets', async () => {
    const { player, timer, ends } = await show('time="1:05" running');
    await player.advance(1200);
    timer.stop();
    await player.advance(9000);
    expect(timer.remaining).to.equal(63.8);
    timer.running = true;
    await player.advance(1810);
    expect(timer.remaining).to.equal(62);
    timer.reset();
    await player.advance(70_000);
    await stage(player);
    expect(ends.length).to.equal(0);
    expect(await accessibilityTree()).to.include('text 1:05');
  });

  it('takes more time while it runs', async () => {
    const { player, timer, ends } = await show('time="2" running');
    await player.advance(1000);
    timer.remaining += 2;
    await player.advance(2900);
    expect(ends.length).to.equal(0);
    await player.advance(200);
    expect(ends.length).to.equal(1);
  });

  it('shows the time left as a ring, clockwise from the top', async () => {
    const { player } = await show('time="4" running show-progress progress-color="red"');
    (await stage(player)).expect({ '19 19': 'red', '81 19': 'red' });
    await player.advance(1000);
    (await stage(player)).expect({ '19 19': '#ececec', '81 19': 'red', '19 81': 'red', '30 30': 'white' });
  });

  it('reads a time as people write it', () => {
    const read = [90, '90s', '1:30', '1.5min', '90000ms', '1:75', 'soon'].map(seconds.read);
    expect(read).to.deep.equal([90, 90, 90, 90, 90, undefined, undefined]);
  });

  it('reads back any time that it can show', () => {
    const readsBack = fc.property(
      fc.nat(999),
      fc.nat(59),
      (m, s) => seconds.read(`${m}:${String(s).padStart(2, '0')}`) === m * 60 + s,
    );
    fc.assert(readsBack, { seed: 7 });
  });
});
