// Values that CSS also has must mean what they mean to the browser.
import fc from 'fast-check';
import { expect, insert, mount, screen, stage } from '../../../test/support/index.js';
import { readEasing } from '../time/easing.js';
import { readColor } from './color.js';
import { isPathData } from './path.js';

const percent = fc.integer({ min: 0, max: 100 }).map((share) => `${share}%`);
const length = fc.oneof(
  percent,
  fc.integer({ min: 0, max: 60 }).map((pixels) => `${pixels}px`),
);
const some = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((words) => words.join(' ').trim());
const maybe = (part) => fc.oneof(fc.constant(''), part);

describe('a gradient', () => {
  it('is what the browser paints', async () => {
    const color = some(
      'red',
      '#0af',
      'gold',
      'transparent',
      'rgb(0 90 30 / 60%)',
      'oklch(60% 0.1 200)',
      'lab(70 20 -30)',
    );
    const stops = (unit) =>
      fc
        .tuple(
          color,
          maybe(fc.constant(`${unit(30)},`)),
          joined(color, maybe(fc.constant(unit(55)))),
          joined(color, maybe(fc.constant(unit(90)))),
        )
        .map(([a, hint, b, c]) => `${a}, ${hint} ${b}, ${c}`);
    const shares = stops((share) => `${share}%`);
    const at = maybe(
      joined(fc.constant('at'), fc.oneof(joined(length, length), some('top', 'left 30%', 'bottom right'))),
    );
    const space = maybe(some('in oklab', 'in srgb-linear', 'in srgb'));
    const call = (name, head, list) =>
      fc
        .tuple(joined(head, space), list)
        .map(([first, rest]) => `${name}-gradient(${first && `${first},`} ${rest})`);
    const size = some(
      '',
      'circle',
      'farthest-side',
      'circle farthest-side',
      '50% 50%',
      '30px 20px',
      'circle 25px',
    );
    const direction = some('', '33deg', '0.6turn', 'to left', 'to top right');
    const gradients = fc.oneof(
      call(
        'linear',
        direction,
        fc.oneof(
          shares,
          stops((share) => `${share / 2}px`),
        ),
      ),
      call('radial', joined(size, at), shares),
      call(
        'conic',
        joined(some('', 'from 70deg'), at),
        stops((share) => `${share * 3.6}deg`),
      ),
      call('repeating-linear', direction, fc.constant('red, blue 12px, red 30px')),
    );
    const texts = [
      'radial-gradient(50% 50% at 50% 50%, red, blue)',
      'radial-gradient(closest-side, red, blue)',
      'linear-gradient(red -50%, blue 150%)',
      // Chromium mixes around a hint in sRGB unless a space is named, where CSS asks for Oklab.
      ...fc.sample(
        gradients.filter(
          (text) => / in |\(in /.test(text) || !/(lch|lab)\(/.test(text) || !/, [\d.]+(%|px|deg),/.test(text),
        ),
        { seed: 16, numRuns: 57 },
      ),
    ];
    const place = (i) => [(i % 10) * 64, Math.floor(i / 10) * 44];
    const page = insert(
      `<div style="position: relative; width: 640px; height: 264px; background: white">${texts.map((text, i) => `<div style="position: absolute; left: ${place(i)[0]}px; top: ${place(i)[1]}px; width: 60px; height: 40px; background: ${text}"></div>`).join('')}</div>`,
    );
    const wanted = await screen(page.firstChild);
    const player = await mount(
      texts
        .map(
          (text, i) =>
            `<scene-rect x="${place(i)[0]}" y="${place(i)[1]}" width="60" height="40" fill="${text}"></scene-rect>`,
        )
        .join(''),
      'width="640" height="264"',
    );
    const found = await stage(player);
    const misses = texts.flatMap((text, i) => {
      let wrong = 0;
      for (let y = place(i)[1]; y < place(i)[1] + 40; y++)
        for (let x = place(i)[0]; x < place(i)[0] + 60; x++) wrong += !found.is(x, y, wanted.at(x, y), 12);
      // A hard edge may fall on either side of a pixel.
      return wrong < 80 ? [] : text;
    });
    expect(misses).to.deep.equal([]);
  });
});

describe('an easing', () => {
  it('is what the browser animates by', () => {
    const value = fc.integer({ min: -20, max: 120 }).map((number) => number / 100);
    const share = fc.integer({ min: 0, max: 100 }).map((number) => number / 100);
    const easings = fc.oneof(
      fc
        .array(joined(value, maybe(percent), maybe(percent)), { minLength: 2, maxLength: 5 })
        .map((points) => `linear(${points})`),
      fc.tuple(share, value, share, value).map((points) => `cubic-bezier(${points})`),
      fc
        .tuple(fc.integer({ min: 2, max: 6 }), some('start', 'end', 'jump-both', 'jump-none'))
        .map((parts) => `steps(${parts})`),
    );
    fc.assert(
      fc.property(easings, fc.integer({ min: 0, max: 98 }), (easing, step) => {
        const animation = new Animation(new KeyframeEffect(null, [], { duration: 100, easing }));
        animation.currentTime = step + 0.37;
        expect(readEasing(easing)(animation.currentTime / 100), easing).to.be.closeTo(
          animation.effect.getComputedTiming().progress,
          0.005,
        );
      }),
      { seed: 16, numRuns: 1000, includeErrorInReport: true },
    );
  });
});

describe('values as people type them', () => {
  it('read six digits as hex, and other digits as a number', () => {
    expect(['008000', '333333', '255', '16711680', 333333].map(readColor)).to.deep.equal([
      0x8000, 0x333333, 255, 0xff0000, 333333,
    ]);
  });

  it('take a comma before a path command', () => {
    expect(['M0 0, L10 10', 'M0,0\nL10,10z', 'M0 0 L10'].map(isPathData)).to.deep.equal([true, true, false]);
  });
});
