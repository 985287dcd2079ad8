import { countCalls, delay, expect, mount } from '../../../test/support/index.js';

describe('events()', () => {
  it('gives a slow reader 100,000 events in order, none lost', async () => {
    const player = await mount('<scene-rect></scene-rect>');
    const events = player.events('tick');
    const fire = (from) => {
      for (let i = from; i < from + 50_000; i++)
        player.firstChild.dispatchEvent(new CustomEvent('tick', { detail: i, bubbles: true }));
    };
    fire(0);
    let expected = 0;
    for await (const { detail } of events) {
      if (detail !== expected++ || expected === 100_000) break;
      if (detail % 10_000 === 0) await delay(5);
      if (detail === 20_000) fire(50_000);
    }
    expect(expected).to.equal(100_000);
  });

  it('removes its listener when the loop is left, or on abort', async () => {
    const rect = (await mount('<scene-rect></scene-rect>')).firstChild;
    const abort = new AbortController();
    const removals = await countCalls(rect, 'removeEventListener', async () => {
      setTimeout(() => rect.click());
      for await (const event of rect.events('click')) if (event.sceneObject === rect) break;
      setTimeout(() => abort.abort());
      for await (const event of rect.events('click', { signal: abort.signal })) throw new Error(event.type);
    });
    expect(removals).to.equal(2);
  });
});
