import {
  announced,
  delay,
  devtools,
  expect,
  expectFault,
  mount,
  mouse,
  needs,
  press,
  record,
  stage,
  touch,
  until,
} from '../../../test/support/index.js';

const card = (attributes = '') =>
  `<scene-rect id="card" label="Card" x="10" y="10" width="20" height="20" fill="red" draggable ${attributes}></scene-rect>`;
const zone = (id, x, accepts, attributes = '') =>
  `<scene-rect id="${id}" label="${id}" x="${x}" y="50" width="50" height="40" fill="silver" accepts="${accepts}" ${attributes}></scene-rect>`;
const GAME =
  card('kind="fruit"') + zone('bin', 20, 'rubbish') + zone('bowl', 80, 'veg fruit') + zone('bag', 140, '*');
const DRAG_EVENTS = ['scene-drag-start', 'scene-drop', 'scene-drag-end'];

async function start(markup = GAME, attributes) {
  const player = await mount(markup, attributes);
  const events = record(player, ...DRAG_EVENTS, 'click');
  const log = () =>
    events
      .splice(0)
      .map(({ type, detail }) =>
        [type.replace('scene-', ''), detail.zone, detail.outcome].filter(Boolean).join(' '),
      );
  const object = player.getObject('card');
  return {
    player,
    object,
    log,
    at: () => [object.x, object.y].map((value) => Math.round(value * 100) / 100),
  };
}

const DROPPED = ['drag-start', 'drop bowl', 'drag-end bowl dropped'];

