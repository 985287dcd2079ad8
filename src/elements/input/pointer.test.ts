import { expect, mount, mouse, record, until } from '../../../test/support/index.js';

const SCENE = `<scene-rect id="back" width="100" height="100"></scene-rect>
  <scene-group id="group" x="50"><scene-circle id="disc" x="25" y="25" radius="25"></scene-circle></scene-group>`;

const names = (events) => events.map((event) => `${event.type} ${event.sceneObject?.id ?? 'player'}`);

async function clicksAt(player, ...places) {
  const clicks = record(player, 'click');
  for (const place of places) await mouse.click(player, ...place);
  return clicks.map((event) => event.sceneObject?.id ?? 'player');
}

describe('pointer events', () => {
  it('gives the topmost object real events, once, bubbling to the page', async () => {
    const player = await mount(SCENE);
    const [inGroup, onPage] = [player.getObject('group'), player.parentElement].map((target) =>
      record(target, 'pointerdown', 'pointerup', 'click'),
    );
    await mouse.click(player, 75, 25);
    expect(names(onPage)).to.deep.equal(['pointerdown disc', 'pointerup disc', 'click disc']);
    expect(inGroup).to.deep.equal(onPage);
    expect(onPage[0])
      .to.be.instanceOf(PointerEvent)
      .and.include({ target: player.getObject('disc'), clientX: 75, pointerType: 'mouse' });
  });

  it('goes by the shape, and leaves the empty stage to the player', async () => {
    expect(await clicksAt(await mount(SCENE), [52, 2], [150, 50])).to.deep.equal(['back', 'player']);
  });

  it('passes through what is hidden or not interactive, children too', async () => {
    const player = await mount(SCENE);
    player.getObject('group').interactive = 'false';
    expect(await clicksAt(player, [75, 25])).to.deep.equal(['back']);
    player.getObject('back').hidden = true;
    expect(await clicksAt(player, [75, 25])).to.deep.equal(['player']);
  });

  it('follows rotation, scale, clipping and the fit of the stage', async () => {
    const player = await mount(
      `<scene-rect id="bar" x="50" y="50" width="80" height="10" origin="center" rotation="45"></scene-rect>
       <scene-group x="120" scale="2" mask="10 10"><scene-rect id="cut"></scene-rect></scene-group>`,
      'style="width:400px"',
    );
    expect(await clicksAt(player, [140, 140], [140, 60], [270, 30], [290, 30])).to.deep.equal([
      'bar',
      'player',
      'cut',
      'player',
    ]);
  });

  it('clicks neither object when pressed on one and released on another', async () => {
    const player = await mount(SCENE);
    const clicks = record(player, 'click');
    await mouse.drag(player, [75, 25], [20, 80]);
    expect(names(clicks)).to.deep.equal(['click player']);
  });

  it('enters and leaves as HTML elements do, also when the object moves away', async () => {
    const player = await mount(SCENE);
    const events = [];
    for (const object of player.querySelectorAll('*')) {
      for (const type of ['pointerenter', 'pointerleave'])
        object.addEventListener(type, (event) => events.push(event));
    }
    await mouse.move(player, 20, 80);
    await mouse.move(player, 75, 25);
    expect(names(events.splice(0))).to.deep.equal([
      'pointerenter back',
      'pointerleave back',
      'pointerenter group',
      'pointerenter disc',
    ]);
    player.getObject('group').x = 150;
    await until(() => events.length === 3);
    await mouse.move(player, 400, 300);
    expect(names(events)).to.deep.equal([
      'pointerleave disc',
      'pointerleave group',
      'pointerenter back',
      'pointerleave back',
    ]);
  });

  it('lets an object capture the pointer, also outside the player', async () => {
    const player = await mount(SCENE);
    const disc = player.getObject('disc');
    disc.addEventListener('pointerdown', (event) => disc.setPointerCapture(event.pointerId));
    const releases = record(disc, 'pointerup');
    await mouse.drag(player, [75, 25], [400, 300]);
    expect(releases.map((event) => event.clientX)).to.deep.equal([400]);
  });

  it('survives an object that removes itself in its own event', async () => {
    const player = await mount(SCENE);
    player.getObject('disc').addEventListener('pointerdown', (event) => event.target.remove());
    expect(await clicksAt(player, [75, 25], [75, 25])).to.deep.equal(['player', 'back']);
  });
});
