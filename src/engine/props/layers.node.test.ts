import { expect } from 'chai';
import fc from 'fast-check';
import { compileProp } from './definitions.js';
import { EMPTY, LAYERS, OVERRIDDEN_BY } from './layers.js';
import { PropValues } from './prop-values.js';

const prop = compileProp('size', { default: 7 });

class Values extends PropValues {
  variable = '1';
  applied = 7;
  get style() {
    return { get: () => this.variable };
  }
  report() {}
  apply(_, changed) {
    if (changed) this.applied = this.values.size;
  }
}

const layer = fc.constantFrom(...LAYERS);
const step = fc.oneof(
  fc.tuple(fc.constant('assign'), layer, fc.constantFrom(1, 2, 7, '3px', null, 'junk', 'var(--a)')),
  fc.tuple(fc.constant('clear'), fc.constantFrom(...LAYERS.slice(1))),
  fc.tuple(fc.constant('commit'), fc.constantFrom('tweened', 'held')),
  fc.tuple(fc.constant('restyle'), fc.constantFrom('4', '5')),
);

describe('the layers of a value', () => {
  it('agree with a plain list of layers, whatever is written in whatever order', () => {
    const check = (steps) => {
      const values = new Values({ size: 7 });
      const model = { authored: null };
      const read = (input) => (input === 'var(--a)' ? Number(values.variable) : parseInt(input) || 7);
      for (const [kind, name, input] of steps) {
        if (kind === 'restyle') Object.assign(values, { variable: name }).restyle(false);
        else if (kind === 'assign') {
          values.assign(prop, input, name);
          model[name] = input;
          for (const above of OVERRIDDEN_BY[name] ?? []) delete model[above];
        } else {
          values[kind](prop, name);
          if (kind === 'commit' && name in model) model.live = model[name];
          delete model[name];
        }
        const filled = LAYERS.filter((each) => each in model);
        const shown = read(model[filled.at(-1)]);
        expect([values.values.size, values.applied]).to.deep.equal([shown, shown]);
        expect(LAYERS.filter((each) => values.entryAt(prop, each) !== EMPTY)).to.deep.equal(filled);
        expect(values.valueBeneath(prop, 'live')).to.equal(
          read(model['adapted' in model ? 'adapted' : 'authored']),
        );
        expect(values.writtenValue(prop, null)).to.equal(model.authored ?? undefined);
      }
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 30, size: 'max' }), check), { seed: 1, numRuns: 500 });
  });
});
