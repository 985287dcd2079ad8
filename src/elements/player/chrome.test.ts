import {
  delay,
  expect,
  expectBox,
  expectFault,
  insert,
  mount,
  mouse,
  record,
  screen,
  served,
  until,
} from '../../../test/support/index.js';

const part = (player, name) => player.shadowRoot.querySelector(`[part~="${name}"]`);
const press = (player, name) => mouse.click(part(player, `${name}-button`), 15, 15);

describe('the poster and the progress bar', () => {
  it('show during a slow load, and then make way', async () => {
    const player = insert(`<scene-player width="200" height="100">
      <div slot="poster" style="background:blue"></div><p slot="fallback">No canvas</p>
      <scene-image src="/test/fixtures/red-blue.png"></scene-image>
      <scene-image width="200" src="${served('lime.png', { delay: 2500 })}"></scene-image></scene-player>`).firstChild;
    await until(
      () =>
        part(player, 'progress')?.value === 0.5 &&
        part(player, 'progress').checkVisibility({ visibilityProperty: true }),
    );
    (await screen(player)).expect({ '5 5': 'blue', '195 5': 'blue' });
    await player.ready;
    (await screen(player)).expect({ '5 5': 'lime', '100 80': 'lime' });
    expect([part(player, 'progress'), player.querySelector('p').checkVisibility()]).to.deep.equal([
      null,
      false,
    ]);
  });
});

describe('an overlay', () => {
  const SCENE = `<scene-rect id="door" x="20" y="10" width="30" height="40"></scene-rect>
    <button slot="overlay" data-for="door" style="box-sizing:border-box;width:var(--object-width);height:10px"></button>`;

  it('follows its object, through the fit of the stage, without touching the markup', async () => {
    const player = await mount(SCENE, 'style="width:500px;height:200px"');
    const [door, button] = player.children;
    const markup = player.innerHTML;
    expectBox(button.getBoundingClientRect(), [90, 20, 60, 10]);
    door.setPosition(100, 50);
    await player.settled();
    expectBox(button.getBoundingClientRect(), [250, 100, 60, 10]);
    expect(player.innerHTML).to.equal(markup);
    door.hidden = true;
    await player.settled();
    expect(button.checkVisibility()).to.be.false;
  });

  it('takes its own clicks, and leaves the others to the scene', async () => {
    const player = await mount(SCENE);
    const clicks = record(player, 'click');
    await mouse.click(player, 30, 15);
    await mouse.click(player, 30, 40);
    expect(clicks.map((event) => event.target.localName)).to.deep.equal(['button', 'scene-rect']);
  });

  it('is reported if its object does not exist', async () => {
    await mount('<b slot="overlay" data-for="dor"></b>');
    expectFault('missing-reference', '"dor"');
  });
});

describe('the controls', () => {
  it('are only those asked for, in translatable words', async () => {
    const player = await mount('', `controls="mute pause" messages='{"pause": "Pausa"}'`);
    const labels = () => [...player.shadowRoot.querySelectorAll('button')].map((button) => button.ariaLabel);
    expect(labels()).to.deep.equal(['Mute', 'Pausa']);
    await press(player, 'pause');
    await press(player, 'mute');
    expect([player.paused, player.muted, ...labels()]).to.deep.equal([true, true, 'Unmute', 'Play']);
  });

  it('replay markup from how it began, and a template from its source', async () => {
    const player = await mount('<scene-rect x="10"></scene-rect>', 'controls');
    await player.load({ objects: { a: { type: 'rectangle', x: 5 } }, 'scene-objects': ['a'] });
    Object.assign(player.firstChild, { x: 70, opacity: 0 });
    player.getObject('a').x = 90;
    await press(player, 'replay');
    await player.settled();
    expect([player.firstChild.x, player.firstChild.opacity, player.getObject('a').x]).to.deep.equal([
      10, 1, 5,
    ]);
  });

  it('fill the screen, at its full resolution', async () => {
    const player = await mount('', 'controls="fullscreen"');
    await press(player, 'fullscreen');
    await until(() => document.fullscreenElement === player && player.app.canvas.width === innerWidth);
    await delay(100);
    await press(player, 'fullscreen');
    await until(() => !document.fullscreenElement && player.app.canvas.width === 200);
  });
});

describe('something that covers the player', () => {
  it('keeps the pointer from the objects beneath', async () => {
    const player = await mount('<scene-rect></scene-rect>');
    insert('<div style="position:fixed;inset:0"></div>');
    const events = record(player.firstChild, 'pointerover', 'pointermove', 'click');
    await mouse.click(player, 10, 10);
    expect(events).to.be.empty;
  });
});
