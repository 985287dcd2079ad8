import {
  accessibilityTree,
  expect,
  expectBox,
  expectFault,
  mount,
  mouse,
  press,
  record,
  served,
  stage,
} from '../../../test/support/index.js';

describe('<scene-button>', () => {
  it('fits its content, then its text', async () => {
    const player = await mount('<scene-button>Go</scene-button>');
    const button = player.firstChild;
    const short = button.getBounds().width;
    const letters = (await stage(player)).expect({ '10 25': '#3558d4' });
    button.textContent = 'No';
    expect((await stage(player)).differences(letters)).to.be.above(30);
    button.text = 'Go <b>on';
    expect(button.getBounds().width).to.be.above(short + 30);
    await player.settled();
    expect(await accessibilityTree()).to.include('button Go <b>on');
  });

  it('is clicked by mouse and keys, and darkens under the pointer', async () => {
    const player = await mount('<scene-button>Go</scene-button>');
    const clicks = record(player, 'click');
    const blue = async () => (await stage(player)).at(10, 25)[2];
    await press('Tab', 'Enter', 'Space');
    const resting = await blue();
    await mouse.move(player, 20, 20);
    const hovered = await blue();
    await mouse.down();
    const pressed = await blue();
    await mouse.up();
    expect(clicks.length).to.equal(3);
    expect(hovered).to.be.within(pressed + 10, resting - 10);
    expect(await blue()).to.equal(hovered);
  });

  it('takes no click or focus while disabled', async () => {
    const player = await mount(
      '<scene-button disabled>Off</scene-button><scene-button x="100">On</scene-button>',
    );
    const [off, on] = [...player.children].map((button) => record(button, 'click'));
    await press('Tab', 'Enter');
    await mouse.click(player, 20, 20);
    expect([off.length, on.length]).to.deep.equal([0, 1]);
    player.firstChild.disabled = false;
    await mouse.click(player, 20, 20);
    expect(off.length).to.equal(1);
  });

  it('can be a picture, and reports a missing one', async () => {
    const player = await mount('<scene-button label="Go" img="/test/fixtures/red-blue.png"></scene-button>');
    const drawn = (await stage(player)).expect({ '1 1': 'red' }).boxOf();
    expectBox(player.firstChild.getBounds(), [0, 0, drawn.width, drawn.height]);
    player.firstChild.setAttribute('img', served());
    (await stage(player)).expect({ '10 25': '#3558d4' });
    expectFault('asset', '/serve/');
  });
});
