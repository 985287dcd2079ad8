import { ImageSource, Matrix, Texture, type FillStyle } from 'pixi.js';
import { destroyTexture } from '../../engine/render/textures.js';
import { blendColors, readColor, toCssColor, type ColorValue } from '../../engine/values/color.js';
import { readCall, splitOutsideParentheses, words } from '../../engine/values/css-text.js';
import {
  ANGLE_UNITS,
  FRACTION_UNITS,
  readNumber,
  readOrigin,
  type Box,
  type Point,
} from '../../engine/values/numbers.js';
import type { ValueType } from '../../engine/values/types.js';

/** A colour, or the text of a CSS `linear-gradient()` or `radial-gradient()`. */
export type Paint = ColorValue;

interface Gradient {
  stops: { color: ColorValue; offset: number }[];
  /** Linear: degrees clockwise from up, or the side or corner to head for. */
  direction?: number | Point;
  /** Radial. */
  centre?: Point;
  isCircle?: boolean;
}

const RAMP_SIZE = 256;
const isGradient = (paint: unknown): paint is string =>
  typeof paint === 'string' && /gradient\(/i.test(paint);

function readStops(pieces: string[]): Gradient['stops'] | undefined {
  const stops: Gradient['stops'] = [];
  for (const [colorText, ...places] of pieces.map(words)) {
    const color = readColor(colorText);
    const offsets = places.map((place) => readNumber(place, FRACTION_UNITS));
    if (color === undefined || offsets.includes(undefined)) return undefined;
    for (const offset of offsets.length ? offsets : [NaN]) stops.push({ color, offset: offset! });
  }
  if (stops.length < 2) return undefined;
  stops[0].offset ||= 0;
  if (Number.isNaN(stops.at(-1)!.offset)) stops.at(-1)!.offset = 1;
  // Stops without a place share the gap evenly, and none may come before the one ahead of it.
  for (let i = 1; i < stops.length; i++) {
    const next = stops.findIndex((stop, j) => j >= i && !Number.isNaN(stop.offset));
    const before = stops[i - 1].offset;
    stops[i].offset = Math.max(before, before + (stops[next].offset - before) / (next - i + 1));
  }
  return stops;
}

function readGradient(text: string): Gradient | undefined {
  const call = readCall(text.toLowerCase());
  const pieces = splitOutsideParentheses(call?.body ?? '', /,/);
  const head = /^(to |at |circle|ellipse|[-+.\d]+(deg|rad|grad|turn|°)?$)/.test(pieces[0] ?? '')
    ? pieces.shift()!
    : '';
  const stops = readStops(pieces);
  if (stops && call?.name === 'linear-gradient') {
    const direction = head.startsWith('to ')
      ? readOrigin(head.slice(3))
      : readNumber(head || 180, ANGLE_UNITS);
    return direction === undefined ? undefined : { stops, direction };
  }
  const shape = /^(circle|ellipse)?\s*(?:at (.+))?$/.exec(head);
  const centre = shape ? readOrigin(shape[2] ?? 'center') : undefined;
  return stops && centre && call?.name === 'radial-gradient'
    ? { stops, centre, isCircle: shape![1] === 'circle' }
    : undefined;
}

export const paint: ValueType<Paint> = {
  read: (input) => (isGradient(input) ? readGradient(input) && input.trim() : readColor(input)),
  expects: 'a colour or gradient. Try "tomato", "#ff9000" or "linear-gradient(90deg, gold, tomato)"',
  blend: (from, to, t) =>
    isGradient(from) || isGradient(to) ? (t < 1 ? from : to) : blendColors(from, to, t),
};

function drawRamp({ stops, centre }: Gradient): Texture {
  const size = { width: RAMP_SIZE, height: centre ? RAMP_SIZE : 1 };
  const canvas = Object.assign(document.createElement('canvas'), size);
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  const half = RAMP_SIZE / 2;
  const ramp = centre
    ? context.createRadialGradient(half, half, 0, half, half, half)
    : context.createLinearGradient(0, 0, RAMP_SIZE, 0);
  // A canvas fades through grey on the way to `transparent`; steps blended as in CSS do not.
  stops.slice(1).forEach((stop, i) => {
    for (let t = 0; t <= 1; t += 1 / 16) {
      const offset = stops[i].offset + (stop.offset - stops[i].offset) * t;
      ramp.addColorStop(
        Math.max(0, Math.min(1, offset)),
        toCssColor(blendColors(stops[i].color, stop.color, t)),
      );
    }
  });
  context.fillStyle = ramp;
  context.fillRect(0, 0, size.width, size.height);
  return new Texture({ source: new ImageSource({ resource: canvas, addressMode: 'mirror-repeat' }) });
}

/** Lays the ramp over a box as CSS would. */
function placeRamp({ direction, centre, isCircle }: Gradient, { x, y, width, height }: Box): Matrix {
  const matrix = new Matrix()
    .translate(-RAMP_SIZE / 2, centre ? -RAMP_SIZE / 2 : 0)
    .scale(1 / RAMP_SIZE, 1 / RAMP_SIZE);
  if (centre) {
    const reach = [Math.max(centre.x, 1 - centre.x) * width, Math.max(centre.y, 1 - centre.y) * height];
    const [radiusX, radiusY] = reach.map((side) => (isCircle ? Math.hypot(...reach) : side * Math.SQRT2));
    return matrix.scale(2 * radiusX, 2 * radiusY).translate(x + centre.x * width, y + centre.y * height);
  }
  const angle =
    typeof direction === 'number'
      ? (direction * Math.PI) / 180
      : Math.atan2((direction!.x - 0.5) * height, (0.5 - direction!.y) * width);
  const length = Math.abs(width * Math.sin(angle)) + Math.abs(height * Math.cos(angle));
  return matrix
    .scale(length, RAMP_SIZE * RAMP_SIZE)
    .rotate(angle - Math.PI / 2)
    .translate(x + width / 2, y + height / 2);
}

const ramps = new Map<string, { gradient: Gradient; texture: Texture; users: number }>();

/** Turns one object's paint into a Pixi fill. Objects with the same gradient share its texture. */
export class Painter {
  #held: string | undefined;

  fillFor(value: Paint, box: Box): FillStyle {
    if (value !== this.#held) this.release();
    if (!isGradient(value)) return { color: value };
    if (!ramps.has(value)) {
      const gradient = readGradient(value)!;
      ramps.set(value, { gradient, texture: drawRamp(gradient), users: 0 });
    }
    const ramp = ramps.get(value)!;
    if (!this.#held) ramp.users++;
    this.#held = value;
    return { texture: ramp.texture, matrix: placeRamp(ramp.gradient, box), textureSpace: 'global' };
  }

  release(): void {
    const ramp = ramps.get(this.#held!);
    if (ramp && --ramp.users === 0) {
      destroyTexture(ramp.texture);
      ramps.delete(this.#held!);
    }
    this.#held = undefined;
  }
}
