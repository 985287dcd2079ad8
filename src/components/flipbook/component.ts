import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { FlipbookWrapper } from './wrapper.js';

export const componentType = 'flipbook';
export const description = 'A book whose pages are the objects inside it.';
export const events = {
  'scene-flip': 'A page has finished turning. `detail` has `spread`, `left` and `right`.',
  input: 'The user has turned a page.',
  change: 'Follows `input`.',
};
export const wrapperClass = FlipbookWrapper;

export const defaultProps = {
  width: { default: 600, min: 0, description: 'Of the open book: two pages.' },
  height: { default: 400, min: 0, description: 'Of a page.' },
  spread: { default: 0, min: 0, description: 'Which pair of pages is open. 0 is the cover alone.' },
  fill: { type: 'color', default: 0xffffff, description: 'Colour of the paper.' },
  duration: { type: 'duration', default: 1000, min: 0, description: 'How long a page takes to turn.' },
  'prev-control': { type: 'string', description: 'The name of the object that turns back.' },
  'next-control': { type: 'string', description: 'The name of the object that turns forward.' },
  manual: { default: false, description: 'Shows and hides the controls, but leaves their clicks to you.' },
  'page-numbers': {
    default: 'page-numbers',
    description: 'The name of an object to hide while a page turns.',
  },
  'left-page-number': { default: 'left-page-number', description: 'The name of a text for that number.' },
  'right-page-number': { default: 'right-page-number', description: 'The name of a text for that number.' },
  'pages-label': { default: 'Pages', description: 'What screen readers call the slider that turns pages.' },
} as const satisfies PropDefinitions;

export type FlipbookProps = CreateProps<typeof defaultProps>;

export function create(props: FlipbookProps, context: ComponentContext): FlipbookWrapper {
  return new FlipbookWrapper(props, context);
}
