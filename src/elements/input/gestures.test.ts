// Gestures while things move, and the same game for every kind of input.
import fc from 'fast-check';
import { silence } from '../../../test/support/activity.js';
import {
  accessibilityTree,
  announced,
  create,
  delay,
  devtools,
  expect,
  expectBox,
  frame,
  insert,
  mount,
  mouse,
  press,
  record,
  screen,
  stage,
  touch,
  until,
} from '../../../test/support/index.js';
import '../../diagram.js';

const card = (more = '') =>
  `<scene-rect width="20" height="20" fill="red" kind="a" draggable ${more}></scene-rect>`;
const zone = (id, x, more = '') =>
  `<scene-rect id="${id}" x="${x}" width="60" height="60" fill="silver" ${more}></scene-rect>`;
const part = (player, name) => player.shadowRoot.querySelector(`[part~=${name}]`);
const focusedName = (player) => player.shadowRoot.activeElement?.ariaLabel;

describe('a held object', () => {
  it('stays under the pointer whatever is zoomed, moved or scrolled, until Replay', async () => {
    const move = fc.tuple(fc.integer({ min: 20, max: 180 }), fc.integer({ min: 30, max: 80 }));
    const step = fc.oneof(
      move.map((to) => ({ to })),
      fc.constantFrom(0.5, 0.8, 1.5).map((zoom) => ({ zoom })),
      fc.constantFrom(-20, 0, 25).map((x) => ({ x })),
      fc.constantFrom(0, 10, 20).map((scroll) => ({ scroll })),
      fc.constant({ resets: true }),
    );
    const player = await mount(
      `<scene-group><scene-viewport width="200" height="100"><scene-rect id="card" x="40" y="40" width="20" height="20" draggable></scene-rect></scene-viewport></scene-group>`,
    );
    insert('<div style="height: 3000px"></div>');
    const [group, held] = [player.firstChild, player.getObject('card')];
    for (const steps of fc.sample(fc.array(step, { minLength: 3, maxLength: 6 }), { seed: 16, numRuns: 8 })) {
      let [pointer, isHeld] = [[56, 50], true];
      await mouse.move(document.documentElement, 50, 50);
      await mouse.down();
      await mouse.move(document.documentElement, ...pointer);
      for (const { to, zoom, x, scroll, resets } of steps) {
        if (to) await mouse.move(document.documentElement, (pointer = to)[0], to[1] + scrollY);
        else if (zoom) group.firstChild.zoomTo(zoom);
        else if (x !== undefined) group.x = x;
        else if (scroll !== undefined) scrollTo(0, scroll);
        else if (resets) [isHeld] = [false, await player.reset()];
        await frame();
        await player.settled();
        const { x: left, y: top, width, height } = held.getBounds();
        if (isHeld)
          expectBox(
            { x: left + width / 2, y: top + height / 2 - scrollY, width: 0, height: 0 },
            [...pointer, 0, 0],
            0.5,
          );
        else expect([held.x, held.y], JSON.stringify(steps)).to.deep.equal([40, 40]);
      }
      await mouse.up();
      scrollTo(0, 0);
      await player.reset();
    }
  });

  it('is above a later zone, also from inside a group', async () => {
    const player = await mount(`<scene-group>${card()}</scene-group>${zone('bowl', 100, 'accepts="a"')}`);
    await mouse.move(player, 10, 10);
    await mouse.down();
    await mouse.move(player, 130, 30);
    (await stage(player)).expect({ '130 30': [255, 0, 0] }, 35);
    await press('Escape');
    await mouse.up();
    (await stage(player)).expect({ '10 10': 'red', '130 30': 'silver' });
  });

  it('gets home if it is caught on its way there and let go', async () => {
    const player = await mount(card('drop-duration="60s"'));
    await mouse.drag(player, [10, 10], [110, 50]);
    await mouse.drag(player, [110, 50], [130, 50]);
    await player.advance(61_000);
    expect(player.firstChild.getPosition()).to.deep.equal({ x: 0, y: 0 });
  });

  it('keeps a part on the stage', async () => {
    const player = await mount('<scene-rect width="40" height="40" draggable></scene-rect>');
    await mouse.drag(player, [5, 5], [400, 300]);
    expect(player.firstChild.getPosition()).to.deep.equal({ x: 190, y: 90 });
  });
});

