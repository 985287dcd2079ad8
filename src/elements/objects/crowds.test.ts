import { Container } from 'pixi.js';
import {
  accessibilityTree,
  countCalls,
  create,
  expect,
  expectBox,
  expectFault,
  mount,
  served,
  stage,
} from '../../../test/support/index.js';
import { sceneOf } from '../../engine/scene/node-of.js';
import { createWrapper, defineComponent } from '../../index.js';

const COUNT = 300;

/** Puts in more objects than are built one by one, and then `last`. */
function addCrowd(parent, last = create('scene-rect', { x: 50, width: 20, height: 10, fill: 'red' })) {
  for (let i = 1; i < COUNT; i++)
    parent.append(create('scene-rect', { width: 30, height: 30, fill: 'blue' }));
  return parent.appendChild(last);
}

describe('a crowd of new objects', () => {
  it('is drawn in the order of the document', async () => {
    const player = await mount();
    const last = addCrowd(player, create('scene-rect', { width: 10, height: 10, fill: 'red' }));
    last.before(create('scene-rect', { width: 20, height: 20, fill: 'lime' }));
    player.prepend(create('scene-rect', { width: 40, height: 40, fill: 'black' }));
    (await stage(player)).expect({ '5 5': 'red', '15 15': 'lime', '25 25': 'blue', '35 35': 'black' });
  });

  it('answers its methods in the same tick, inside a group too', async () => {
    const player = await mount('<scene-group y="40"></scene-group>');
    expectBox(addCrowd(player).getBounds(), [50, 0, 20, 10]);
    addCrowd(player.firstChild);
    expectBox(player.firstChild.getBounds(), [0, 40, 70, 30]);
  });

  it('is on a stage that a script has held from before', async () => {
    const player = await mount();
    const held = player.app.stage;
    addCrowd(player);
    expect([held.children.length, held.children.at(-1).x]).to.deep.equal([COUNT, 50]);
  });

  it('is there for a component that is made after it', async () => {
    let seen;
    defineComponent({
      componentType: 'crowd-counter',
      defaultProps: {},
      create({ parent, objectName, type }) {
        seen = parent.children.length;
        return createWrapper({ name: objectName, type, object: new Container() });
      },
    });
    const player = await mount('<scene-group></scene-group>');
    addCrowd(player.firstChild);
    player.firstChild.append(create('scene-crowd-counter'));
    expect(seen).to.equal(COUNT);
  });

  it('takes changes, a tween, a move to another player and a removal in the same tick', async () => {
    const [player, other] = [await mount('', 'paused'), await mount()];
    addCrowd(player).fill = 'lime';
    const tweened = addCrowd(player).tween({ y: 50 }, { duration: 100 });
    other.append(addCrowd(player));
    addCrowd(player).remove();
    await player.advance(100);
    expect(await tweened).to.equal(true);
    (await stage(player)).expect({ '55 5': 'lime', '55 55': 'red' });
    (await stage(other)).expect({ '55 5': 'red', '5 5': 'white' });
  });

  it('is waited for by settled(), with its files and its faults', async () => {
    const [player, missing] = [await mount(), served()];
    addCrowd(player, create('scene-image', { x: 50, src: served('lime.png', { delay: 50 }) }));
    player.append(create('scene-image', { src: missing }));
    (await stage(player)).expect({ '55 5': 'lime' });
    expectFault('asset', missing);
  });

  it('gives focus and a name to the last of them', async () => {
    const player = await mount();
    const last = addCrowd(player, create('scene-circle', { label: 'Go', clickable: true }));
    const focused = new Promise((resolve) => last.addEventListener('focus', resolve));
    last.focus();
    await focused;
    expect(await accessibilityTree()).to.include('button Go');
  });

  it('leaves nothing behind when its player goes in the same tick', async () => {
    const player = await mount();
    const held = player.app.stage;
    addCrowd(player);
    player.remove();
    await Promise.resolve();
    expect(held.children).to.have.length(0);
  });
});

describe('a player that is emptied of a crowd', () => {
  for (const when of ['before', 'after'])
    it(`lets another player hear of a direction that is set just ${when}`, async () => {
      const slider = '<scene-slider width="200" height="20" color="red" value="0"></scene-slider>';
      const [player, other] = [await mount(), await mount(slider)];
      const knob = async () => (await stage(other)).boxOf(([red, green]) => red > 200 && green < 50).x;
      addCrowd(player);
      expect(await knob()).to.be.below(50);
      const heard = countCalls(sceneOf(other), 'restyle', async () => {
        if (when === 'before') other.parentNode.dir = 'rtl';
        player.replaceChildren();
        if (when === 'after') other.parentNode.dir = 'rtl';
        await Promise.resolve();
      });
      expect(await heard).to.equal(1);
      expect(await knob()).to.be.above(150);
    });
});
