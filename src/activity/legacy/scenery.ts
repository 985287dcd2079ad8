import type { Data } from '../template.js';
import { isTruthy, type Fields } from './fields.js';

export function translateLayeredBackground({ data, host }: Fields): Data {
  return Object.fromEntries(
    ['background', 'surface', 'decoration'].map((key) => {
      const layer = data[key];
      return [key, host.isRecord(layer) ? layer.src : layer];
    }),
  );
}

export function translateCarousel(fields: Fields): Data {
  return {
    ...fields.position,
    ...fields.pick('width', 'height', 'first', 'next', 'last'),
    // The original counts per frame, at 60 a second.
    speed: (fields.number('speed') ?? 8) * 60,
    start: isTruthy(fields.data.start ?? true),
  };
}

export function translateVideo(fields: Fields): Data {
  return { ...fields.position, ...fields.pick('src', 'width', 'height', 'volume') };
}
