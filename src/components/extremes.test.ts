// No number, however wild, may freeze the page or throw.
import fc from 'fast-check';
import { BUILT_INS, create, expect, mount, takeFaults } from '../../test/support/index.js';
import { SAMPLES } from '../../test/support/samples.js';
import '../diagram.js';
import '../spine.js';
import { getComponent, isCommonProp } from '../engine/scene/registry.js';

const WILD = [1e300, 999_999_999, -999_999_999, 1e-9, 0, ''];
/** Far above what any case takes, and far below a freeze. */
const CAP = 5000;

/** The ways in which a prop may take a number. */
const formsOf = (number) =>
  number === ''
    ? ['']
    : [
        number,
        `${number} ${number}`,
        `0 0 ${number} ${number}`,
        `M0 0L${number} 9Q0 ${number} 9 9`,
        `blur(${number})`,
      ];

const inputFor = (prop, number) =>
  formsOf(number).find(
    (form) =>
      prop.type.read(form) !== undefined &&
      (form === '' || !prop.type.verbatim || /data|path/.test(prop.name) === /^M/.test(form)),
  );

async function survive(player, { type, tagName }, props) {
  const { base = {}, inside = '' } = SAMPLES[type] ?? {};
  const began = performance.now();
  const element = player.appendChild(Object.assign(create(tagName, { innerHTML: inside }), base, props));
  await player.settled();
  void Promise.resolve((element.play ?? element.start ?? element.burst)?.call?.(element)).catch(
    () => undefined,
  );
  await player.advance(50);
  element.getBounds();
  element.remove();
  const label = `<${tagName}> with ${JSON.stringify(props)}`;
  expect(
    takeFaults().filter(({ code }) => code === 'component'),
    label,
  ).to.deep.equal([]);
  expect(performance.now() - began, label).to.be.below(CAP);
}

describe('huge, negative, zero and empty values', () => {
  for (const component of [...BUILT_INS, ...['node', 'link', 'viewport'].map(getComponent)]) {
    const props = [...component.props.values()].filter(
      ({ name, definition }) => !/^(url|image)$/.test(definition.type) && name !== 'name',
    );
    const valuesOf = (list, numberOf) =>
      Object.fromEntries(
        list
          .map((prop, i) => [prop.name, inputFor(prop, numberOf(i))])
          .filter(([, input]) => input !== undefined),
      );

    it(`leave <${component.tagName}> alive`, async function () {
      this.timeout(120_000);
      const player = await mount(
        '<scene-rect id="other" width="1"></scene-rect>',
        'width="40" height="40" paused muted',
      );
      const own = props.filter(({ name }) => !isCommonProp(name));
      // Each prop gets each value beside the others, and the huge one alone too, since one may hide another.
      for (const number of WILD)
        for (const list of [own, props])
          await survive(
            player,
            component,
            valuesOf(list, () => number),
          );
      for (const prop of [...own, component.props.get('scale')]) {
        const alone = valuesOf([prop], () => 999_999_999);
        if (Object.keys(alone).length) await survive(player, component, alone);
      }
      const mixes = fc.array(fc.constantFrom(...WILD, 40, 40), {
        minLength: own.length,
        maxLength: own.length,
      });
      for (const mix of fc.sample(mixes, { seed: 16, numRuns: 4 }))
        await survive(
          player,
          component,
          valuesOf(own, (i) => mix[i]),
        );
    });
  }
});
