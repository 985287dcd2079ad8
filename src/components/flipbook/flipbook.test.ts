import {
  accessibilityTree,
  expect,
  expectFault,
  mount,
  mouse,
  press,
  record,
  stage,
  until,
} from '../../../test/support/index.js';

const pages = ['red', 'lime', 'blue', 'yellow']
  .map(
    (fill) =>
      `<scene-group><scene-rect x="-50" width="300" height="100" fill="${fill}"></scene-rect><scene-text font-size="6">${fill}</scene-text></scene-group>`,
  )
  .join('');

async function open(attributes = '') {
  const player = await mount(
    `<scene-flipbook ${attributes} width="200" height="80" next-control="next">${pages}</scene-flipbook>
    <scene-rect id="next" y="85" width="20" height="15"></scene-rect>`,
    'paused',
  );
  return [player, ...player.children];
}

describe('<scene-flipbook>', () => {
  it('turns forward and back, with its pages clipped', async () => {
    const [player, book, next] = await open();
    const flips = record(player, 'scene-flip');
    (await stage(player)).expect({ '70 40': 'white', '150 40': 'red', '150 90': 'white' });
    const turning = book.flipForward();
    await player.advance(500);
    expect(next.visible).to.equal(false);
    (await stage(player)).expect({ '30 40': 'white', '80 40': 'lime', '165 40': 'blue' });
    await player.advance(500);
    expect([await turning, book.spread, book.getPages(), next.visible]).to.deep.equal([
      true,
      1,
      [1, 2],
      true,
    ]);
    expect(flips.map(({ detail }) => detail.right)).to.deep.equal([2]);
    const back = book.flipBackward();
    await player.advance(500);
    (await stage(player)).expect({ '35 40': 'white', '120 40': 'red', '175 40': 'blue' });
    book.showSpread(2);
    expect([await back, await book.flipForward(), book.getPages()]).to.deep.equal([false, false, [3, null]]);
    book.spread = 7;
    await stage(player);
    expectFault('bad-value', 'spread=7');
  });

  it('takes clicks and keys, and exposes only the open pages', async () => {
    const [player, book] = await open();
    const changes = record(player, 'change');
    await mouse.click(player, 10, 92);
    await player.advance(1000);
    await until(async () => (await accessibilityTree()).includes('text blue'));
    expect(await accessibilityTree()).not.to.include('text red');
    const clicks = record(player, 'click');
    await mouse.click(player, 70, 40);
    expect(clicks[0].target.parentElement).to.equal(book.children[1]);
    book.focus();
    await press('ArrowRight');
    await player.advance(1000);
    expect([book.spread, changes.length]).to.deep.equal([2, 2]);
  });

  it('leaves clicks to the page when manual, and frees a page that leaves', async () => {
    const [player, book, next] = await open('manual');
    const clicks = record(next, 'click');
    book.focus();
    await press('ArrowRight');
    await player.advance(1000);
    expect([book.spread, clicks.length]).to.deep.equal([0, 1]);
    player.append(book.children[3]);
    await stage(player);
    book.remove();
    (await stage(player)).expect({ '150 90': 'yellow' });
  });
});
