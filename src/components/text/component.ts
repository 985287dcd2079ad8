import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { shadowProps } from '../common/shadow-props.js';
import { textChunks } from './chunks.js';
import { contentOf } from './content.js';
import { fontFamily, fontWeight, lineHeight } from './font.js';
import { TextWrapper, rich } from './wrapper.js';

export const componentType = 'text';
export const description =
  'Text, from its `text` or its content, in which tags such as `<b>` and `<sub>` count.';
export const events = { 'scene-chunk-click': 'A chunk was clicked. `detail.index` says which.' };
export const wrapperClass = TextWrapper;

export const defaultProps = {
  text: {
    type: 'string',
    fromContent: (element: Element) => contentOf(element) || undefined,
    description: 'Shown as it stands, line breaks too. If unset, the content of the tag is.',
  },
  markup: {
    type: 'string',
    fromContent: (element: Element) => rich.current?.markupOf(element),
    description: 'For a template: its words with tags such as `<b>`. A `text` that says something else wins.',
  },
  fill: { type: 'color', default: 0x000000, description: 'Colour of the letters.' },
  'font-family': {
    type: fontFamily,
    default: 'system-ui, sans-serif',
    description: "As in CSS. The page's web fonts work.",
  },
  'font-size': { default: 26, min: 0, description: 'In scene units.' },
  'font-weight': { type: fontWeight, default: 'normal', description: '`normal`, `bold`, or 1 to 1000.' },
  'font-style': { values: ['normal', 'italic'], default: 'normal', description: 'Upright or slanted.' },
  'line-height': {
    type: lineHeight,
    description: 'In scene units, or up to 4 as a multiple of the font size.',
  },
  'line-box': {
    values: ['font', 'ink'],
    default: 'font',
    description: 'Whether lines are as tall as the font says, or only as tall as its letters and the shadow.',
  },
  width: { type: 'number', min: 0, description: 'Lines wrap at this width, and align within it.' },
  height: { type: 'number', min: 0, description: 'The height that `vertical-align` works in.' },
  'word-wrap': { default: true, description: 'When false, `width` only aligns.' },
  align: {
    values: ['start', 'center', 'end', 'left', 'right'],
    default: 'start',
    description: '`start` and `end` follow the direction of the text.',
  },
  'vertical-align': {
    values: ['top', 'middle', 'bottom'],
    default: 'top',
    description: 'Its place within `height`.',
  },
  stroke: { type: 'color', description: 'Colour of an outline around the letters.' },
  'stroke-width': { default: 2, min: 0, description: 'How far that outline reaches out.' },
  'shadow-color': { type: 'color', description: 'Turns on a shadow.' },
  'shadow-distance': { default: 5, description: 'How far the shadow is shifted.' },
  'shadow-blur': { default: 0, min: 0, description: 'Blur radius, as in `text-shadow`.' },
  ...shadowProps,
  'skew-x': { type: 'angle', default: 0, description: 'Degrees.' },
  'skew-y': { type: 'angle', default: 0, description: 'Degrees.' },
  chunks: {
    type: textChunks,
    description: '`words`, or a list of `{start, end}`: parts to style and click.',
  },
  split: {
    values: ['letters', 'words', 'lines'],
    description: "The pieces that a track's `stagger` runs over.",
  },
  'chunk-layout': {
    values: ['text', 'pieces'],
    default: 'text',
    description: 'Whether chunked text is laid out as plain text, or piece by piece as in old templates.',
  },
} as const satisfies PropDefinitions;

export type TextProps = CreateProps<typeof defaultProps>;

export function create(props: TextProps, context: ComponentContext): TextWrapper {
  return new TextWrapper(props, context);
}
