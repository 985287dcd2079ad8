import { replacing } from '../../test/support/activity.js';
import { delay, expect, expectFault, mount, record, until } from '../../test/support/index.js';

let count = 0;
const newKey = () => `test-${Date.now()}-${count++}`;
const stored = (key) => localStorage.getItem(`scene-player:${key}`);
const SCENE = '<scene-rect id="a"></scene-rect><scene-rect id="b"></scene-rect>';
const visit = (key, scene = SCENE) => mount(scene, `persist="${key}"`);

async function change(player, x) {
  const events = record(player, 'scene-state-change');
  player.firstChild.x = x;
  await until(() => events.length);
}

async function leave(player) {
  player.remove();
  await delay(0);
}

describe('persist', () => {
  it('saves by itself, and is back by the time that the player is ready', async () => {
    const key = newKey();
    const first = await visit(key);
    expect(stored(key)).to.be.null;
    await change(first, 30);
    expect((await visit(key)).firstChild.x).to.equal(30);
  });

  it('saves a last change when the player is removed', async () => {
    const key = newKey();
    const first = await visit(key);
    first.firstChild.x = 5;
    await leave(first);
    expect((await visit(key)).firstChild.x).to.equal(5);
  });

  it('starts anew after Replay', async () => {
    const key = newKey();
    const first = await visit(key);
    await change(first, 30);
    await first.reset();
    await leave(first);
    expect((await visit(key)).firstChild.x).to.equal(0);
  });

  for (const [cause, text] of [
    ['cut off', '{"format": "scene-player-state/2", "obj'],
    ['newer version', '{"format": "scene-player-state/9"}'],
  ]) {
    it(`leaves a stored state as it is if that is refused (${cause}), and saves beside it`, async () => {
      const key = newKey();
      localStorage.setItem(`scene-player:${key}`, text);
      const first = await visit(key);
      await first.settled();
      expectFault('bad-value', key, cause);
      await change(first, 30);
      await leave(first);
      expect([(await visit(key)).firstChild.x, stored(key)]).to.deep.equal([30, text]);
    });
  }

  it('keeps two scenes apart that were given one key', async () => {
    const [key, other] = [newKey(), '<scene-rect id="c"></scene-rect><scene-rect id="d"></scene-rect>'];
    for (const [scene, x] of [
      [SCENE, 1],
      [other, 2],
    ]) {
      const player = await visit(key, scene);
      await change(player, x);
      await leave(player);
    }
    expectFault('bad-value', 'another scene');
    expect([(await visit(key)).firstChild.x, (await visit(key, other)).firstChild.x]).to.deep.equal([1, 2]);
  });

  for (const [cause, method, name] of [
    ['full', 'setItem', 'QuotaExceededError'],
    ['blocked', 'getItem', 'SecurityError'],
  ]) {
    it(`says once that storage is ${cause}, plays on, and saves when it can again`, async () => {
      const key = newKey();
      let player;
      const refuse = () => {
        throw new DOMException('No', name);
      };
      await replacing(Storage.prototype, method, refuse, async () => {
        player = await visit(key);
        for (const x of [1, 2]) await change(player, x);
      });
      await player.settled();
      expectFault('bad-value', `storage is ${cause}`);
      await change(player, 3);
      expect(JSON.parse(stored(key)).objects).to.deep.equal({ a: { x: 3 } });
    });
  }
});
