import {
  Pixels,
  countCalls,
  create,
  delay,
  expect,
  expectFault,
  frame,
  insert,
  mount,
  mouse,
  record,
  rejection,
  screen,
  served,
  stage,
  until,
} from '../../../test/support/index.js';
import { pixi } from '../../index.js';

const CORNERS = `<scene-rect width="200" height="100" fill="lime"></scene-rect>
  <scene-rect width="50" height="50" fill="red"></scene-rect>
  <scene-rect x="150" y="50" width="500" height="500" fill="blue"></scene-rect>`;

describe('<scene-player>', () => {
  it('draws with WebGL, on its own Application', async () => {
    const [a, b] = [await mount(CORNERS), await mount()];
    expect(a.app).to.be.instanceOf(pixi.Application).and.not.equal(b.app);
    expect([a.app.renderer.name, a.app.screen.width, a.app.stage.children.length]).to.deep.equal([
      'webgl',
      200,
      3,
    ]);
    (await screen(a)).expect({ '10 10': 'red', '100 50': 'lime', '190 90': 'blue' });
  });

  it('is as wide as its stage, at most its parent, and keeps the ratio', async () => {
    const holder = insert(
      '<div style="width:480px"><scene-player></scene-player><scene-player width="300" height="100"></scene-player></div>',
    );
    const sizes = () =>
      [...holder.querySelectorAll('scene-player')].map((player) => [player.offsetWidth, player.offsetHeight]);
    expect(sizes()).to.deep.equal([
      [480, 270],
      [300, 100],
    ]);
    holder.querySelector('scene-player').height = 960;
    expect(sizes()[0]).to.deep.equal([480, 240]);
  });

  it('letterboxes and clips with contain', async () => {
    const player = await mount(CORNERS, 'style="width:400px;height:100px;background:gray"');
    (await screen(player)).expect({ '90 10': 'gray', '110 10': 'red', '290 90': 'blue', '310 90': 'gray' });
    expect(player.toScene({ clientX: 150, clientY: 25 })).to.deep.equal({ x: 50, y: 25 });
  });

  it('crops with cover', async () => {
    const player = await mount(CORNERS, 'fit="COVER" style="width:300px;height:200px"');
    (await screen(player)).expect({ '45 10': 'red', '55 10': 'lime', '255 190': 'blue' });
    expect(player.toScene({ clientX: 0, clientY: 200 })).to.deep.equal({ x: 25, y: 100 });
  });

  it('lets the stage follow the box with none', async () => {
    const player = await mount(CORNERS, 'fit="none" style="width:300px;height:200px"');
    (await screen(player)).expect({ '45 45': 'red', '55 45': 'lime', '290 190': 'blue', '290 10': 'white' });
    expect((await stage(player)).width).to.equal(300);
  });

  it('is transparent by default, and takes a translucent background', async () => {
    const player = await mount('', 'background="" style="background:blue"');
    (await screen(player)).expect({ '5 5': 'blue' });
    player.background = 'rgb(255 0 0 / 50%)';
    await player.settled();
    (await screen(player)).expect({ '5 5': [128, 0, 127] });
  });

  it('asks for no frames while still, and draws 100 changes once', async () => {
    const player = await mount(CORNERS);
    await frame();
    expect(await countCalls(window, 'requestAnimationFrame', () => delay(400))).to.equal(0);
    const renders = await countCalls(player.app.renderer, 'render', async () => {
      for (let x = 1; x <= 100; x++) player.children[1].setPosition({ x });
      await frame();
      await frame();
    });
    expect(renders).to.equal(1);
    (await screen(player)).expect({ '10 10': 'lime', '110 10': 'red' });
  });

  it('is ready only when its files are drawn, and says so once', async () => {
    const holder = insert(
      `<scene-player width="200" height="100"><scene-image src="${served('lime.png', { delay: 200 })}"></scene-image></scene-player>`,
    );
    const events = record(holder, 'scene-ready', 'scene-load-progress');
    await holder.firstChild.ready;
    (await screen(holder.firstChild)).expect({ '5 5': 'lime' });
    expect(events.map(({ type, detail }) => detail.progress ?? type)).to.deep.equal([0, 1, 'scene-ready']);
  });

  for (const style of ['display:none', 'margin-top:9000px', 'width:0']) {
    it(`is ready and gives a picture with ${style}`, async () => {
      (await stage(await mount(CORNERS, `paused style="${style}"`))).expect({ '10 10': 'red' });
    });
  }

  it('finds objects by object-name, else id, first in the document', async () => {
    const player = await mount(
      '<scene-rect id="a"></scene-rect><scene-group><scene-rect id="b" object-name="a"></scene-rect></scene-group>',
    );
    const [first, second] = player.querySelectorAll('scene-rect');
    expect([player.getObject('a'), player.getObject('b'), player.getObject('')]).to.deep.equal([
      first,
      null,
      null,
    ]);
    first.id = 'c';
    expect([player.getObject('a'), player.getObject('c')]).to.deep.equal([second, first]);
    second.remove();
    expect(player.getObject('a')).to.be.null;
    player.remove();
    expect(player.getObject('c')).to.equal(first);
  });

  it('exports the whole stage at any scale and type, and keeps its own picture', async () => {
    const player = await mount(CORNERS, 'fit="cover" style="width:100px;height:100px"');
    const large = (await Pixels.from(await player.toBlob({ scale: 3 }))).expect({
      '149 149': 'red',
      '151 151': 'lime',
    });
    expect([large.width, large.height]).to.deep.equal([600, 300]);
    expect((await player.toBlob({ type: 'image/jpeg' })).type).to.equal('image/jpeg');
    expect((await rejection(player.toBlob({ scale: 1000 }))).code).to.equal('limit');
    expect((await rejection(player.toBlob({ type: 'image/tiff' }))).code).to.equal('bad-value');
    (await screen(player)).expect({ '5 5': 'lime', '95 95': 'lime' });
  });

  it('draws direct edits of its stage after invalidate', async () => {
    const player = await mount();
    player.app.stage.addChild(
      new pixi.Graphics().rect(0, 0, 20, 20).fill('red'),
      new pixi.Text({ text: 'Hi', x: 50 }),
    );
    player.invalidate();
    await frame();
    expect((await screen(player)).expect({ '5 5': 'red' }).boxOf().width).to.be.above(60);
  });

  it('reports a value it cannot read', async () => {
    const player = await mount('', 'width="100%"');
    expectFault('bad-value', '<scene-player>', 'width="100%"', 'CSS');
    expect(player.width).to.equal(1920);
  });

  it('shares a page with 39 others, each with its own picture and clicks', async () => {
    const holder = insert('');
    holder.style.cssText = 'display:grid;grid-template-columns:repeat(8,80px)';
    const clicked = [];
    const players = Array.from({ length: 40 }, (_, i) => {
      const player = create('scene-player', { width: 80 + i, height: 60 });
      const rect = create('scene-rect', {
        width: 200,
        fill: `rgb(${i * 6} 0 ${255 - i * 6})`,
        filters: i % 4 ? '' : 'brightness(1)',
      });
      rect.addEventListener('click', () => clicked.push(i));
      player.append(rect);
      return holder.appendChild(player);
    });
    await Promise.all(players.map((player) => player.ready));
    const shown = await screen(holder);
    for (const [i, player] of players.entries()) {
      shown.expect({ [`${player.offsetLeft + 40} ${player.offsetTop + 20}`]: [i * 6, 0, 255 - i * 6] });
      await mouse.click(player, 40, 20);
    }
    expect(clicked).to.deep.equal(players.map((_, i) => i));
  });

  it('copies no canvas while it is alone, and keeps its picture when another comes and goes', async () => {
    const player = await mount(CORNERS);
    const copies = () =>
      countCalls(CanvasRenderingContext2D.prototype, 'drawImage', () => {
        player.children[1].x++;
        return player.settled();
      });
    expect(await copies()).to.equal(0);
    const other = await mount('<scene-rect fill="black"></scene-rect>');
    await until(async () => (await copies()) > 0);
    (await screen(other)).expect({ '10 10': 'black' });
    other.remove();
    await frame();
    (await screen(player)).expect({ '10 10': 'red' });
    expect(await copies()).to.equal(0);
  });
});
