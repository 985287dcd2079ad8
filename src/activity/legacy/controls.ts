import type { Data } from '../template.js';
import { isTruthy, type Fields } from './fields.js';

const ORANGE = 0xff9000;
const BLUE = 0x00c3ff;
const FONT_SIZE = 68;
const FONT = {
  'font-family': 'Luckiest Guy',
  'font-size': FONT_SIZE,
  'font-weight': 'normal',
  'line-box': 'ink',
};

/** The object's position, its own values for the keys of `defaults` and for `others`, and the defaults for the rest. */
function withDefaults(fields: Fields, defaults: Data, ...others: string[]): Data {
  return { ...fields.position, ...defaults, ...fields.pick(...Object.keys(defaults), ...others) };
}

export function translateButton(fields: Fields): Data {
  const defaults = {
    ...FONT,
    text: '',
    'text-color': 0xffffff,
    'background-color': ORANGE,
    'border-radius': 50,
    'padding-top': 8,
    'padding-bottom': 16,
    'padding-left': 68,
    'padding-right': 68,
    'text-shadow-offset': 5,
    'text-shadow-blur': 5,
    'text-shadow-opacity': 0.8,
  };
  return withDefaults(fields, defaults, 'img', 'text-shadow');
}

export function translateCounter(fields: Fields): Data {
  return {
    ...withDefaults(fields, { ...FONT, color: ORANGE }),
    value: fields.number('init-value') ?? 0,
    origin: { x: 0.5, y: 0 },
  };
}

export function translateTimer(fields: Fields): Data {
  const flag = (key: string, fallback: boolean): boolean =>
    key in fields.data ? isTruthy(fields.data[key]) : fallback;
  return {
    ...withDefaults(fields, { ...FONT, time: 0, size: 0, thickness: 60, color: ORANGE }, 'progress-color'),
    'show-minutes': flag('show-minutes', true),
    'show-leading-zero': flag('show-leading-zero', true),
    'show-progress': flag('show-progress', false),
    'colon-offset': 0.15 * (fields.number('font-size') ?? FONT_SIZE) - 5.2,
  };
}

export function translateProgress(fields: Fields): Data {
  const defaults = {
    height: 25,
    value: 0.2,
    'background-color': 0xffffff,
    'foreground-color': BLUE,
    'border-color': 0x8a0f91,
    'border-width': 1,
    'border-radius': 10,
  };
  return withDefaults(fields, defaults, 'width');
}

export function translateSlider(fields: Fields): Data {
  const defaults = { height: 24, step: 0, color: BLUE, fill: 0xffffff, 'border-radius': 10 };
  return withDefaults(fields, defaults, 'width', 'value', 'min-value', 'max-value');
}

export function translateTrafficLight(fields: Fields): Data {
  return { ...fields.position, scale: fields.scale, height: 830 };
}

export function translateSoundBar(fields: Fields): Data {
  // The original rounds each of its 16 cells up, between gaps that add up to 60.
  const side = (key: string): number | undefined => {
    const length = fields.number(key);
    return length && Math.ceil((length - 60) / 16) * 16 + 60;
  };
  return { ...fields.position, width: side('width'), height: side('height') };
}
