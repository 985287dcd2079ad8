import {
  countCalls,
  delay,
  expect,
  expectBox,
  expectFault,
  mount,
  mouse,
  record,
  stage,
  stripes,
  takeFaults,
} from '../../../test/support/index.js';
import '../../spine.js';

const SRC = '/test/fixtures/spine/blocks.json';
const tag = (attributes = '') =>
  `<scene-animation src="${SRC}" x="30" y="90" ${attributes}></scene-animation>`;

async function block(attributes, playerAttributes = 'paused') {
  const player = await mount(tag(attributes), playerAttributes);
  return [player, player.firstElementChild];
}
const drawn = async (player) => (await stage(player)).boxOf();

describe('<scene-animation>', () => {
  it('stands on its root, frozen until it is started', async () => {
    const [player, element] = await block('anim="slide"');
    await player.advance(500);
    expectBox(await drawn(player), [20, 70, 20, 20]);
    expectBox(element.getBounds(), [20, 70, 20, 20]);
    element.startAnimation();
    await player.advance(500);
    expectBox(await drawn(player), [70, 70, 20, 20], 1);
    element.speed = 0.5;
    await player.advance(500);
    expectBox(await drawn(player), [95, 70, 20, 20], 1);
  });

  it('takes scale, anim-offset, anim-time, opacity and filters', async () => {
    const [player, element] = await block(
      'anim="slide" anim-time="200" anim-offset="10 -5" scale="2" opacity="0.5"',
    );
    expectBox(await drawn(player), [70, 40, 40, 40], 1);
    (await stage(player)).expect({ '90 60': [255, 127, 127] });
    Object.assign(element, { opacity: 1, filters: 'blur(1)' });
    expectBox(await drawn(player), [70, 40, 40, 40], 2);
  });

  it('knows a premultiplied page by its name, or by the attribute', async () => {
    const cases = [
      ['atlas="/test/fixtures/spine/glass.atlas"', 191],
      ['atlas="/test/fixtures/spine/glass.atlas" premultiplied', 255],
      ['atlas="/test/fixtures/spine/glass-pma.atlas"', 255],
    ];
    for (const [attributes, red] of cases) {
      const [player] = await block(attributes);
      (await stage(player)).expect({ '30 80': [red, 127, 127] });
    }
  });

  it('fires each event once, however often it is drawn', async () => {
    const [player, element] = await block('start');
    const events = record(
      player,
      ...['start', 'event', 'complete', 'end'].map((type) => `scene-animation-${type}`),
    );
    element.setAnimation(0, 'slide', false);
    element.addAnimation(0, 'rise', true, 1200);
    for (let i = 0; i < 7; i++) await player.advance(510).then(() => stage(player));
    expect(
      events.map(({ type, detail }) => `${type.slice(16)} ${detail.event ?? detail.animation}`),
    ).to.deep.equal([
      'start slide',
      'event step',
      'complete slide',
      'start rise',
      'end slide',
      'complete rise',
      'complete rise',
    ]);
    expect(events[1].detail).to.include({ track: 0, int: 3 });
  });

  it('plays once and goes back to its loop, or says that it was cut short', async () => {
    const [player, element] = await block('anim="slide"');
    const results = [];
    for (let i = 0; i < 2; i++) element.playAnimationOnce(0, 'rise').then((result) => results.push(result));
    await player.advance(900);
    expect(results).to.deep.equal([false]);
    await player.advance(600);
    expect(results).to.deep.equal([false, true]);
    expectBox(await drawn(player), [70, 70, 20, 20], 3);
    const last = element.playAnimationOnce(1, 'rise');
    element.remove();
    expect(await last).to.be.false;
  });

  it('fades a track out to the setup pose', async () => {
    const [player, element] = await block('anim="slide" start');
    await player.advance(500);
    element.removeAnimation(0, 100);
    await player.advance(200);
    expectBox(await drawn(player), [20, 70, 20, 20]);
  });

  it('asks for no frames once its clip has ended', async () => {
    const [player, element] = await block('anim="slide" loop="false" start', '');
    await player.advance(1100);
    await player.settled();
    expect(await countCalls(window, 'requestAnimationFrame', () => delay(100))).to.equal(0);
    element.loop = true;
    expect(await countCalls(window, 'requestAnimationFrame', () => delay(100))).to.be.above(0);
  });

  it('changes and combines skins, and keeps them and its clip through a removal', async () => {
    const [player, element] = await block('skin="blue" default-skin="absent"');
    (await stage(player)).expect({ '30 80': 'blue', '30 50': 'white' });
    element.setCombinedSkin({ body: 'blue', head: 'red hat' });
    element.setAnimation(0, 'slide');
    element.remove();
    await delay(0);
    player.append(element);
    await player.settled();
    (await stage(player)).expect({ '30 80': 'blue', '30 50': 'red' });
    expect(element.anim).to.equal('slide');
    element.setSkin('default');
    (await stage(player)).expect({ '30 80': 'red', '30 50': 'white' });
  });

  it('reports a missing skin, clip, slot or track, and changes nothing', async () => {
    const [player, element] = await block('skin="blue" anim="slide" start');
    element.setSkin('green');
    await player.settled();
    expectFault('missing-reference', 'skin "green"', '"blue"');
    element.setAnimation(0, 'fly');
    await player.settled();
    expectFault('missing-reference', 'clip "fly"');
    expect(await element.playAnimationOnce(0, 'swim')).to.be.false;
    await player.settled();
    expectFault('missing-reference', 'clip "swim"');
    element.setSlot('shoe', 'shoe.png');
    await player.settled();
    expectFault('missing-reference', 'slot "shoe"');
    element.addAnimation(-1, 'rise');
    await player.settled();
    expectFault('bad-value', 'track');
    expect([element.skin, element.anim, element.hasAnimation('fly')]).to.deep.equal(['blue', 'slide', false]);
    await player.advance(500);
    (await stage(player)).expect({ '80 80': 'blue' });
  });

  it('shows a picture in a slot of one object only', async () => {
    const player = await mount(tag() + tag('anim-offset="100 0"'), 'paused');
    const element = player.firstElementChild;
    const picture = stripes(40, 20, ['lime', 'black']);
    element.setSlot('block', picture, { attachment: { width: 20, height: 20, 'scale-x': 2 } });
    await player.settled();
    (await stage(player)).expect({ '15 80': 'lime', '45 80': 'black', '130 80': 'red' });
    element.setSlot('block', picture, { region: { x: 20 } });
    await player.settled();
    (await stage(player)).expect({ '15 40': 'black' });
    element.setSlot('block', null);
    (await stage(player)).expect({ '30 80': 'red', '15 40': 'white' });
  });

  it('holds calls until its file has loaded', async () => {
    const player = await mount('', 'paused');
    player.innerHTML = tag();
    const element = player.firstElementChild;
    element.setSkin('blue');
    const played = element.playAnimationOnce(1, 'slide');
    await player.advance(500);
    (await stage(player)).expect({ '80 80': 'blue' });
    await player.advance(600);
    expect(await played).to.be.true;
  });

  it('blinks only while idling is enabled', async () => {
    const [player, element] = await block('start idle-animation-enabled');
    const starts = record(element, 'scene-animation-start');
    await player.advance(4100);
    expect(starts.map(({ detail }) => [detail.track, detail.animation])).to.deep.equal([[4, 'blink']]);
    element.disableIdleAnimation();
    await player.advance(10_000);
    expect(starts).to.have.length(1);
  });

  it('takes the pointer where it is drawn', async () => {
    const [player, element] = await block('anim="slide" anim-time="500"');
    const clicks = record(element, 'click');
    await mouse.click(player, 30, 80);
    expect(clicks).to.have.length(0);
    await mouse.click(player, 80, 80);
    expect(clicks).to.have.length(1);
  });

  it('is a box that can be dragged while its file is missing, until it gets another', async () => {
    const player = await mount(
      '<scene-animation name="nobody" x="50" y="80" width="40" height="60" draggable></scene-animation>',
      'paused',
    );
    const element = player.firstElementChild;
    expectFault('asset', '/raw/anim/nobody/skeleton.json', '404');
    expectBox(element.getBounds(), [30, 20, 40, 60]);
    expect((await stage(player)).is(50, 50, 'white')).to.be.false;
    element.setAnimation(0, 'slide');
    expect(await element.playAnimationOnce(0, 'slide')).to.be.false;
    await mouse.drag(player, [50, 50], [70, 50], [100, 50]);
    expect(element.x).to.equal(100);
    expect(takeFaults()).to.be.empty;
    element.setSkeleton({ src: SRC, skin: 'blue' });
    await player.settled();
    (await stage(player)).expect({ '100 70': 'blue', '100 40': 'white' });
  });

  it('says what is wrong with a file that is no skeleton', async () => {
    const atlas = 'atlas="/test/fixtures/spine/blocks.atlas"';
    await mount(`<scene-animation src="data:,binary" ${atlas}></scene-animation>`);
    expectFault('asset', 'not JSON');
    await mount(`<scene-animation src="data:,{}" ${atlas}></scene-animation>`);
    expectFault('asset', 'no bones');
  });
});
