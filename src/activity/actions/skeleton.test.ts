import { box, later, open, silence, trace } from '../../../test/support/activity.js';
import { expect, expectBox, expectFault, record, stage, stripes } from '../../../test/support/index.js';
import '../../spine.js';

const FOLDER = `${location.origin}/test/fixtures/spine`;

/** The test skeleton, with the clips and the slot that a character has. */
async function characterFile() {
  const skeleton = await (await fetch(`${FOLDER}/blocks.json`)).json();
  const clip = (name) => ({ ...skeleton.animations.rise, events: [{ time: 0.5, name }] });
  skeleton.slots.push({ name: 'placeholder', bone: 'hat' });
  Object.assign(skeleton.events, { take: {}, give: {} });
  Object.assign(skeleton.animations, {
    walk: clip('step'),
    talk: clip('step'),
    'pick-up_item': clip('take'),
    take_item: clip('take'),
    put_item: clip('give'),
    give_item: clip('give'),
  });
  return URL.createObjectURL(new Blob([JSON.stringify(skeleton)]));
}
const src = await characterFile();
const character = (more) => ({
  type: 'animation',
  src,
  atlas: `${FOLDER}/blocks.atlas`,
  x: 30,
  y: 90,
  start: true,
  'idle-animation-enabled': false,
  ...more,
});
const cast = (own, others) =>
  open({ format: 'scene-player/1', objects: { hero: character({ name: 'blocks', ...own }), ...others } });
const target = 'blocks';
const drawn = async (player) => (await stage(player)).boxOf();
const isLime = ([red, green]) => red < 60 && green > 200;

function clipsOf(player) {
  const events = record(player, 'scene-animation-start');
  return () =>
    events
      .splice(0)
      .map(({ detail }) => `${detail.track}:${detail.animation}`)
      .filter((clip) => !clip.includes('empty'))
      .join(' ');
}

describe('skeleton actions', () => {
  it('play, queue and remove clips, without waiting', async () => {
    const player = await cast({ start: false });
    const clips = [
      { type: 'animation', target, id: 'slide', loop: false },
      { type: 'add-animation', target: 'hero', id: 'rise' },
    ];
    expect(await trace(player, clips, 500)).to.equal('end');
    expectBox(await drawn(player), [20, 70, 20, 20]);
    await trace(player, { type: 'start-animation', target }, 500);
    expectBox(await drawn(player), [70, 70, 20, 20], 1);
    await player.advance(2000);
    expect(await drawn(player))
      .to.include({ x: 20 })
      .and.property('y')
      .below(60);
    await trace(player, { type: 'remove-animation', target }, 300);
    expectBox(await drawn(player), [20, 70, 20, 20]);
  });

  it('change skin, slot, side and place', async () => {
    const player = await cast({ scale: 2 });
    await player.run({ type: 'set-skin', target, skin: 'blue' });
    await player.settled();
    await player.run({ type: 'set-skin', target, skin: 'plaid' });
    (await stage(player)).expect({ '30 70': 'blue' });
    expectFault('missing-reference', 'plaid');
    await player.run({
      type: 'set-slot',
      target,
      'slot-name': 'hat',
      image: stripes(10, 10, ['lime']),
      attachment: { x: 10, 'scale-x': 0.1, 'scale-y': 0.1 },
    });
    (await stage(player)).expect({ '50 10': 'lime' });
    for (let i = 0; i < 2; i++)
      await player.run({ type: 'animation-props', target, props: { scaleX: -1, x: 100 } });
    (await stage(player)).expect({ '80 10': 'lime', '100 70': 'blue' });
  });

  it('turn and animate a character that moves', async () => {
    const player = await cast();
    const clips = clipsOf(player);
    const graph = { a: { x: 30, y: 90, links: ['b'] }, b: { x: 60, y: 90 } };
    await trace(
      player,
      {
        type: 'move',
        'transition-id': 'hero',
        'animation-target': target,
        'animation-on-start': 'walk',
        'animation-on-stop': 'rise',
        graph,
        from: 'a',
        to: 'b',
      },
      400,
    );
    expect([clips(), player.getObject('hero').getScale().x]).to.deep.equal(['0:walk 0:rise', -1]);
  });

  it('walk to things, and pick up, put and give them', async () => {
    const player = await cast(
      {},
      {
        apple: { type: 'image', src: stripes(10, 10, ['lime']), x: 99, y: 90 },
        table: box({ x: 120, y: 90 }),
        friend: character({ x: 500 }),
      },
    );
    const [hero, apple, clips] = [player.getObject('hero'), player.getObject('apple'), clipsOf(player)];
    const task = (action, goal) => ({ type: 'char-movement', 'transition-id': 'hero', target: goal, action });
    expect([await trace(player, task('go-to', 'apple'), 300), hero.x, clips()]).to.deep.equal([
      'end@250',
      89,
      '5:walk',
    ]);
    expect([await trace(player, task('pick-up', 'apple'), 400), apple.visible]).to.deep.equal(['', true]);
    expect(await later(player, 800)).to.match(/^end@10\d\d$/);
    expect(apple.visible).to.equal(false);
    // A slot's picture is 100 units square by default.
    expectBox((await stage(player)).boxOf(isLime), [39, 0, 100, 100], 1);
    await trace(player, task('put', 'table'), 1300);
    expectBox((await stage(player)).boxOf(isLime), [160, 45, 10, 10], 1);
    clips();
    expect(await trace(player, task('give', 'friend'), 1600)).to.match(/^end@/);
    expect(hero.x).to.be.closeTo(180, 1);
    expect(clips().split(' ')).to.have.members(['5:walk', '5:give_item', '5:take_item']);
  });

  it('move a mouth along with speech', async () => {
    const player = await cast();
    const clips = clipsOf(player);
    const data = [
      { start: 0, end: 0.5, anim: 'blink' },
      { start: 1.2, end: 1.4, anim: 'slide' },
      { start: 1.45, end: 1.7, anim: 'rise' },
    ];
    const speak = {
      type: 'animation-sequence',
      target,
      audio: silence(3),
      start: 1,
      duration: 1,
      tags: ['t'],
    };
    await trace(player, { ...speak, data }, 190);
    expect(clips()).to.equal('');
    await player.advance(500);
    expect((await drawn(player)).x).to.be.above(50);
    expect([await later(player, 400), clips()]).to.deep.equal(['end@1000', '3:slide']);
    expectBox(await drawn(player), [20, 70, 20, 20]);
    await trace(player, speak, 400);
    await trace(player, { type: 'remove-flows', 'flow-tag': 't' }, 300);
    expect(clips()).to.equal('3:talk');
    expectBox(await drawn(player), [20, 70, 20, 20]);
  });
});
