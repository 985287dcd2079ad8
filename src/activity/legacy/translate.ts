// The original template format has quirks that tags do not share. Here they become ordinary props.
import type { TemplateHost } from '../../engine/scene/template-host.js';
import type { Data } from '../template.js';
import { mapOf, own } from '../values.js';
import { translateAnimation } from './animation.js';
import * as controls from './controls.js';
import { Fields, isTruthy } from './fields.js';
import { translateFilters } from './filters.js';
import { translateFlipbook } from './flipbook.js';
import { translateImage } from './image.js';
import * as painting from './painting.js';
import * as paths from './paths.js';
import * as scenery from './scenery.js';
import { translateText } from './text.js';

function translateRectangle(fields: Fields): Data {
  const { data } = fields;
  const hasShadow = (data['shadow-color'] ?? data['shadow-distance']) != null;
  return {
    ...fields.position,
    ...fields.size,
    ...fields.pick('border-radius', 'border-color'),
    fill: data.fill ?? 0,
    'border-width': data['border-width'] ?? 0,
    ...(hasShadow && {
      'shadow-color': 0,
      'shadow-opacity': 0.5,
      ...fields.pick('shadow-color', 'shadow-distance'),
    }),
  };
}

function translateTransparent(fields: Fields): Data {
  const { position, offset, scale } = fields;
  return { ...fields.size, scale, x: position.x - offset.x * scale.x, y: position.y - offset.y * scale.y };
}

/** A type that the original does not have takes its keys as they are written. */
function translateOther(fields: Fields): Data {
  const entries = Object.entries(fields.data).map(([key, value]) => [key.replace(/\?$/, ''), value]);
  return { ...(Object.fromEntries(entries) as Data), scale: fields.scale };
}

const TRANSLATORS = new Map<unknown, (fields: Fields) => Data>([
  ['background', (fields) => fields.pick('src')],
  ['group', (fields) => ({ ...fields.position, ...fields.pick('mask', 'pivot') })],
  ['image', translateImage],
  ['matrix', (fields) => ({ ...fields.position })],
  ['propagate', (fields) => ({ ...fields.position })],
  ['rectangle', translateRectangle],
  ['text', translateText],
  ['transparent', translateTransparent],
  ['animation', translateAnimation],
  ['flipbook', translateFlipbook],
  ['anchor', paths.translateAnchor],
  ['animated-svg-path', paths.translateAnimatedSvgPath],
  ['button', controls.translateButton],
  ['carousel', scenery.translateCarousel],
  ['colors-palette', painting.translateColorsPalette],
  ['counter', controls.translateCounter],
  ['layered-background', scenery.translateLayeredBackground],
  ['painting-area', painting.translatePaintingArea],
  ['painting-toolset', painting.translatePaintingToolset],
  ['polygon', paths.translatePolygon],
  ['progress', controls.translateProgress],
  ['slider', controls.translateSlider],
  ['sound-bar', controls.translateSoundBar],
  ['svg-path', paths.translateSvgPath],
  ['text-tracing-pattern', paths.translateTextTracingPattern],
  ['timer', controls.translateTimer],
  ['traffic-light', controls.translateTrafficLight],
  ['video', scenery.translateVideo],
]);

const IGNORES_SHORTHANDS = /^(animation|button|colors-palette)$|svg-path|painting|tracing/;

/** The props, by attribute name, that draw an object as the original does. */
export function translateObject(object: Data, host: TemplateHost): Data {
  const fields = new Fields(object, host);
  const dragMove = Object.values(mapOf(object.actions)).find((binding) => own(binding, 'on') === 'drag-move');
  const isFrozen = (axis: string): boolean => isTruthy(own(own(dragMove, 'options'), `restrict-${axis}`));
  return {
    draggable: isTruthy(object.draggable ?? object['drag-n-drop']),
    'drag-axis': isFrozen('x') ? 'y' : isFrozen('y') ? 'x' : undefined,
    ...fields.pick('visible', 'rotation', 'opacity', 'label', 'alt'),
    ...(TRANSLATORS.get(object.type) ?? translateOther)(fields),
    filters: translateFilters(fields, !IGNORES_SHORTHANDS.test(String(object.type))),
  };
}

/** Whether the object exists outside the original's editor. */
export function isPlayed({ 'interpreter-mode': modes }: Data): boolean {
  if (typeof modes !== 'string' || !modes.trim()) return true;
  return modes
    .split(',')
    .some((mode) => mode.trim().startsWith('!') !== (mode.trim().replace('!', '') === 'game'));
}

export const holdsChildren = ({ type }: Data): boolean => type === 'group' || !TRANSLATORS.has(type);

export function isOverlay(object: Data, { isRecord }: TemplateHost): boolean {
  return (
    isTruthy(object['overlay?']) || (isRecord(object.metadata) && isTruthy(object.metadata['question?']))
  );
}

/** Whether the pointer means anything to it in the original. */
export function takesInput(object: Data): boolean {
  const isTool = /^(painting-|colors-palette|slider)/.test(String(object.type)) || isTruthy(object.traceable);
  const hasChunkActions =
    Array.isArray(object.chunks) && object.chunks.some((chunk) => own(chunk, 'actions') != null);
  return (
    isTool ||
    hasChunkActions ||
    Object.keys(mapOf(object.actions)).length > 0 ||
    isTruthy(object.draggable ?? object['drag-n-drop'])
  );
}
