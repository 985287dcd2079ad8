import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { fontProps } from '../common/label.js';
import { borderRadius } from '../common/rounded-box.js';
import { contentOf } from '../text/content.js';
import { ButtonWrapper } from './wrapper.js';

export const componentType = 'button';
export const description = 'A button that shows its `text` or its content.';
export const wrapperClass = ButtonWrapper;

export const defaultProps = {
  text: {
    type: 'string',
    fromContent: (element: Element) => contentOf(element) || undefined,
    description: 'The words on it. If unset, the content of the tag.',
  },
  img: {
    type: 'image',
    description: 'A picture at its natural size, drawn on top. Without words, it is the whole button.',
  },
  disabled: { default: false, description: 'Dims it, and stops clicks and focus.' },
  clickable: { default: true, description: 'When false, it only looks like a button.' },
  'text-color': { type: 'color', default: 0xffffff, description: 'Colour of the words.' },
  ...fontProps,
  'font-size': { ...fontProps['font-size'], default: 22 },
  'background-color': { type: 'color', default: 0x3558d4, description: 'Colour of the box.' },
  'border-radius': { type: borderRadius, default: 14, description: 'One radius, or one for each corner.' },
  width: {
    type: 'number',
    min: 0,
    description: 'A fixed width, in which the words wrap. If unset, it fits them.',
  },
  'padding-top': { default: 12, min: 0, description: 'Room above the words.' },
  'padding-bottom': { default: 12, min: 0, description: 'Room below the words.' },
  'padding-left': { default: 28, min: 0, description: 'Room to the left of the words.' },
  'padding-right': { default: 28, min: 0, description: 'Room to the right of the words.' },
  'text-shadow': { type: 'color', description: 'Turns on a shadow of this colour under the words.' },
  'text-shadow-offset': { default: 2, description: 'How far that shadow is shifted.' },
  'text-shadow-blur': { default: 2, min: 0, description: 'Its blur radius.' },
  'text-shadow-opacity': {
    type: 'fraction',
    default: 0.8,
    description: "Multiplies its colour's own opacity.",
  },
} as const satisfies PropDefinitions;

export type ButtonProps = CreateProps<typeof defaultProps>;

export function create(props: ButtonProps, context: ComponentContext): ButtonWrapper {
  return new ButtonWrapper(props, context);
}
