// Checks that a value looks as a part of a state must.
import type { StateShape } from '../engine/scene/resume-tools.js';

type Data = Record<string, unknown>;

export const isMap = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A flaw in a state. Its message starts with the place. */
export class Damage extends Error {}

const POINT = { x: 'number', y: 'number' } as const;

export const MOTION = {
  duration: 'time',
  delay: 'time',
  easing: 'any',
  repeat: 'number',
  yoyo: 'boolean',
  'essential?': 'boolean',
  tracks: [
    {
      'prop?': 'text',
      'through?': { method: 'text', args: ['any'] },
      'filter?': 'text',
      'param?': 'text',
      'path?': 'text',
      'scale?': POINT,
      'origin?': POINT,
      'end?': POINT,
      'facing?': 'number',
    },
  ],
} as const satisfies StateShape;

const WORDS = {
  any: ['anything', () => true],
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  count: ['a whole number', (value) => Number.isSafeInteger(value) && (value as number) >= 0],
  map: ['a map', isMap],
  number: ['a number', Number.isFinite],
  text: ['text', (value) => typeof value === 'string'],
  time: ['a time', (value) => Number.isFinite(value) && (value as number) >= 0],
} satisfies Record<string, [name: string, test: (value: unknown) => boolean]>;

export function checkShape(value: unknown, shape: StateShape, path: string): void {
  const demand = (holds: boolean, name: string): void => {
    const found = value === undefined ? 'missing' : JSON.stringify(holds || value).slice(0, 40);
    if (!holds) throw new Damage(`${path} is ${found}, and must be ${name}`);
  };
  if (shape === 'motion') return checkShape(value, MOTION, path);
  if (typeof shape === 'string') return demand(WORDS[shape][1](value), WORDS[shape][0]);
  if (Array.isArray(shape)) {
    demand(Array.isArray(value), 'a list');
    return (value as unknown[]).forEach((item, i) =>
      checkShape(item, shape[0] as StateShape, `${path}[${i}]`),
    );
  }
  demand(isMap(value), 'a map');
  const map = value as Data;
  for (const [rule, inner] of Object.entries(shape as Record<string, StateShape>)) {
    for (const key of rule === '*' ? Object.keys(map) : [rule.replace('?', '')])
      if (!rule.endsWith('?') || map[key] !== undefined)
        checkShape(map[key], inner, path ? `${path}.${key}` : key);
  }
}
