import type { Data } from '../template.js';
import type { Fields } from './fields.js';

export function translateFlipbook(fields: Fields): Data {
  return {
    ...fields.position,
    ...fields.size,
    ...fields.pick('prev-control', 'next-control'),
    scale: fields.scale,
    manual: true,
  };
}
