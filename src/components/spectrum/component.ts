import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { readNumber } from '../../engine/values/numbers.js';
import type { ValueType } from '../../engine/values/types.js';
import { source } from '../common/listening/source-prop.js';
import { paint } from '../common/paint.js';
import { SpectrumWrapper } from './wrapper.js';

export const componentType = 'spectrum';
export const description = 'The live frequencies or waveform of a sound.';
export const wrapperClass = SpectrumWrapper;

const powerOfTwo: ValueType<number> = {
  read(input) {
    const size = readNumber(input)!;
    return Math.log2(size) % 1 === 0 ? size : undefined;
  },
  expects: 'a power of two',
};

export const defaultProps = {
  source,
  mode: { values: ['bars', 'radial', 'waveform'], default: 'bars', description: 'How the sound is drawn.' },
  width: { default: 284, min: 0, description: 'In scene units.' },
  height: { default: 172, min: 0, description: 'In scene units.' },
  fill: {
    type: paint,
    default: 'linear-gradient(90deg, #ec96bd, #90268e)',
    description: 'A colour or gradient, across all bars. In `radial` mode it is bent with them.',
  },
  bars: { default: 48, min: 1, max: 1024, description: 'How many bands there are.' },
  peakHold: { default: false, description: 'Marks the recent peak of each bar.' },
  frequencyScale: {
    values: ['logarithmic', 'linear'],
    default: 'logarithmic',
    description: 'Whether each octave or each hertz gets the same room.',
  },
  minFrequency: { default: 40, min: 0, description: 'Where the first band begins, in Hz.' },
  maxFrequency: { default: 16_000, min: 0, description: 'Where the last band ends, in Hz.' },
  fftSize: {
    type: powerOfTwo,
    default: 1024,
    min: 32,
    max: 32_768,
    description: 'Samples in each measurement, a power of two. More is finer and slower to react.',
  },
  smoothing: {
    default: 0.7,
    min: 0,
    max: 1,
    description: 'How much of the last measurement stays in the next.',
  },
} as const satisfies PropDefinitions;

export type SpectrumProps = CreateProps<typeof defaultProps>;

export function create(props: SpectrumProps, context: ComponentContext): SpectrumWrapper {
  return new SpectrumWrapper(props, context);
}
