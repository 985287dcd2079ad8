import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { readNumbers } from '../../engine/values/numbers.js';
import type { ValueType } from '../../engine/values/types.js';
import { pathOrGlyph } from '../common/path-prop.js';
import { lineProps } from '../common/sheet.js';
import { SvgPathWrapper } from './wrapper.js';

export const componentType = 'svg-path';
export const wrapperClass = SvgPathWrapper;
export const description = 'SVG path data, or a letter, as a line or a filled shape.';

const dashes: ValueType<readonly number[], string | readonly number[]> = {
  read(input) {
    const lengths = readNumbers(input);
    return lengths?.some((length) => length < 0) ? undefined : lengths;
  },
  expects: 'a list of lengths. Try "7 7"',
};

export const defaultProps = {
  data: {
    type: pathOrGlyph,
    default: 'M10 50Q40 0 70 50T130 50',
    description: 'SVG path data, or a character with a glyph.',
  },
  fill: { type: 'color', description: 'Fills it.' },
  'fill-rule': {
    values: ['nonzero', 'evenodd'],
    default: 'nonzero',
    description: 'What counts as inside, as in SVG.',
  },
  stroke: {
    type: 'color',
    description: 'The colour of the line. If unset: black, or none on a filled shape.',
  },
  ...lineProps,
  dash: { type: dashes, description: 'The lengths of dashes and gaps, in turn.' },
  'dash-offset': { default: 0, description: 'How far into the dashes the line starts.' },
} as const satisfies PropDefinitions;

export type SvgPathProps = CreateProps<typeof defaultProps>;

export function create(props: SvgPathProps, context: ComponentContext): SvgPathWrapper {
  return new SvgPathWrapper(props, context);
}
