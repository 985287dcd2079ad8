import { expect, expectBox, mount, mouse, stage } from '../../../test/support/index.js';

const rect = (more = '') => `<scene-rect ${more} width="40" height="20" fill="red"></scene-rect>`;

describe('<scene-group layout>', () => {
  it('follows sizes, origins, rotation and hiding', async () => {
    const player = await mount(
      `<scene-group layout="row" gap="10" padding="5" align="center">${rect()}${rect('origin="center" rotation="90"')}${rect()}</scene-group>`,
    );
    const group = player.firstElementChild;
    const [first, turned, last] = group.children;
    expectBox(turned.getBounds(), [55, 5, 20, 40]);
    expectBox(group.getBounds(), [0, 0, 130, 50]);
    first.width = 60;
    turned.hidden = true;
    expectBox(last.getBounds(), [75, 5, 40, 20]);
    (await stage(player)).expect({ '70 10': 'white', '80 10': 'red' });
  });

  it('nests, justifies and makes grids', async () => {
    const player = await mount(
      `<scene-group layout="column" width="200" height="100" justify="space-between" align="end">${rect()}
        <scene-group layout="grid" columns="2" gap="2 4">${rect().repeat(3)}</scene-group></scene-group>`,
    );
    const rects = player.querySelectorAll('scene-rect');
    expectBox(rects[0].getBounds(), [160, 0, 40, 20]);
    expectBox(rects[3].getBounds(), [116, 80, 40, 20]);
  });

  it('lets a child be dragged, takes it back, and leaves it in a zone', async () => {
    const player = await mount(
      `<scene-rect x="120" y="50" width="80" height="50" accepts="*"></scene-rect>
      <scene-group layout="row">${rect('draggable')}${rect()}</scene-group>`,
    );
    const [dragged, other] = player.lastElementChild.children;
    await mouse.move(player, 10, 10);
    await mouse.down();
    await mouse.move(player, 30, 60);
    expectBox(dragged.getBounds(), [20, 50, 40, 20]);
    expectBox(other.getBounds(), [40, 0, 40, 20]);
    await mouse.up();
    expectBox(dragged.getBounds(), [0, 0, 40, 20]);
    await mouse.drag(player, [10, 10], [150, 70]);
    expect(dragged.getBounds().x).to.equal(140);
  });
});
