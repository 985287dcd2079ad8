// What every built-in type must do, whatever else it does.
import {
  BUILT_INS,
  countCalls,
  create,
  delay,
  expect,
  expectBox,
  frame,
  mount,
  stage,
  needs,
  takeFaults,
} from '../../test/support/index.js';
import '../spine.js';
import { isCommonProp } from '../engine/scene/registry.js';
import { nodeOf } from '../engine/scene/node-of.js';
import { SAMPLES } from '../../test/support/samples.js';
import { TRIALS } from '../../test/support/trials.js';

const PLAYER = 'width="400" height="300" paused muted';
/** Pictures are exported at the stage's size, so the frames on screen may be small and cheap. */
const SMALL = `${PLAYER} style="width: 100px"`;
/** For props that name an object. */
const OTHER = '<scene-painting-area id="other" hidden></scene-painting-area>';
/** A value of each kind. A prop takes the first that it reads and that is not its default. */
const CANDIDATES = [37, 0.5, 'teal', '12 8', '5 5 60 40', 'M10 10L90 60', '/test/fixtures/lime.png'];

function sampleFor(type, prop) {
  const given = SAMPLES[type]?.values ?? {};
  if (prop.name in given) return given[prop.name];
  const { values, min = -Infinity, max = Infinity, type: kind } = prop.definition;
  if (/^(for|target|.*(Control|[pP]ageNumbers?))$/.test(prop.name)) return 'other';
  if (values) return values.find((word) => word !== prop.default);
  if (typeof prop.default === 'boolean') return !prop.default;
  if (kind === 'image' || kind === 'url') return CANDIDATES.at(-1);
  if (kind === 'color' || prop.type.expects.startsWith('a colour')) return 'teal';
  return CANDIDATES.find((candidate) => {
    const value = prop.type.read(candidate);
    return value !== undefined && value !== prop.default && !(value < min || value > max);
  });
}

/** All that a user could notice of an object at rest. */
async function observe(player, element, outcome) {
  const picture = await stage(player);
  const rest = JSON.stringify([element.getBounds(), nodeOf(element).wrapper.accessibility, outcome]);
  return {
    picture,
    rest,
    differsFrom: (other) => rest !== other.rest || picture.differences(other.picture) > 0,
  };
}

for (const { type, tagName, props, definition } of BUILT_INS) {
  const { base = {}, inside = '', drawsNothing = definition.invisible } = SAMPLES[type] ?? {};
  const make = (more) => Object.assign(create(tagName, { innerHTML: inside }), base, more);
  const trials = (TRIALS[type] ?? []).map((trial) => ({
    ...trial,
    props:
      typeof trial.props === 'string'
        ? trial.props.split(' ').map((name) => [name, sampleFor(type, props.get(name))])
        : Object.entries(trial.props),
  }));
  const hasTrial = (prop) => trials.some((trial) => trial.props.some(([name]) => name === prop.name));
  async function show(more, attributes = PLAYER) {
    const player = await mount(OTHER, attributes);
    const element = player.appendChild(make(more));
    await player.settled();
    return { player, element };
  }

  describe(`<${tagName}> keeps the contract`, () => {
    it('has a description for itself and for each prop', () => {
      expect(
        [definition, ...[...props.values()].map((prop) => prop.definition)].filter(
          (each) => !each.description,
        ),
      ).to.be.empty;
    });

    it('has props that are live: a change draws what a fresh mount draws', async function () {
      if (tagName === 'scene-video') await needs('video');
      this.timeout(120_000);
      const { player, element } = await show({}, SMALL);
      const fresh = await mount(OTHER, SMALL);
      const plain = await observe(player, element);
      for (const prop of [...props.values()].filter(({ name }) => !isCommonProp(name))) {
        const value = sampleFor(type, prop);
        expect(value, `a sample of ${prop.name}`).not.to.be.undefined;
        const before = element[prop.name];
        element[prop.name] = value;
        fresh.replaceChildren(fresh.firstChild, make({ [prop.name]: value }));
        const changed = await observe(player, element);
        expect(changed.picture.differences(await stage(fresh)), prop.name).to.equal(0);
        expect(changed.differsFrom(plain) || hasTrial(prop), `${prop.name} to have an effect`).to.be.true;
        expect(element[prop.name], prop.name).to.deep.equal(fresh.lastChild[prop.name]);
        element[prop.name] = before;
      }
      fresh.replaceChildren(fresh.firstChild, make());
      expect((await stage(player)).differences(await stage(fresh)), 'after all').to.equal(0);
    });

    for (const { props: tried, given, prepare, act, fault } of trials)
      it(`does not ignore ${tried.map(([name]) => name).join(', ')}`, async () => {
        await prepare?.();
        const player = await mount('', PLAYER);
        async function run(more) {
          player.innerHTML = OTHER;
          player.seed = 1;
          const element = player.appendChild(make({ ...given, ...more }));
          await player.settled();
          return observe(player, element, await act?.(element, player));
        }
        const plain = await run();
        // Or any prop would seem to have an effect.
        expect((await run()).differsFrom(plain), 'chance to play a part').to.be.false;
        for (const [name, value] of tried) {
          const seen = await run({ [name]: value });
          if (fault)
            expect(
              takeFaults().map(({ code }) => code),
              name,
            ).to.deep.equal([fault]);
          else expect(seen.differsFrom(plain), `${name} to have an effect`).to.be.true;
        }
      });

    it('has default methods that work', async () => {
      const { player, element } = await show();
      const before = element.getBounds();
      const [x, y] = [before.x - element.x, before.y - element.y];
      element.setPosition({ x: 150, y: 120 });
      element.setScale(0.5);
      element.setRotation(180);
      expectBox(
        element.getBounds(),
        [150 - (x + before.width) / 2, 120 - (y + before.height) / 2, before.width / 2, before.height / 2],
        0.1,
      );
      const inked = async () =>
        (await stage(player)).boxOf((pixel) => pixel.some((channel) => channel < 245)) !== undefined;
      expect(await inked()).to.equal(!drawsNothing);
      element.addFilter('brightness', 0);
      expect(await inked()).to.equal(!drawsNothing);
      const faded = element.tween({ opacity: 0 });
      await player.advance(400);
      expect([await faded, await inked()]).to.deep.equal([true, false]);
      element.setOpacity(1);
      element.setVisibility(false);
      expect(await inked()).to.be.false;
    });

    it('releases everything on removal', async () => {
      const player = await mount('', 'width="400" height="300"');
      const { gl } = player.app.renderer;
      const visit = async () => {
        const element = player.appendChild(make());
        await player.advance(100);
        element.remove();
        await player.settled();
      };
      // The first visit fills Pixi's own pools.
      await visit();
      let deleted;
      const made = await countCalls(
        gl,
        'createTexture',
        async () => (deleted = await countCalls(gl, 'deleteTexture', visit)),
      );
      await frame();
      const frames = await countCalls(window, 'requestAnimationFrame', () => delay(60));
      expect([made - deleted, player.app.stage.children.length, frames]).to.deep.equal([0, 0, 0]);
      expect(player.shadowRoot.querySelectorAll('.stand-in')).to.have.length(0);
    });
  });
}
