import fc from 'fast-check';
import { expect } from '../../../test/support/index.js';
import { borderRadius } from '../../components/common/rounded-box.js';
import { paint } from '../../components/common/paint.js';
import { commonProps } from '../props/common-props.js';
import { readColor, toCssColor } from './color.js';
import { readNumber, readOrigin } from './numbers.js';
import { valueTypes } from './types.js';

const SEEDED = { seed: 20261224, numRuns: 300 };
const spaces = fc.constantFrom('', ' ', '\t', '\n  ');

describe('reading values', () => {
  it('reads any number back, with spaces and px', () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(finite, spaces, fc.constantFrom('', 'px', ' PX'), (value, gap, unit) => {
        return readNumber(`${gap}${value}${unit}${gap}`) === value;
      }),
      SEEDED,
    );
  });

  it('refuses what is not a number', () => {
    for (const text of ['', ' ', 'px', '1,5', '12em', '1 2', 'NaN', 'Infinity', '1e999', NaN, {}, [], true]) {
      expect(readNumber(text), String(text)).to.be.undefined;
    }
  });

  it('reads every spelling of a colour as the same number', () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 0xffffff }), (rgb) => {
        const hex = rgb.toString(16).padStart(6, '0');
        const channels = [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
        const spellings = [
          rgb,
          // Six digits are hex.
          `${rgb}`.length === 6 ? `0${rgb}` : `${rgb}`,
          hex,
          `#${hex}`,
          ` 0X${hex.toUpperCase()} `,
          `rgb(${channels})`,
          `RGB(${channels.join(' ')} / 100%)`,
        ];
        return spellings.every((spelling) => readColor(spelling) === rgb);
      }),
      SEEDED,
    );
  });

  it('reads names, modern colour spaces and transparency', () => {
    expect(readColor('RebeccaPurple')).to.equal(0x663399);
    expect(readColor('hsl(120 100% 50%)')).to.equal(0x00ff00);
    expect(toCssColor(readColor('oklch(0.628 0.2577 29.23)'))).to.equal('#ff0000');
    expect(readColor('rgba(255, 0, 0, 0.5)')).to.equal('#ff000080');
    expect(readColor('transparent')).to.equal('#00000000');
    for (const bad of ['reddish', '#12', -1, 0x1000000, 0.5]) expect(readColor(bad)).to.be.undefined;
  });

  it('reads an origin in either order of words', () => {
    for (const text of [
      'center-bottom',
      'bottom',
      'Bottom Center',
      '0.5 1',
      '50%, 100%',
      { type: 'center-bottom' },
    ]) {
      expect(readOrigin(text)).to.deep.equal({ x: 0.5, y: 1 });
    }
    expect(readOrigin('left-right')).to.be.undefined;
  });

  it('never throws, and reads its own results unchanged', () => {
    const types = [
      ...Object.values(valueTypes),
      borderRadius,
      paint,
      commonProps.filters.type,
      commonProps.origin.type,
      commonProps.scale.type,
    ];
    const pieces = fc.constantFrom(
      ...'( ) , [ ] { } 1 -2 .5 % px red blur glow linear-gradient radial-gradient to at left "x": deg'.split(
        ' ',
      ),
      ' ',
    );
    const input = fc.oneof(
      fc.jsonValue(),
      fc.array(pieces).map((parts) => parts.join('')),
    );
    fc.assert(
      fc.property(input, (raw) => {
        for (const type of types) {
          const value = type.read(raw);
          if (value !== undefined && type !== valueTypes.json) expect(type.read(value)).to.deep.equal(value);
        }
      }),
      SEEDED,
    );
  });
});
