import {
  countWarnings,
  create,
  expect,
  expectBox,
  expectFault,
  insert,
  mount,
  record,
  stage,
  takeFaults,
  until,
} from '../../../test/support/index.js';

const RECT = '<scene-rect id="a" x="10" y="20" width="40" height="20" fill="red"></scene-rect>';

describe('an object element', () => {
  it('moves with setPosition, and reflects nothing', async () => {
    const player = await mount(RECT);
    const [rect, markup] = [player.firstChild, player.outerHTML];
    rect.setPosition({ x: 100 });
    (await stage(player)).expect({ '15 25': 'white', '105 25': 'red' });
    rect.setPosition(5, '60px');
    expect([rect.getPosition(), rect.x, rect.y]).to.deep.equal([{ x: 5, y: 60 }, 5, 60]);
    expect(player.outerHTML).to.equal(markup);
  });

  it('has getters and setters that work before it is connected', async () => {
    const rect = create('scene-rect', { width: '20px', height: 20 });
    rect.setPosition(30, 30);
    rect.setScale({ x: 2 });
    rect.setRotation('0.25turn');
    rect.setOpacity('50%');
    rect.setFill('blue');
    expect([rect.scale, rect.rotation, rect.getOpacity(), rect.getFill()]).to.deep.equal([
      { x: 2, y: 1 },
      90,
      0.5,
      255,
    ]);
    expect(() => rect.getBounds()).to.throw(/needs a player/);
    const player = await mount();
    player.append(rect);
    expectBox(rect.getBounds(), [10, 30, 20, 40]);
    (await stage(player)).expect({ '20 60': [127, 127, 255] });
  });

  it('goes back to the default on null, undefined or a removed attribute', async () => {
    const rect = (await mount(RECT)).firstChild;
    rect.x = null;
    rect.width = undefined;
    rect.removeAttribute('y');
    expectBox(rect.getBounds(), [0, 0, 100, 20]);
  });

  it('scales and turns about its origin, also after a resize', async () => {
    const player = await mount(
      '<scene-rect x="100" y="50" width="40" height="20" origin="center" scale="2 1"></scene-rect>',
    );
    const rect = player.firstChild;
    expectBox(rect.getBounds(), [60, 40, 80, 20]);
    Object.assign(rect, { rotation: 90, width: 20, origin: 'center-bottom' });
    expectBox(rect.getBounds(), [100, 30, 20, 40]);
    expectBox((await stage(player)).boxOf(), [100, 30, 20, 40]);
  });

  it('hides by hidden, visible or setVisibility', async () => {
    const player = await mount('<scene-rect hidden visible fill="red"></scene-rect>');
    const rect = player.firstChild;
    const steps = [
      [() => {}, false],
      [() => (rect.hidden = false), true],
      [() => rect.setAttribute('visible', 'FALSE'), false],
      [() => rect.setVisibility(true), true],
    ];
    for (const [step, isShown] of steps) {
      step();
      expect(rect.getVisibility()).to.equal(isShown);
      (await stage(player)).expect({ '5 5': isShown ? 'red' : 'white' });
    }
  });

  it('resolves var(), currentcolor and light-dark() on the player, and again on invalidate', async () => {
    const player = await mount(
      `<scene-rect width="var(--w, 20)" fill="var(--ink)"></scene-rect>
       <scene-rect x="50" width="20" fill="currentColor"></scene-rect>
       <scene-rect x="100" fill="light-dark(white, navy)"></scene-rect>`,
      'style="color: lime; color-scheme: dark; --ink: var(--outer, red)"',
    );
    (await stage(player)).expect({ '5 5': 'red', '25 5': 'white', '55 5': 'lime', '105 5': 'navy' });
    player.parentElement.style.setProperty('--outer', 'blue');
    player.invalidate();
    expect(player.firstChild.fill).to.equal(0x0000ff);
    (await stage(player)).expect({ '5 5': 'blue' });
  });
});

