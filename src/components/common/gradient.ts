// CSS gradients: reading one, and where it lies on a box.
import { blendColors, readColor, toCssColor, type ColorValue } from '../../engine/values/color.js';
import { readCall, splitOutsideParentheses, words } from '../../engine/values/css-text.js';
import type { Size } from '../../engine/render/fit.js';
import {
  ANGLE_UNITS,
  FRACTION_UNITS,
  readNumber,
  readOrigin,
  spreadPlaces,
  type Point,
} from '../../engine/values/numbers.js';

/** A `color` of `undefined` is a hint: the place at which its neighbours are half mixed. */
interface Stop {
  text: string;
  color: ColorValue | undefined;
  place: string | undefined;
}

export interface Gradient {
  kind: string;
  repeats: boolean;
  /** The colour space, unless that is plain sRGB. */
  space: string | undefined;
  /** The words of its direction, or of its shape and size; and those after `at`. */
  form: string[];
  at: string[];
  stops: Stop[];
}

const HEAD = /^((to|at|in|from) |circle|ellipse|closest|farthest|[-+.\d]+(%|px|deg|g?rad|turn|°)?( |$))/;
const SPACE = /\bin \S+( \w+ hue)?/;

/** A length as a share of `whole`. A bare number is a share already. */
const shareOf = (text: string, whole: number): number | undefined =>
  text.endsWith('px') ? readNumber(text)! / (whole || 1) : readNumber(text, FRACTION_UNITS);

export function readGradient(text: string): Gradient | undefined {
  const call = readCall(text.toLowerCase().replace(/\s+/g, ' '));
  const [, repeats, kind] = /^(repeating-)?(linear|radial|conic)-gradient$/.exec(call?.name ?? '') ?? [];
  const pieces = splitOutsideParentheses(call?.body ?? '', /,/);
  const hasHead = HEAD.test(pieces[0] ?? '') && !/^\d{6}/.test(pieces[0]);
  const head = hasHead ? pieces.shift()! : '';
  const stops = pieces.map(words).flatMap(([first = '', ...places]): Stop[] => {
    const isHint = !places.length && /^[-+.\d]+(%|px|deg|turn)$/.test(first);
    const stop = { text: first, color: isHint ? undefined : (readColor(first) ?? NaN) };
    return (isHint ? [first] : places.length ? places : [undefined]).map((place) => ({ ...stop, place }));
  });
  const isModern = stops.some((stop) => /^(ok)?l(ab|ch)\(|^color/.test(stop.text));
  const [form, at = ''] = head.replace(SPACE, '').split(/\bat /);
  const space = SPACE.exec(head)?.[0] ?? (isModern ? 'in oklab' : undefined);
  const gradient = { kind, repeats: Boolean(repeats), space, form: words(form), at: words(at), stops };
  const hasEnds = stops.length > 1 && stops[0].color !== undefined && stops.at(-1)!.color !== undefined;
  if (!kind || !hasEnds || stops.some(({ color }) => Number.isNaN(color))) return undefined;
  const { centre, radius, angle, places } = layOutGradient(gradient, { width: 100, height: 100 });
  return Number.isFinite(centre.x + centre.y + radius.x + radius.y + angle + places.reduce((a, b) => a + b))
    ? gradient
    : undefined;
}

function centreOf(at: string[], { width, height }: Size): Point {
  const [x = 'center', y = 'center'] =
    /top|bottom/.test(at[0]) || /left|right/.test(at[1]) ? [at[1], at[0]] : at;
  const along = (word: string, axis: 'x' | 'y', whole: number): number =>
    at.length > 2
      ? NaN
      : whole * ((/^[a-z]/.test(word) ? readOrigin(word)?.[axis] : shareOf(word, whole)) ?? NaN);
  return { x: along(x, 'x', width), y: along(y, 'y', height) };
}

function radiusOf(form: string[], { x, y }: Point, { width, height }: Size): Point {
  const [across, down] = form.filter(
    (word) => !/^(circle|ellipse|(close|farthe)st-(side|corner))$/.test(word),
  );
  const length = (word: string, whole: number): number =>
    /^[\d.]+$/.test(word) ? +word : (shareOf(word, whole) ?? NaN) * whole;
  if (across) return { x: length(across, width), y: down ? length(down, height) : length(across, width) };
  const extent = form.join();
  const pick = extent.includes('closest') ? Math.min : Math.max;
  const sides = [pick(Math.abs(x), Math.abs(width - x)), pick(Math.abs(y), Math.abs(height - y))];
  const isSide = extent.includes('side');
  const [radiusX, radiusY] = sides.map((side) =>
    extent.includes('circle') ? (isSide ? pick : Math.hypot)(...sides) : side * (isSide ? 1 : Math.SQRT2),
  );
  return { x: radiusX, y: radiusY };
}

/** `radius` is the length that the places of the stops are shares of. `angle` is in radians, clockwise from up. */
export function layOutGradient(
  { kind, form, at, stops }: Gradient,
  box: Size,
): { centre: Point; radius: Point; angle: number; places: number[] } {
  const { width, height } = box;
  const centre = centreOf(at, box);
  const corner = form[0] === 'to' && readOrigin(form.slice(1).join(' '));
  const degrees =
    kind === 'radial' ? 0 : readNumber(form.at(-1) ?? (kind === 'linear' ? 180 : 0), ANGLE_UNITS);
  const angle = corner
    ? Math.atan2((corner.x - 0.5) * height, (0.5 - corner.y) * width)
    : ((degrees ?? NaN) * Math.PI) / 180;
  const length =
    kind === 'conic' ? 1 : Math.abs(width * Math.sin(angle)) + Math.abs(height * Math.cos(angle));
  const radius = kind === 'radial' ? radiusOf(form, centre, box) : { x: length, y: length };
  const placeOf = (place: string): number =>
    shareOf(place, radius.x) ?? (kind === 'conic' ? readNumber(place, ANGLE_UNITS)! / 360 : NaN);
  const given = stops.map(({ place }) => (place === undefined ? undefined : placeOf(place)));
  return { centre, radius, angle, places: spreadPlaces(given) };
}

/** The colour at a place, with the stops at `places`. */
export function colorAt({ stops, repeats, space }: Gradient, places: number[], place: number): string {
  const period = places.at(-1)! - places[0];
  if (repeats && period) place -= Math.floor((place - places[0]) / period) * period;
  const isColor = (stop: Stop): boolean => stop.color !== undefined;
  const from = Math.max(
    0,
    stops.findLastIndex((stop, i) => isColor(stop) && places[i] <= place),
  );
  const to = Math.max(
    from,
    stops.findIndex((stop, i) => isColor(stop) && i > from),
  );
  const partOf = (at: number): number => Math.max(0, (at - places[from]) / (places[to] - places[from]) || 0);
  const share =
    to === from
      ? 0
      : Math.min(
          1,
          partOf(place) ** (to - from > 1 ? Math.log(0.5) / Math.log(partOf(places[from + 1])) : 1),
        ) || 0;
  const [a, b] = [stops[from], stops[to]];
  // The browser knows the other colour spaces.
  const mixed = space && readColor(`color-mix(${space}, ${a.text}, ${b.text} ${(share * 100).toFixed(1)}%)`);
  return toCssColor(mixed ?? blendColors(a.color!, b.color!, share));
}
