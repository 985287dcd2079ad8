import {
  countCalls,
  delay,
  expect,
  frame,
  insert,
  mount,
  mouse,
  record,
  screen,
  until,
} from '../../../test/support/index.js';

const SCENE = '<scene-rect id="right" x="400" width="400" height="400" fill="red"></scene-rect>';
const PLAYER = `<scene-player width="800" height="400" background="blue">${SCENE}</scene-player>`;

describe('the size of a player', () => {
  it('follows a sidebar in a flex row, with no blank frame and no creeping height', async () => {
    const row = insert(
      `<div style="display:flex;width:600px"><aside style="flex:none;width:200px"></aside><main style="flex:1">${PLAYER}</main></div>`,
    );
    const player = row.querySelector('scene-player');
    await player.ready;
    await frame();
    // An observer made after the player's runs after it, in the same frame.
    const drawnWidths = [];
    new ResizeObserver(() => drawnWidths.push(player.app.canvas.width)).observe(player);
    for (const sidebar of [0, 200, 0, 200]) {
      await frame();
      row.querySelector('aside').style.width = `${sidebar}px`;
      await frame();
      expect([player.offsetWidth, player.offsetHeight]).to.deep.equal([600 - sidebar, 300 - sidebar / 2]);
    }
    expect(drawnWidths).to.deep.equal([400, 600, 400, 600, 400]);
    (await screen(player)).expect({ '190 190': 'blue', '210 190': 'red' });
  });

  const containers = {
    'a grid column': [
      '<div style="display:grid;grid-template-columns:1fr 1fr;width:600px"><div>%</div></div>',
      300,
    ],
    'a flex row of its own': [
      '<div style="display:flex;width:500px"><b style="flex:none;width:100px"></b>%</div>',
      400,
    ],
    'an inline block': ['<div style="width:2000px"><span style="display:inline-block">%</span></div>', 800],
    'a table cell': ['<table style="width:300px;border-spacing:0"><td style="padding:0">%</table>', 300],
    'a narrow float': ['<div style="width:200px"><div style="float:left">%</div></div>', 200],
  };
  for (const [name, [markup, width]] of Object.entries(containers)) {
    it(`is that of an image in ${name}`, async () => {
      const player = insert(markup.replace('%', PLAYER)).querySelector('scene-player');
      await player.ready;
      expect([player.offsetWidth, player.offsetHeight]).to.deep.equal([width, width / 2]);
    });
  }

  it('is found when a hidden container opens', async () => {
    const details = insert(
      `<details style="width:400px">${PLAYER}</details><div hidden style="width:200px">${PLAYER}</div>`,
    );
    const players = [...details.querySelectorAll('scene-player')];
    await Promise.all(players.map((player) => player.ready));
    details.firstChild.open = true;
    details.lastChild.hidden = false;
    for (const player of players)
      await until(async () => (await screen(player)).is(player.offsetWidth - 5, 5, 'red'));
  });

  it('takes clicks and stays sharp under a CSS transform', async () => {
    const player = await mount(
      '<scene-rect id="a" x="150" width="50" height="20"></scene-rect>',
      'style="transform:translate(200px,200px) rotate(90deg) scale(2)"',
    );
    const clicks = record(player.firstChild, 'click');
    await mouse.click(player, 190, 390);
    await mouse.click(player, 10, 390);
    expect(clicks).to.have.length(1);
    const { x, y } = player.toScene(clicks[0]);
    expect([Math.round(x), Math.round(y)]).to.deep.equal([195, 5]);
    player.style.transform = 'scale(3)';
    await player.settled();
    expect(player.app.canvas.width).to.equal(600);
  });
});

describe('a player that cannot be seen', () => {
  it('asks for no frames off screen, and is current when it is scrolled to', async () => {
    const player = await mount(
      '<scene-rect fill="red" filters="pulsation"></scene-rect>',
      'style="margin-top:3000px"',
    );
    const frames = await countCalls(window, 'requestAnimationFrame', async () => {
      player.firstChild.fill = 'blue';
      await delay(300);
    });
    expect(frames).to.equal(0);
    player.scrollIntoView();
    await until(async () => (await screen(player)).is(50, 50, 'blue'));
  });

  it('is one of 200 in a long article, each drawn when it is reached', async function () {
    this.timeout(120_000);
    const markup = Array.from(
      { length: 200 },
      (_, i) =>
        `<p>Text</p><scene-player width="640" height="360" background="rgb(${i} 0 0)"><scene-text>${i}</scene-text></scene-player>`,
    );
    const players = [...insert(markup.join('')).querySelectorAll('scene-player')];
    await Promise.all(players.map((player) => player.ready));
    const pixels = players.reduce((sum, { app }) => sum + app.canvas.width * app.canvas.height, 0);
    expect(pixels).to.be.below(34e6);
    for (const i of [199, 3, 120, 0]) {
      players[i].scrollIntoView();
      await until(async () => (await screen(players[i])).is(300, 100, [i, 0, 0], 0));
    }
  });
});