describe('dragging with a pointer', () => {
  for (const [type, removed, expected] of [
    ['scene-drag-start', 'card', ['drag-start']],
    ['scene-drop', 'card', DROPPED],
    ['scene-drop', 'bowl', DROPPED],
  ]) {
    it(`survives a ${type} listener that removes the ${removed}`, async () => {
      const { player, log } = await start(card('kind="fruit"') + zone('bowl', 80, '*', 'drop-layout="grid"'));
      player.addEventListener(type, () => player.getObject(removed).remove());
      await mouse.drag(player, [15, 15], [100, 70]);
      expect(log().filter((entry) => entry !== 'click')).to.deep.equal(expected);
    });
  }

  it('follows the pointer, also outside the player, and gives no click', async () => {
    const { player, at, log } = await start(card());
    await mouse.move(player, 15, 25);
    await mouse.down();
    await mouse.move(player, 415, 225);
    expect(at()).to.deep.equal([410, 210]);
    await mouse.move(player, 105, 55);
    await mouse.up();
    expect([at(), log()]).to.deep.equal([
      [100, 40],
      ['drag-start', 'drag-end released'],
    ]);
    (await stage(player)).expect({ '110 50': 'red', '20 20': 'white' });
  });

  it('gives a click, and no drag, for a press that hardly moves', async () => {
    const { player, at, log } = await start(card());
    await mouse.drag(player, [15, 15], [16, 16]);
    expect([at(), log()]).to.deep.equal([[10, 10], ['click']]);
  });

  it('keeps its grip inside a turned, scaled group on a scaled stage', async () => {
    const { player, object } = await start(
      `<scene-group x="100" rotation="90" scale="2">${card()}</scene-group>`,
      'style="width:400px"',
    );
    const before = object.getBounds();
    await mouse.drag(player, [120, 80], [220, 100]);
    expect(object.getBounds().x - before.x).to.be.closeTo(50, 0.01);
    expect(object.getBounds().y - before.y).to.be.closeTo(10, 0.01);
  });

  const limits = {
    'drag-axis="x"': [193, 10],
    'drag-axis="Y"': [10, 87],
    // The nearest line of the grid is off the stage.
    'drag-grid="25 40"': [175, 80],
    'drag-bounds="stage"': [180, 80],
    'drag-bounds="0 0 100 50"': [80, 30],
    'drag-bounds="pen" drag-axis="x"': [40, 10],
  };
  for (const [attributes, expected] of Object.entries(limits)) {
    it(`obeys ${attributes}`, async () => {
      const { player, at } = await start(`<scene-rect id="pen" width="60"></scene-rect>${card(attributes)}`);
      await mouse.drag(player, [15, 15], [198, 92]);
      expect(at()).to.deep.equal(expected);
    });
  }

  it('reports bounds that name nothing', async () => {
    const { player } = await start(card('drag-bounds="pen"'));
    await mouse.drag(player, [15, 15], [50, 50]);
    expectFault('missing-reference', '"pen"');
  });

  it('is lifted above later objects, highlights the zone at the pointer, and drops there', async () => {
    const { player, at, log } = await start();
    const visits = record(player, 'scene-zone-enter', 'scene-zone-leave');
    await mouse.move(player, 15, 15);
    await mouse.down();
    await mouse.move(player, 78, 70);
    expect(visits).to.be.empty;
    await mouse.move(player, 100, 60);
    expect((await stage(player)).expect({ '76 85': '#2f5bea' }).at(105, 65)[0]).to.be.above(200);
    await mouse.up();
    expect([at(), log(), announced(player)]).to.deep.equal([[95, 55], DROPPED, 'Dropped Card on bowl.']);
    expect(visits.map((event) => event.detail.name)).to.deep.equal(['bowl', 'bowl']);
    (await stage(player)).expect({ '76 85': 'white', '105 65': 'silver' });
  });

  it('goes home from nowhere, from a zone for other kinds, and from a cancelled drop', async () => {
    const { player, at, log } = await start();
    await mouse.drag(player, [15, 15], [100, 20]);
    expect([at(), log()]).to.deep.equal([
      [10, 10],
      ['drag-start', 'drag-end released'],
    ]);
    await mouse.drag(player, [15, 15], [40, 70]);
    expect([at(), log()]).to.deep.equal([
      [10, 10],
      ['drag-start', 'drag-end refused'],
    ]);
    player.addEventListener('scene-drop', (event) => event.preventDefault());
    await mouse.drag(player, [15, 15], [100, 70]);
    expect([at(), log()]).to.deep.equal([
      [10, 10],
      ['drag-start', 'drop bowl', 'drag-end refused'],
    ]);
  });

  it('finds a zone under other objects, and is arranged by it', async () => {
    const second = card('kind="a"').replace('card', 'other').replace('x="10"', 'x="40"');
    const { player, at } = await start(
      `${zone('bowl', 100, 'a', 'drop-layout="grid"')}<scene-rect x="100" y="50"></scene-rect>${card('kind="a"')}${second}`,
    );
    await mouse.drag(player, [15, 15], [105, 55]);
    expect(at()).to.deep.equal([115, 60]);
    await mouse.drag(player, [45, 15], [125, 70]);
    expect([at(), player.getObject('other').x]).to.deep.equal([[103.75, 60], 126.25]);
  });

  const interruptions = {
    Escape: () => press('Escape'),
    'being hidden': (object) => (object.hidden = true),
    'draggable turning off': (object) => (object.draggable = false),
    'the window losing focus': () => dispatchEvent(new Event('blur')),
    'the player being removed': (object) => object.parentNode.remove(),
  };
  for (const [name, interrupt] of Object.entries(interruptions)) {
    it(`is cancelled by ${name}`, async () => {
      const { player, object, at, log } = await start(card());
      await mouse.move(player, 15, 15);
      await mouse.down();
      await mouse.move(player, 100, 50);
      await interrupt(object);
      await mouse.move(document.body, 120, 50);
      await mouse.up();
      expect([at(), log()]).to.deep.equal([
        [10, 10],
        ['drag-start', 'drag-end cancelled'],
      ]);
    });
  }

  it('works with a pen', async () => {
    const { at, log } = await start();
    for (const [type, x, y] of [
      ['mousePressed', 15, 15],
      ['mouseMoved', 100, 70],
      ['mouseReleased', 100, 70],
    ]) {
      await devtools('Input.dispatchMouseEvent', {
        type,
        x,
        y,
        pointerType: 'pen',
        button: 'left',
        clickCount: 1,
      });
    }
    expect([at(), log()]).to.deep.equal([[95, 65], DROPPED]);
  });

  it('shows cursors, takes a larger hit area, and leaves other buttons alone', async () => {
    const { player, object, at } = await start(
      card('hit-padding="15"') + '<scene-rect x="100" cursor="help"></scene-rect>',
    );
    const cursorAt = async (x, y) => (
      await mouse.move(player, x, y),
      getComputedStyle(player.shadowRoot.elementFromPoint(x, y)).cursor
    );
    expect([await cursorAt(43, 20), await cursorAt(47, 20), await cursorAt(110, 20)]).to.deep.equal([
      'grab',
      'auto',
      'help',
    ]);
    const events = record(object, 'contextmenu', 'dblclick');
    object.addEventListener('contextmenu', (event) => event.preventDefault());
    await mouse.move(player, 15, 15);
    await mouse.down('right');
    await mouse.move(player, 60, 60);
    await mouse.up('right');
    await mouse.doubleClick(player, 15, 15);
    expect([at(), events.map((event) => event.type)]).to.deep.equal([
      [10, 10],
      ['contextmenu', 'dblclick'],
    ]);
  });
});