describe('mistakes in markup', () => {
  it('reports an unreadable value, and uses the default', async () => {
    const player = await mount('<scene-rect id="a" opacity="half" fill="red"></scene-rect>');
    expectFault('bad-value', '<scene-rect id="a">', 'opacity="half"', 'Try 0 to 1', 'Using 1');
    (await stage(player)).expect({ '5 5': 'red' });
    player.firstChild.width = -5;
    await player.settled();
    expectFault('bad-value', 'width=-5', '0 or more');
  });

  it('warns once however often the same mistake is made', async () => {
    const player = await mount('<scene-rect x="left"></scene-rect>'.repeat(5));
    expect(countWarnings()).to.equal(1);
    expect(takeFaults()).to.have.length(5);
    expect(player.firstChild.x).to.equal(0);
  });

  it('tells the player of a mistake that was made before the element joined it', async () => {
    const player = await mount();
    const errors = record(player, 'scene-error');
    const rect = create('scene-rect', { id: 'b', fill: 'blurple' });
    player.append(rect);
    await player.settled();
    expectFault('bad-value', 'blurple');
    expect([errors[0].detail.name, errors[0].sceneObject]).to.deep.equal(['b', rect]);
  });

  it('reports a variable that is not set', async () => {
    await mount('<scene-rect fill="var(--nope)"></scene-rect>');
    expectFault('bad-value', '--nope');
  });

  for (const [typed, meant] of [
    ['borderradius', 'border-radius'],
    ['colour', 'fill'],
    ['widht', 'width'],
    ['alpha', 'opacity'],
  ]) {
    it(`suggests ${meant} for ${typed}`, async () => {
      await mount(`<scene-rect ${typed}="1" class="a" data-x="1" title="t" _ngcontent-a1></scene-rect>`);
      expectFault('bad-value', `"${typed}"`, `"${meant}"`);
    });
  }

  it('finds a slip on the last of thousands of tags', async () => {
    const player = await mount();
    const errors = record(player, 'scene-error');
    player.innerHTML =
      '<scene-anchor x="1"></scene-anchor>'.repeat(2000) + '<scene-anchor opacty="1"></scene-anchor>';
    await until(() => errors.length);
    expectFault('bad-value', '"opacty"', '"opacity"');
  });

  it('reports an unknown tag, also one inserted later', async () => {
    const player = await mount(`<scene-rectangle></scene-rectangle>${RECT}`);
    expectFault('unknown-type', '<scene-rectangle>', '<scene-rect>');
    player.insertAdjacentHTML('beforeend', '<div><scene-imgae></scene-imgae></div>');
    (await stage(player)).expect({ '15 25': 'red' });
    expectFault('unknown-type', '<scene-image>');
  });

  it('reports an unknown tag in a group, among a burst of objects, and after one', async () => {
    const player = await mount(`<scene-group>${RECT}<scene-imgae></scene-imgae></scene-group>`);
    expectFault('unknown-type', '<scene-imgae>');
    const group = player.firstElementChild;
    for (let i = 0; i < 500; i++)
      group.append(document.createElement(i === 400 ? 'scene-txet' : 'scene-anchor'));
    await player.settled();
    expectFault('unknown-type', '<scene-txet>');
    group.append(document.createElement('scene-cricle'));
    await player.settled();
    expectFault('unknown-type', '<scene-cricle>');
  });

  it('reports an object outside any player', async () => {
    const errors = record(insert(RECT), 'scene-error');
    await until(() => errors.length);
    expectFault('missing-reference', '<scene-player>');
  });

  it('draws self-closed tags side by side, and says what happened', async () => {
    const player = await mount('<scene-rect x="100" fill="red" /><scene-rect width="20" fill="blue" />');
    expectFault('bad-value', '</scene-rect>');
    (await stage(player)).expect({ '5 5': 'blue', '105 5': 'red' });
  });
});