describe('zones', () => {
  it('are all visited by Tab, so that a wrong answer is possible', async () => {
    const player = await mount(card() + zone('wrong', 50, 'accepts="b"') + zone('right', 130, 'accepts="a"'));
    const ends = record(player, 'scene-drag-end');
    player.firstChild.focus();
    await press('Enter', 'Tab');
    expect(announced(player)).to.include('over wrong');
    await press('Enter', 'Enter', 'Tab', 'Tab', 'Enter');
    expect(ends.map(({ detail }) => detail.outcome)).to.deep.equal(['refused', 'dropped']);
  });

  it('show each of their keyboard drops, up to their capacity', async () => {
    const player = await mount(
      zone('bowl', 100, 'accepts="a" capacity="2"') + [0, 25, 50].map((y) => card(`y="${y}"`)).join(''),
    );
    const ends = record(player, 'scene-drag-end');
    for (const each of player.querySelectorAll('[kind]')) {
      each.focus();
      await press('Enter', 'Tab', 'Enter');
    }
    expect(ends.map(({ detail }) => detail.outcome)).to.deep.equal(['dropped', 'dropped', 'refused']);
    expect((await stage(player)).boxOf(([red, green]) => red > 250 && green < 5).count).to.be.closeTo(
      1200,
      90,
    );
  });

  it('hold only what is in them, however a card has left', async () => {
    const player = await mount(
      zone('bowl', 100, 'accepts="a" drop-layout="grid"') + card('id="a"') + card('id="b" y="50"'),
    );
    for (const leave of [() => player.reset(), () => player.getObject('a').setPosition(0, 0)]) {
      await mouse.drag(player, [10, 10], [130, 30]);
      await leave();
      await mouse.drag(player, [10, 60], [130, 30]);
      expect([player.getObject('a').x, player.getObject('b').x]).to.deep.equal([0, 120]);
      await player.reset();
    }
  });
});

describe('a painting', () => {
  const DESK = `<scene-painting-area id="paper" width="100" tool="pencil"></scene-painting-area>
    <scene-painting-toolset for="paper" x="100" width="50" height="100" default-tool="pencil"></scene-painting-toolset>
    <scene-colors-palette for="paper" x="150" width="50" height="25" colors="red lime"></scene-colors-palette>`;

  it('gets every point of a stroke that a busy page has merged', async () => {
    const player = await mount(DESK);
    const init = (x) => ({
      clientX: x,
      clientY: 20,
      pointerId: 9,
      pointerType: 'pen',
      pressure: 0.3,
      tiltX: 20,
      bubbles: true,
    });
    const moves = record(player.firstChild, 'pointermove');
    const coalescedEvents = [20, 30, 40].map((x) => new PointerEvent('pointermove', init(x)));
    for (const [type, more] of [
      ['down', init(10)],
      ['move', { ...init(40), coalescedEvents }],
      ['up', init(40)],
    ])
      player.shadowRoot.querySelector('.surface').dispatchEvent(new PointerEvent(`pointer${type}`, more));
    expect(player.firstChild.strokes[0].points).to.deep.equal([10, 20, 20, 20, 30, 20, 40, 20]);
    expect(moves[0].getCoalescedEvents().map(({ tiltX }) => tiltX)).to.deep.equal([20, 20, 20]);
  });

  it('takes Ctrl+Z after a touch, after picking a colour, and on a Cyrillic keyboard', async () => {
    const player = await mount(DESK);
    for (const y of [20, 40, 60]) {
      await touch('Start', player, [10, y]);
      await touch('Move', player, [80, y]);
      await touch('End', player);
    }
    await press('Control+z');
    await mouse.click(player, 188, 12);
    await press('Control+z');
    await devtools('Input.dispatchKeyEvent', { type: 'keyDown', key: 'я', code: 'KeyZ', modifiers: 2 });
    expect(player.firstChild.strokes).to.deep.equal([]);
  });

  it('paints again when a colour is picked after the eraser, and its tools show the colour', async () => {
    const player = await mount(DESK);
    await mouse.click(player, 125, 88);
    expect(player.firstChild.tool).to.equal('eraser');
    await mouse.click(player, 188, 12);
    expect(player.firstChild.tool).to.equal('pencil');
    expect((await stage(player)).boxOf(([red, green]) => red < 5 && green > 250).x).to.be.below(150);
  });
});