describe('touch', () => {
  async function swipe(player, x, from, to) {
    await touch('Start', player, [x, from]);
    for (let step = 1; step <= 5; step++)
      await touch('Move', document.body, [x, from + ((to - from) * step) / 5 + scrollY]);
    // A finger that rests starts no fling, which would take the next test's touch.
    await delay(200);
    await touch('End', player);
  }
  const tall = (markup) => start(markup, 'height="400" style="margin-bottom:3000px"');

  it('on the background scrolls the page, with no click', async () => {
    await needs('touch-scrolling');
    const { player, log } = await tall(
      '<scene-rect id="card" width="200" height="400" clickable></scene-rect>',
    );
    await swipe(player, 100, 350, 150);
    await until(() => scrollY > 100);
    await delay(600);
    expect(log()).to.be.empty;
  });

  it('on a card moves only the card', async () => {
    const { player, object } = await tall(card().replace('y="10"', 'y="340"'));
    await swipe(player, 20, 350, 150);
    await until(() => object.y === 140);
    expect(scrollY).to.equal(0);
  });

  it('drags two objects at once, and sends one home when the system interrupts', async () => {
    const { player, at } = await start(card() + card().replace('card', 'other').replace('x="10"', 'x="110"'));
    const other = player.getObject('other');
    await touch('Start', player, [15, 15, 1], [115, 15, 2]);
    await touch('Move', player, [15, 65, 1], [155, 15, 2]);
    await until(() => other.x === 150 && at()[1] === 60);
    await touch('End', player, [155, 15, 2]);
    await touch('Cancel', player);
    await until(() => at()[1] === 10);
    expect(other.x).to.equal(150);
  });
});

describe('dragging by keyboard', () => {
  it('gives the same events, and announces each move', async () => {
    const { player, at, log } = await start();
    const heard = [];
    for (const key of ['Tab', 'Enter', 'ArrowRight', 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Enter']) {
      await press(key);
      heard.push(announced(player).replace(/\. Tab.*/, ''));
    }
    expect(heard).to.deep.equal([
      '',
      'Picked up Card',
      'Card is at 20, 10.',
      'Card is over bin.',
      'Card is over bowl.',
      'Card is over bag.',
      'Card is over bowl.',
      'Dropped Card on bowl.',
    ]);
    expect([at(), log()]).to.deep.equal([[95, 60], DROPPED]);
  });

  it('moves by the grid within its limits, and Escape takes it back', async () => {
    const { object, at, log } = await start(card('drag-grid="5" drag-bounds="stage"'));
    object.focus();
    await press('Enter', 'ArrowDown', 'Shift+ArrowLeft', 'ArrowRight');
    expect(at()).to.deep.equal([5, 15]);
    await press('Escape');
    expect([at(), log()]).to.deep.equal([
      [10, 10],
      ['drag-start', 'drag-end cancelled'],
    ]);
  });

  it("speaks in the player's messages", async () => {
    const { player, object } = await start(card(), `messages='{"pickedUp": "Tienes {name}"}'`);
    object.focus();
    await press('Enter');
    expect(announced(player)).to.equal('Tienes Card');
  });
});

describe('dragging by two taps', () => {
  it('gives the same events', async () => {
    const { player, at, log } = await start();
    await mouse.click(player, 15, 15);
    expect([log(), announced(player)]).to.deep.equal([['click'], 'Selected Card. Choose where it goes.']);
    await mouse.click(player, 100, 70);
    expect([at(), log()]).to.deep.equal([
      [90, 60],
      ['click', ...DROPPED],
    ]);
  });

  it('is refused by the wrong zone, and forgotten after a tap elsewhere', async () => {
    const { player, at, log } = await start();
    for (const place of [
      [15, 15],
      [40, 70],
      [15, 15],
      [150, 10],
      [100, 70],
    ])
      await mouse.click(player, ...place);
    expect([at(), log().filter((line) => line !== 'click')]).to.deep.equal([
      [10, 10],
      ['drag-start', 'drag-end refused'],
    ]);
  });

  it("works through a screen reader's presses, which have no pointer", async () => {
    const { player, log } = await start();
    const button = (name) => player.shadowRoot.querySelector(`[role="button"][aria-label="${name}"]`);
    expect(button('bowl')).to.be.null;
    button('Card').click();
    button('bowl').click();
    expect(log().filter((line) => line !== 'click')).to.deep.equal(DROPPED);
  });
});

describe('collides-with', () => {
  it('reports entering and leaving, by name or kind, whatever moves', async () => {
    const player = await mount(
      `${card('collides-with="wall coin"')}
      <scene-rect id="wall" x="100" width="10"></scene-rect><scene-circle id="c1" kind="coin" x="160" y="20" radius="5"></scene-circle>
      <scene-rect id="floor" width="200"></scene-rect>`,
      'paused',
    );
    const events = record(player, 'scene-collide-enter', 'scene-collide-leave');
    const log = () =>
      events.splice(0).map(({ type, detail }) => `${detail.name} ${type.slice(14)} ${detail.target}`);
    player.firstChild.tween({ x: 150 }, { duration: 1000 });
    await player.advance(1000);
    expect(log()).to.deep.equal(['card enter wall', 'card leave wall', 'card enter c1']);
    player.getObject('c1').remove();
    player.getObject('wall').x = 170;
    await player.settled();
    expect(log()).to.deep.equal(['card leave c1']);
  });
});
