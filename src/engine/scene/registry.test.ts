import { create, expect, expectFault, mount, stage, takeFaults } from '../../../test/support/index.js';
import { createWrapper, defineComponent, pixi } from '../../index.js';

let count = 0;

/** Defines a 20-unit red square, and keeps what each `create` call received. */
function define(defaultProps = {}, methods = (_square, _context) => ({})) {
  const type = `probe${count++}`;
  const calls = [];
  defineComponent({
    componentType: type,
    defaultProps,
    create(props, context) {
      calls.push({ props, context });
      const square = props.parent.addChild(new pixi.Graphics().rect(0, 0, 20, 20).fill('white'));
      square.tint = 'red';
      return createWrapper({
        name: props.objectName,
        type: props.type,
        object: square,
        ...methods(square, context),
      });
    },
  });
  const declared = (call = calls.at(-1)) => {
    const { parent, type: _type, objectName: _name, ...rest } = call.props;
    expect(parent).to.be.instanceOf(pixi.Container);
    return rest;
  };
  return { type, tag: `scene-${type}`, calls, declared };
}

describe('defineComponent', () => {
  it('gives create the declared props, by default, alias or both, and drops the rest', async () => {
    const { tag, type, calls, declared } = define({
      plain: {},
      absent: {},
      size: { default: 5 },
      'skin-name': { alias: 'skin' },
      lampColor: { alias: 'color', default: 0xffcc00, type: 'color' },
    });
    await mount(`<${tag} id="a" plain="7" skin="red" data-other="1" zebra="1" x="3"></${tag}>`);
    expect(declared()).to.deep.equal({ plain: 7, size: 5, 'skin-name': 'red', lampColor: 0xffcc00 });
    expect(calls[0].props).to.include({ type, objectName: 'a' });
  });

  it('lets several props read one incoming name, each with its own default', async () => {
    const { tag, declared } = define({
      first: { alias: 'size', default: 1 },
      second: { alias: 'size', default: 2 },
    });
    const player = await mount(`<${tag}></${tag}>`);
    expect(declared()).to.deep.equal({ first: 1, second: 2 });
    player.firstChild.size = '9';
    await player.settled();
    expect(declared()).to.deep.equal({ first: 9, second: 9 });
  });

  it('reads an untyped prop as a number, a boolean, JSON or text', async () => {
    const { tag, declared } = define({ a: {}, b: {}, c: {}, d: {}, e: { default: '' } });
    await mount(`<${tag} a="1.5" b="false" c='{"k":[1]}' d="12 monkeys" e="007"></${tag}>`);
    expect(declared()).to.deep.equal({ a: 1.5, b: false, c: { k: [1] }, d: '12 monkeys', e: '007' });
  });

  it('rebuilds once per tick, in place, and aborts the old signal', async () => {
    const { tag, calls } = define({ size: { default: 1 } });
    const player = await mount(
      `<${tag} x="10"></${tag}><scene-rect x="20" width="50" fill="blue"></scene-rect>`,
    );
    const { signal } = calls[0].context;
    for (const size of [2, 3, 4]) player.firstChild.size = size;
    (await stage(player)).expect({ '15 5': 'red', '25 5': 'blue' });
    expect(calls.map((call) => call.props.size)).to.deep.equal([1, 4]);
    expect(signal.aborted).to.be.true;
    expect(player.app.stage.children).to.have.length(2);
  });

  it('calls a setter instead of rebuilding, and stores the prop when the setter is called', async () => {
    const { tag, calls } = define({ tone: { alias: 'color', type: 'color' } }, (square) => ({
      setColor: (color) => (square.tint = color),
    }));
    const player = await mount(`<${tag}></${tag}>`);
    const element = player.firstChild;
    element.setAttribute('color', 'lime');
    (await stage(player)).expect({ '5 5': 'lime' });
    element.setColor('blue');
    (await stage(player)).expect({ '5 5': 'blue' });
    expect([element.color, element.getColor(), calls.length]).to.deep.equal([0x0000ff, 0x0000ff, 1]);
  });

  it('makes wrapper methods methods of the element, and draws after each', async () => {
    const { tag } = define({ size: {} }, (square) => ({
      hop(distance) {
        square.tint = 'blue';
        this.setPosition({ x: distance });
        return 'hopped';
      },
    }));
    const player = await mount(`<${tag}></${tag}>`);
    // The rebuild that this asks for must come before the call, not undo it.
    player.firstChild.size = 2;
    expect(player.firstChild.hop(50)).to.equal('hopped');
    expect(player.firstChild.x).to.equal(50);
    (await stage(player)).expect({ '5 5': 'white', '55 5': 'blue' });
    expect(() => create(tag).hop(1)).to.throw(/needs a player/);
  });

  it('applies common props whether or not they are declared, with a declared default', async () => {
    const { tag, declared } = define({ y: { default: 30 }, scale: {} });
    const player = await mount(`<${tag} x="100" scale="2" opacity="0.5"></${tag}>`);
    expect(declared()).to.deep.equal({ y: 30, scale: { x: 2, y: 2 } });
    (await stage(player)).expect({ '135 65': [255, 127, 127], '145 65': 'white' });
  });

  it('upgrades tags that are already in the page, and moves their children into them', async () => {
    const player = await mount(
      '<scene-late x="100"><scene-rect width="20" fill="red"></scene-rect></scene-late>',
    );
    expectFault('unknown-type', '<scene-late>');
    player.firstChild.y = 50;
    defineComponent({
      componentType: 'late',
      defaultProps: { size: {} },
      create({ objectName, type }) {
        const object = new pixi.Container();
        return createWrapper({ name: objectName, type, object, container: object });
      },
    });
    (await stage(player)).expect({ '5 5': 'white', '105 45': 'white', '105 55': 'red' });
    player.firstChild.size = 1;
    (await stage(player)).expect({ '105 55': 'red' });
  });

  it('reports a component that throws, draws the rest, and tries again on a change', async () => {
    const { tag } = define({ broken: { default: false } }, (_square, { element }) => {
      if (element.broken) throw new Error('no bulb');
    });
    const player = await mount(`<${tag} id="a" broken></${tag}><scene-rect x="50" fill="blue"></scene-rect>`);
    expectFault('component', `<${tag} id="a">`, 'no bulb');
    (await stage(player)).expect({ '5 5': 'white', '55 5': 'blue' });
    player.firstChild.broken = false;
    (await stage(player)).expect({ '5 5': 'red' });
  });

  it('reports a frame callback that throws, once, and keeps the clock going', async () => {
    const { tag } = define({}, (_square, { clock }) => void clock.onFrame(() => JSON.parse('{')));
    const player = await mount(`<${tag}></${tag}>`, 'paused');
    await player.advance(200);
    expectFault('component', 'frame callback');
  });

  it('reports a method that would hide one of the platform', async () => {
    const { tag } = define({}, () => ({ remove() {} }));
    const player = await mount(`<${tag}></${tag}>`);
    expectFault('component', 'remove()');
    player.firstChild.remove();
    expect(player.children).to.have.length(0);
  });

  it('gives a component events, other objects and textures', async () => {
    const { tag, calls } = define();
    const player = await mount(`<${tag} id="a"></${tag}>`);
    const { emit, getObject, assets } = calls[0].context;
    const heard = player.events('lit').next();
    emit('lit', { watts: 40 });
    expect((await heard).value.detail).to.deep.equal({ name: 'a', watts: 40 });
    expect(getObject('a')).to.equal(player.firstChild);
    const texture = await assets.texture('/test/fixtures/lime.png');
    expect(texture.width).to.equal(40);
    player.firstChild.remove();
    await player.settled();
    expect(texture.destroyed).to.be.true;
    expect(takeFaults()).to.be.empty;
  });

  it('refuses a definition that cannot work, naming the cause', () => {
    const good = { componentType: 'fine', defaultProps: {}, create() {} };
    const refusals = [
      [{ componentType: 'rectangle' }, /taken/],
      [{ componentType: 'rect' }, /<scene-rect> is taken/],
      [{ componentType: undefined }, /componentType/],
      [{ componentType: 'Big Lamp' }, /not a valid tag/],
      [{ defaultProps: undefined }, /defaultProps/],
      [{ create: undefined }, /create/],
      [{ defaultProps: { size: 3 } }, /\{default: 3\}/],
      [{ defaultProps: { size: { type: 'big' } } }, /not a prop type/],
      ...['title', 'style', 'onTap', 'on-tap', 'key', 'ref', 'is'].map((name) => [
        { defaultProps: { [name]: {} } },
        /owns/,
      ]),
      [{ defaultProps: { heading: { alias: 'title' } } }, /owns/],
      [{ defaultProps: { setPosition: {} } }, /prop and a method/],
    ];
    for (const [change, message] of refusals)
      expect(() => defineComponent({ ...good, ...change })).to.throw(message);
    expect(() => defineComponent({ ...good, defaultProps: { title: { alias: 'heading' } } })).not.to.throw();
  });
});

describe('createWrapper', () => {
  it('needs a name, a type and an object', () => {
    const whole = { name: 'a', type: 'b', object: new pixi.Container() };
    for (const key of Object.keys(whole))
      expect(() => createWrapper({ ...whole, [key]: undefined })).to.throw(`"${key}"`);
  });

  it('has the default methods before it has an element', () => {
    const wrapper = createWrapper({ name: 'a', type: 'b', object: new pixi.Container(), own: () => 1 });
    wrapper.setPosition({ x: 4 });
    wrapper.setScale(2);
    wrapper.setVisibility(false);
    expect([wrapper.object.x, wrapper.object.scale.y, wrapper.getVisibility(), wrapper.own()]).to.deep.equal([
      4,
      2,
      false,
      1,
    ]);
  });
});
