import {
  needs,
  create,
  expect,
  expectBox,
  expectFault,
  mount,
  mouse,
  record,
  rejection,
  served,
  stage,
} from '../../../test/support/index.js';

/** 40 by 20: red on the left, blue on the right. */
const image = (attributes) => `<scene-image src="/test/fixtures/red-blue.png" ${attributes}></scene-image>`;

describe('<scene-image>', () => {
  const sizes = {
    '': [40, 20],
    'width="80"': [80, 40],
    'height="10"': [20, 10],
    'width="30" height="90"': [30, 90],
    'max-width="20"': [20, 10],
    'min-height="40"': [80, 40],
    'width="80" scale="2"': [160, 80],
  };
  for (const [attributes, [width, height]] of Object.entries(sizes)) {
    it(`is ${width} by ${height} with ${attributes || 'no size'}`, async () => {
      const player = await mount(image(attributes));
      expectBox(player.firstChild.getBounds(), [0, 0, width, height]);
      expectBox((await stage(player)).boxOf(), [0, 0, width, height]);
    });
  }

  it('fits its box with contain and cover', async () => {
    const player = await mount(image('x="50" width="80" height="80" image-size="contain"'));
    expectBox((await stage(player)).boxOf(), [50, 20, 80, 40]);
    player.firstChild.imageSize = 'cover';
    expectBox((await stage(player)).expect({ '55 5': 'red', '125 75': 'blue' }).boxOf(), [50, 0, 80, 80]);
    player.firstChild.overflow = 'visible';
    expectBox((await stage(player)).boxOf(), [10, 0, 160, 80]);
  });

  it('rounds its corners, and keeps clean edges', async () => {
    const player = await mount(image('width="160" border-radius="30 0"'));
    (await stage(player)).expect({ '3 3': 'white', '0 60': 'red', '159 3': 'blue', '157 77': 'white' });
  });

  it('shows only its masked part', async () => {
    const player = await mount(image('mask-width="20" mask-height="10" mask-align="right-of-center"'));
    expectBox((await stage(player)).expect({ '5 5': 'blue' }).boxOf(), [0, 0, 20, 10]);
  });

  it('centres on its origin once its size is known', async () => {
    const player = await mount(
      `<scene-image x="100" y="50" origin="center" src="${served('lime.png', { delay: 50 })}"></scene-image>`,
    );
    expectBox((await stage(player)).boxOf(), [80, 40, 40, 20]);
  });

  it('changes picture with setSrc, which waits for the file', async () => {
    const player = await mount(image(''));
    const url = served('lime.png', { delay: 50 });
    await player.firstChild.setSrc(url);
    expect(player.firstChild.src).to.equal(url);
    (await stage(player)).expect({ '5 5': 'lime' });
    await player.firstChild.setSrc('');
    (await stage(player)).expect({ '5 5': 'white' });
  });

  it('rejects setSrc with the URL, connected or not', async () => {
    const url = served();
    const player = await mount(image(''));
    for (const element of [player.firstChild, create('scene-image')]) {
      const error = await rejection(element.setSrc(url));
      expect([error.code, error.message.includes(url)]).to.deep.equal(['asset', true]);
    }
    expectFault('asset', url);
  });

  it('lets the pointer through its clear parts only with hit-test="pixels"', async () => {
    const player = await mount('<scene-image src="/stories/assets/ball.svg"></scene-image>');
    const clicks = record(player.firstChild, 'click');
    await mouse.click(player, 4, 4);
    player.firstChild.hitTest = 'pixels';
    await mouse.click(player, 5, 5);
    await mouse.click(player, 50, 50);
    expect(clicks.map((event) => event.clientX)).to.deep.equal([4, 50]);
  });

  for (const type of ['gif', 'apng', 'webp'])
    it(`plays an animated ${type} on the clock with autoplay, and else shows its first frame`, async () => {
      await needs('animated-pictures');
      const image = (attributes) =>
        `<scene-image src="/test/fixtures/colors.${type}" ${attributes}></scene-image>`;
      const player = await mount(image('autoplay border-radius="4"') + image('x="100"'), 'paused');
      for (const color of ['red', 'lime', 'blue', 'red']) {
        (await stage(player)).expect({ '9 9': color, '109 9': 'red' });
        await player.advance(500);
      }
      player.firstChild.autoplay = false;
      (await stage(player)).expect({ '9 9': 'red' });
    });
});