describe('a book', () => {
  const book = (
    more = '',
  ) => `<scene-flipbook width="160" height="100" duration="100" next-control="next" prev-control="back" ${more}>
    ${['red', 'lime', 'blue', 'black', 'gray'].map((fill) => `<scene-rect width="80" height="100" fill="${fill}"></scene-rect>`).join('')}</scene-flipbook>
    <scene-rect id="back" label="Back" x="170" y="40" width="8" height="8"></scene-rect><scene-rect id="next" label="Next" x="185" y="80" width="8" height="8"></scene-rect>`;

  it('keeps the focus on Next', async () => {
    const player = await mount(book(), 'paused');
    player.getObject('next').focus();
    for (let i = 0; i < 2; i++) {
      expect(focusedName(player)).to.equal('Next');
      await press('Enter');
      await player.advance(100);
    }
    expect(player.firstChild.spread).to.equal(2);
  });

  it('turns on a swipe, and on a tap beside a tiny button', async () => {
    const player = await mount(book(), 'paused');
    await touch('Start', player, [150, 50]);
    for (const x of [125, 100, 60]) await touch('Move', player, [x, 52]);
    await touch('End', player);
    await player.advance(100);
    expect(player.firstChild.spread).to.equal(1);
    await mouse.click(player, 179, 74);
    await player.advance(100);
    expect(player.firstChild.spread).to.equal(2);
  });

  it('follows dir, as sliders and progress bars do', async () => {
    const player = await mount(book('spread="1"'), 'dir="rtl" paused');
    (await stage(player)).expect({ '120 50': 'lime', '40 50': 'blue' }, 6);
    player.innerHTML = `<scene-progress width="200" height="20" value="0.25" foreground-color="red" background-color="blue"></scene-progress>
      <scene-slider y="50" width="200" height="20" max-value="100"></scene-slider>`;
    (await stage(player)).expect({ '170 10': 'red', '30 10': 'blue' });
    await mouse.click(player, 40, 60);
    await press('ArrowLeft');
    expect(player.lastChild.value).to.equal(81);
  });
});

describe("the player's own parts", () => {
  it('get a bar of their own once they would cover a target or a word', async () => {
    const player = await mount(
      '<scene-rect x="10" y="10" width="30" height="30" clickable></scene-rect>',
      'controls="mute"',
    );
    expect(player.offsetHeight).to.equal(100);
    player.firstChild.setPosition(160, 60);
    await until(() => player.offsetHeight > 100);
    const clicks = record(player.firstChild, 'click');
    await mouse.click(player, 175, 75);
    expect([
      clicks.length,
      player.muted,
      part(player, 'controls').getBoundingClientRect().top >= 100,
    ]).to.deep.equal([1, false, true]);
  });

  it('keep off a zone too', async () => {
    const zone = '<scene-rect label="Box" accepts="*" x="150" y="50" width="50" height="50"></scene-rect>';
    const player = await mount(zone, 'controls="mute"');
    await until(() => player.offsetHeight > 100);
    expect(part(player, 'controls').getBoundingClientRect().top).to.be.at.least(100);
  });

  it('cover the scene and hold its input while the user has paused it, but not a script', async () => {
    const player = await mount(
      '<scene-rect width="40" height="40" fill="white" clickable></scene-rect>',
      'controls="pause"',
    );
    const clicks = record(player.firstChild, 'click');
    await mouse.click(part(player, 'pause-button'), 20, 20);
    await player.settled();
    expect((await screen(player)).at(10, 10)[0]).to.be.below(120);
    await mouse.click(player, 10, 10);
    expect([clicks.length, player.paused]).to.deep.equal([0, false]);
    player.pause();
    await player.settled();
    await mouse.click(player, 10, 10);
    expect(clicks).to.have.length(1);
  });

  it('put Start first, and leave the focus at the top of the scene', async () => {
    const player = await mount('<scene-button>Go</scene-button>');
    await player.load({
      actions: { a: { type: 'empty' } },
      triggers: { start: { on: 'start', action: 'a' } },
    });
    player.parentNode.insertBefore(create('button'), player).focus();
    await press('Tab');
    expect(player.shadowRoot.activeElement).to.equal(part(player, 'start-button'));
    await press('Enter', 'Tab');
    expect(focusedName(player)).to.equal('Go');
  });

  it("pass on a role's values", async () => {
    await mount(
      '<scene-rect role="slider" tabindex="0" label="Size" aria-valuenow="3" aria-valuemax="9"></scene-rect>',
    );
    expect(await accessibilityTree()).to.include('slider Size 3');
  });

  it('hold autoplayed speech until it is seen, and play it past the silent switch', async () => {
    await mouse.click(insert('<div style="height: 3000px"></div>'), 1, 1);
    const session = { type: 'auto' };
    Object.defineProperty(navigator, 'audioSession', { value: session, configurable: true });
    try {
      const player = await mount(
        `<scene-audio src="${silence(0.3)}" channel="voice" autoplay></scene-audio>`,
      );
      const ends = record(player, 'scene-ended');
      await delay(500);
      expect([ends.length, session.type]).to.deep.equal([0, 'auto']);
      player.scrollIntoView();
      await until(() => session.type === 'playback');
      await until(() => ends.length && session.type === 'auto');
    } finally {
      delete navigator.audioSession;
    }
  });
});
