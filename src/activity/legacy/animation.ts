import type { Data } from '../template.js';
import { Fields, isTruthy } from './fields.js';

interface Preset {
  /** These override the object's own. */
  fixed: { width?: number; height?: number; speed?: number };
  scale?: number;
  skin?: string;
}

const PRESETS = new Map<unknown, Preset>([
  ['vera', { fixed: { width: 380, height: 537, speed: 1 }, skin: '01 Vera_1' }],
  ['senoravaca', { fixed: { width: 351, height: 717, speed: 1 }, skin: 'vaca' }],
  ['mari', { fixed: { width: 910, height: 601, speed: 0.8 }, scale: 0.5, skin: '01 mari' }],
  ['teacher', { fixed: { width: 630, height: 1308, speed: 1 }, scale: 0.5 }],
  ['student', { fixed: { width: 654, height: 1022, speed: 1 }, scale: 0.5 }],
  ['guide', { fixed: { width: 591, height: 591, speed: 1 }, scale: 0.5 }],
  ['child', { fixed: { width: 342, height: 691, speed: 1 }, scale: 0.5 }],
  ['adult', { fixed: { width: 342, height: 691, speed: 1 }, scale: 0.5 }],
  ['boxes', { fixed: { speed: 1 } }],
  ['vera-sitting', { fixed: { width: 473, height: 689 } }],
  ['girl-sitting', { fixed: { width: 524, height: 756 } }],
  ['boy-sitting', { fixed: { width: 510, height: 867 } }],
]);

/** The only characters whose idling a template can turn off. */
const CAN_KEEP_STILL = new Set<unknown>(['child', 'teacher', 'guide', 'lion', 'student']);

export function translateAnimation(written: Fields): Data {
  const { name } = written.data;
  const preset = PRESETS.get(name);
  const fields = new Fields(
    { 'scale-x': preset?.scale, 'scale-y': preset?.scale, ...written.data, ...preset?.fixed },
    written.host,
  );
  const { data, offset, size } = fields;
  const shift = fields.point(data['anim-offset'] == null ? 'position' : 'anim-offset', 0);
  const isStill = data['idle-animation-enabled?'] === false && CAN_KEEP_STILL.has(name);
  return {
    ...fields.position,
    ...fields.pick('name', 'speed', 'skin-names'),
    ...(name === 'lion' && { src: '/raw/anim/senoravaca/skeleton.json' }),
    ...(size.width > 0 && size.height > 0 && size),
    scale: fields.scale,
    skin: data.skin ?? data['skin-name'],
    'default-skin': preset?.skin,
    anim: isStill ? undefined : (data.anim ?? data['animation-name']),
    'anim-offset': { x: shift.x - offset.x, y: shift.y - offset.y },
    start: isTruthy(data.start ?? data['animation-start?']),
    loop: data.loop !== false,
    'idle-animation-enabled': !isStill,
  };
}
