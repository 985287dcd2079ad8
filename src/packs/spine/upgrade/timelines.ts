import { rename, splitMixes, valuesOf, type Json } from './json.js';

/** The numbers that a key sets, in the order in which the runtime reads their curves. */
type Channels = (key: Json) => number[];

const fields =
  (defaults: Record<string, number>): Channels =>
  (key) =>
    Object.entries(defaults).map(([name, fallback]) => key[name] ?? fallback);

const bytesOf = (hex: string, count: number): number[] =>
  Array.from({ length: count }, (_, i) => parseInt(hex.slice(i * 2, i * 2 + 2) || 'ff', 16) / 255);

const VALUE = fields({ value: 0 });
const PATH_MIXES = { mixRotate: 1, mixX: 1, mixY: 1 };
const TRANSFORM_MIXES = { ...PATH_MIXES, mixScaleX: 1, mixScaleY: 1, mixShearY: 1 };

/** A curve was one easing in the unit square. It is now one for each channel, in seconds and values. */
function upgradeCurves(keys: Json[] | undefined, channelsOf: Channels): void {
  keys?.forEach((key, i) => {
    const { curve, c2 = 0, c3 = 1, c4 = 1, time = 0 } = key;
    const next = keys[i + 1];
    if (curve === 'stepped') return;
    const handles = typeof curve === 'number' ? [curve, c2, c3, c4] : curve;
    delete key.curve;
    if (!next || !Array.isArray(handles)) return;
    const [x1, y1, x2, y2] = handles;
    const span = (next.time ?? 0) - time;
    const ends = channelsOf(next);
    key.curve = channelsOf(key).flatMap((from, channel) => {
      const rise = ends[channel] - from;
      return [time + x1 * span, from + y1 * rise, time + x2 * span, from + y2 * rise];
    });
  });
}

/** A bone took the short way from one angle to the next. It now turns by their difference. */
function unwindAngles(keys: Json[] = []): void {
  let previous = 0;
  for (const key of keys) {
    const turn = (key.angle ?? 0) - previous;
    previous = key.value = previous + turn - 360 * Math.ceil(turn / 360 - 0.5);
  }
}

function upgradeBone(timelines: Json): void {
  unwindAngles(timelines.rotate);
  upgradeCurves(timelines.rotate, VALUE);
  upgradeCurves(timelines.translate, fields({ x: 0, y: 0 }));
  upgradeCurves(timelines.shear, fields({ x: 0, y: 0 }));
  upgradeCurves(timelines.scale, fields({ x: 1, y: 1 }));
}

function upgradeSlot(timelines: Json): void {
  rename(timelines, 'color', 'rgba');
  rename(timelines, 'twoColor', 'rgba2');
  upgradeCurves(timelines.rgba, (key) => bytesOf(key.color, 4));
  upgradeCurves(timelines.rgba2, (key) => [...bytesOf(key.light, 4), ...bytesOf(key.dark, 3)]);
}

function upgradePath(timelines: Json): void {
  for (const name of ['position', 'spacing']) {
    for (const key of timelines[name] ?? []) rename(key, name, 'value');
    upgradeCurves(timelines[name], VALUE);
  }
  timelines.mix?.forEach(splitMixes);
  upgradeCurves(timelines.mix, fields(PATH_MIXES));
}

/** Rewrites a clip from before 4.0 as 4.0 has it. */
export function upgradeTimelines(clip: Json): void {
  rename(clip, 'draworder', 'drawOrder');
  rename(clip, 'ffd', 'deform');
  rename(clip, 'paths', 'path');
  valuesOf(clip.bones).forEach(upgradeBone);
  valuesOf(clip.slots).forEach(upgradeSlot);
  valuesOf(clip.path).forEach(upgradePath);
  for (const keys of valuesOf(clip.ik)) upgradeCurves(keys, fields({ mix: 1, softness: 0 }));
  for (const keys of valuesOf(clip.transform)) {
    keys.forEach(splitMixes);
    upgradeCurves(keys, fields(TRANSFORM_MIXES));
  }
  // A deform's curve runs from 0 to 1 between any two keys, as their indices do.
  for (const keys of valuesOf(clip.deform).flatMap(valuesOf).flatMap(valuesOf)) {
    upgradeCurves(keys, (key) => [keys.indexOf(key)]);
    keys.forEach(({ curve }: Json, i: number) => {
      if (Array.isArray(curve)) [curve[1], curve[3]] = [curve[1] - i, curve[3] - i];
    });
  }
}

/** Since 4.1, a deform is one of an attachment's timelines. */
export function nestDeforms(clip: Json): void {
  for (const slot of valuesOf(clip.deform).flatMap(valuesOf)) {
    for (const name of Object.keys(slot)) slot[name] = { deform: slot[name] };
  }
  rename(clip, 'deform', 'attachments');
}
