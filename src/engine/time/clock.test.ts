import { countCalls, delay, expect, mount, rejection, until } from '../../../test/support/index.js';
import { createWrapper, defineComponent, pixi } from '../../index.js';

defineComponent({
  componentType: 'watch',
  defaultProps: {},
  create: ({ objectName, type }, { clock }) =>
    createWrapper({ name: objectName, type, object: new pixi.Container(), getClock: () => clock }),
});

async function start(attributes = 'paused') {
  const player = await mount('<scene-watch></scene-watch>', attributes);
  return { player, clock: player.firstChild.getClock() };
}

describe('the clock', () => {
  it('lets time pass a timer that keeps setting another with no delay', async () => {
    const { player, clock } = await start();
    const begin = clock.now;
    const again = () => clock.after(0, again);
    const againLater = () => new Promise((resolve) => clock.after(0, resolve)).then(againLater);
    again();
    againLater();
    await player.advance(100);
    expect(clock.now - begin).to.be.closeTo(100, 0.001);
  });

  it('calls a crowd of frame callbacks by the frame, not by the timer', async () => {
    const { player, clock } = await start();
    let [calls, total] = [0, 0];
    clock.onFrame((elapsed) => ([calls, total] = [calls + 1, total + elapsed]));
    for (let i = 1; i <= 500; i++) {
      clock.onFrame(() => {});
      clock.after(i / 10, () => {});
    }
    await player.advance(50);
    expect(calls).to.be.within(3, 10);
    expect(total).to.be.closeTo(50, 0.001);
  });

  it('fires timers in order, each at its own time, chained promises too', async () => {
    const { player, clock } = await start();
    const log = [];
    const begin = clock.now;
    const note = (name) => log.push([name, Math.round(clock.now - begin)]);
    const wait = (ms) => new Promise((resolve) => clock.after(ms, resolve));
    clock.after(300, () => note('late'));
    clock.after(100, () => note('early'));
    clock.after(100, () => note('tied'));
    clock.after(150, () => note('cancelled'))();
    wait(120)
      .then(() => wait(120))
      .then(() => note('chained'));
    await player.advance(299);
    expect(log).to.deep.equal([
      ['early', 100],
      ['tied', 100],
      ['chained', 240],
    ]);
    await player.advance(1);
    expect(log.at(-1)).to.deep.equal(['late', 300]);
  });

  it('steps a minute frame by frame, and draws once', async () => {
    const { player, clock } = await start();
    let [total, frames] = [0, 0];
    clock.onFrame((elapsed) => ([total, frames] = [total + elapsed, frames + 1]));
    expect(await countCalls(player.app.renderer, 'render', () => player.advance(60_000))).to.be.within(1, 3);
    expect(total).to.be.closeTo(60_000, 0.001);
    expect(frames).to.be.within(3600, 3601);
  });

  it('stands still while paused, and runs after play', async () => {
    const { player, clock } = await start();
    let fired = false;
    clock.after(20, () => (fired = true));
    const before = clock.now;
    await delay(80);
    expect([fired, clock.now]).to.deep.equal([false, before]);
    player.play();
    await until(() => fired);
    player.pause();
    expect([player.paused, clock.paused, player.hasAttribute('paused')]).to.deep.equal([true, true, true]);
  });

  it('runs on off screen, without animation frames', async () => {
    const { player, clock } = await start('');
    player.style.marginTop = '5000px';
    await delay(100);
    let elapsed = 0;
    clock.onFrame((step) => (elapsed += step));
    expect(await countCalls(window, 'requestAnimationFrame', () => until(() => elapsed > 250))).to.equal(0);
  });

  it("drops an object's callbacks when it is removed, also from inside one", async () => {
    const { player, clock } = await start();
    let calls = 0;
    clock.onFrame(() => {
      calls++;
      player.replaceChildren();
    });
    clock.after(500, () => (calls += 100));
    await player.advance(1000);
    expect(calls).to.equal(1);
  });

  it('refuses to go back', async () => {
    const { player } = await start();
    expect((await rejection(player.advance(-1))).code).to.equal('bad-value');
  });
});
