import type { ColorMatrix } from 'pixi.js';
import type { FilterEntry } from './read.js';

/** Three rows of three: how much of red, green and blue goes into each channel. */
type Mix = readonly number[];

const IDENTITY: Mix = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const thrice = (row: Mix): Mix => [...row, ...row, ...row];
// The coefficients are those of the CSS Filter Effects specification.
const LUMINANCE = thrice([0.213, 0.715, 0.072]);
const MEAN = thrice([1 / 3, 1 / 3, 1 / 3]);
const SEPIA: Mix = [0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131];
const HUE_TURN: Mix = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072];

const between = (from: Mix, to: Mix, t: number): Mix => from.map((value, i) => value + (to[i] - value) * t);
const scaled = (factor: number): Mix => IDENTITY.map((value) => value * factor);

function toMatrix(mix: Mix, offset = 0): ColorMatrix {
  const row = (start: number): number[] => [...mix.slice(start, start + 3), 0, offset];
  return [...row(0), ...row(3), ...row(6), 0, 0, 0, 1, 0] as unknown as ColorMatrix;
}

/** The matrix of a filter that only recolours, or `undefined` for any other. */
export function colorMatrixOf(entry: FilterEntry): ColorMatrix | undefined {
  const value = entry.value as number;
  const gray = entry.weights === 'equal' ? MEAN : LUMINANCE;
  switch (entry.name) {
    case 'brightness':
      return toMatrix(scaled(value));
    case 'contrast':
      return toMatrix(scaled(value), (1 - value) / 2);
    case 'invert':
      return toMatrix(scaled(1 - 2 * value), value);
    case 'saturate':
      return toMatrix(between(gray, IDENTITY, value));
    case 'grayscale':
      return toMatrix(between(IDENTITY, gray, value));
    case 'sepia':
      return toMatrix(between(IDENTITY, SEPIA, value));
    case 'hue-rotate': {
      const angle = (value * Math.PI) / 180;
      const faded = between(LUMINANCE, IDENTITY, Math.cos(angle));
      return toMatrix(faded.map((part, i) => part + HUE_TURN[i] * Math.sin(angle)));
    }
    default:
      return undefined;
  }
}
