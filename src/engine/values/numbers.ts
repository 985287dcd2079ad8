import { words } from './css-text.js';

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

/** Each unit that a number may carry, and the factor that it stands for. */
type Units = Readonly<Record<string, number>>;

export const LENGTH_UNITS: Units = { px: 1 };
export const FRACTION_UNITS: Units = { '%': 0.01 };
export const ANGLE_UNITS: Units = { deg: 1, '°': 1, rad: 180 / Math.PI, turn: 360, grad: 0.9 };
export const TIME_UNITS: Units = { ms: 1, s: 1000 };

export function readNumber(input: unknown, units: Units = LENGTH_UNITS): number | undefined {
  if (typeof input === 'number') return Number.isFinite(input) ? input : undefined;
  if (typeof input !== 'string') return undefined;
  const plain = Number(input);
  if (Number.isFinite(plain)) return plain !== 0 || input.trim() ? plain : undefined;

  const match = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)\s*([a-z%°]*)$/.exec(
    input.trim().toLowerCase().replace('−', '-'),
  );
  if (!match || (match[2] && !Object.hasOwn(units, match[2]))) return undefined;
  // Dividing keeps "7%" at exactly 0.07.
  return readNumber(match[2] === '%' ? Number(match[1]) / 100 : Number(match[1]) * (units[match[2]] ?? 1));
}

/** Parses text that looks like a JSON list or map, and passes anything else through. */
export function unwrapJson(input: unknown): unknown {
  if (typeof input !== 'string' || !/^\s*[[{]/.test(input)) return input;
  try {
    return JSON.parse(input);
  } catch {
    return input;
  }
}

export function isRecord(input: unknown): input is Record<string, unknown> {
  return typeof input === 'object' && input !== null && !Array.isArray(input);
}

/** The items of an array, of a JSON array or of text such as `"1, 2 3"`; a lone value is one item. */
export function listItems(input: unknown): unknown[] {
  const value = unwrapJson(input);
  return Array.isArray(value) ? value : typeof value === 'string' ? words(value) : [value];
}

/** All the values, or `undefined` if any could not be read. */
export function allRead<T>(values: (T | undefined)[]): T[] | undefined {
  return values.includes(undefined) ? undefined : (values as T[]);
}

export function readNumbers(input: unknown, units?: Units): number[] | undefined {
  return allRead(listItems(input).map((item) => readNumber(item, units)));
}

/** Fills in the places of stops as CSS does: from 0 to 1, never backwards, and evenly between those that are given. */
export function spreadPlaces(given: (number | undefined)[]): number[] {
  const places = [given[0] ?? 0];
  given.forEach((place, i) => {
    if (!i || (place === undefined && i < given.length - 1)) return;
    const [from, count] = [places.at(-1)!, i + 1 - places.length];
    for (let step = 1; step <= count; step++)
      places.push(from + (Math.max(0, (place ?? 1) - from) * step) / count);
  });
  return places;
}

/** Reads `2`, `"2 3"`, `[2, 3]` or `{x, y}`. An axis that is left out comes from `fallback`. */
export function readPoint(input: unknown, fallback: Point, units?: Units): Point | undefined {
  const value = unwrapJson(input);
  if (isRecord(value) && value.x == null && value.y == null) return undefined;
  const axes = readNumbers(isRecord(value) ? [value.x ?? fallback.x, value.y ?? fallback.y] : value, units);
  if (!axes?.length || axes.length > 2) return undefined;
  return Object.freeze({ x: axes[0], y: axes[1] ?? axes[0] });
}

/** Reads `"width height"`, `"x y width height"` or `{x, y, width, height}`. */
export function readBox(input: unknown): Box | undefined {
  const value = unwrapJson(input);
  const sides = readNumbers(
    isRecord(value) ? [value.x ?? 0, value.y ?? 0, value.width ?? 0, value.height ?? 0] : value,
  );
  if (sides?.length === 2) sides.unshift(0, 0);
  if (sides?.length !== 4 || sides[2] < 0 || sides[3] < 0) return undefined;
  const [x, y, width, height] = sides;
  return Object.freeze({ x, y, width, height });
}

const EDGES: Record<string, Partial<Point>> = {
  left: { x: 0 },
  right: { x: 1 },
  top: { y: 0 },
  bottom: { y: 1 },
  center: {},
  centre: {},
  middle: {},
};

/** Reads a place in a box as two fractions: `center`, `left-top`, `"0.5 1"`, `"50% 100%"`. */
export function readOrigin(input: unknown): Point | undefined {
  const value = unwrapJson(input);
  const text = isRecord(value) ? value.type : value;
  const names =
    typeof text === 'string'
      ? text
          .trim()
          .toLowerCase()
          .split(/[-\s]+/)
      : [];
  if (!names.length || !names.every((name) => Object.hasOwn(EDGES, name))) {
    return readPoint(value, { x: 0, y: 0 }, FRACTION_UNITS);
  }
  const [first, second = {}] = names.map((name) => EDGES[name]);
  const repeatsAxis = Object.keys(first).some((axis) => axis in second);
  if (names.length > 2 || repeatsAxis) return undefined;
  return Object.freeze({ x: 0.5, y: 0.5, ...first, ...second });
}
