import { open, trace } from '../../../test/support/activity.js';
import { expect, needs, stage } from '../../../test/support/index.js';

const target = 'film';
const play = { type: 'play-video', target, src: '/test/fixtures/colors.webm', tags: ['t'] };
const objects = { film: { type: 'video', width: 200, height: 100 } };
const shows = async (player, color) => (await stage(player)).expect({ '100 50': color }, 45);

describe('video actions', () => {
  it('play a range, replay, and stop', async () => {
    await needs('video');
    const player = await open({ objects });
    expect(await trace(player, { ...play, start: 0.6, end: 0.9 }, 400)).to.equal('end@300');
    await shows(player, 'lime');
    expect(await trace(player, { type: 'reset-video', target }, 1600)).to.match(/^end@15\d\d$/);
    await shows(player, 'blue');
    expect(await trace(player, { type: 'stop-video', target }, 700)).to.equal('end');
    await shows(player, 'red');
  });

  it('pause when interrupted', async () => {
    const player = await open({ objects });
    await trace(player, play, 700);
    await trace(player, { type: 'remove-flows', 'flow-tag': 't' }, 700);
    await shows(player, 'lime');
  });
});
