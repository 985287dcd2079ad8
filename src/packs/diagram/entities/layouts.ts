import type { LayoutHint, PartLayout } from './definitions.js';

const TITLE_HEIGHT = 36;
const PADDING = 8;

function fractionsOf(origin: LayoutHint['origin'] = [0, 0]): readonly number[] {
  if (typeof origin !== 'string') return origin;
  const along = (low: string, high: string): number =>
    origin.includes(low) ? 0 : origin.includes(high) ? 1 : 0.5;
  return /\d/.test(origin)
    ? origin
        .trim()
        .split(/[\s,]+/)
        .map(Number)
    : [along('left', 'right'), along('top', 'bottom')];
}

const weighted: PartLayout = (parent, { position = [0, 0], size, origin, offset = [0, 0], inset = 0 }) => {
  const [x, y] = [parent.width * position[0] + offset[0], parent.height * position[1] + offset[1]];
  const [across, down] = fractionsOf(origin);
  if (!size) return { x, y, origin: origin && [across, down] };
  const [width, height] = [parent.width * size[0], parent.height * size[1]];
  return {
    x: x - width * across + inset,
    y: y - height * down + inset,
    width: Math.max(0, width - 2 * inset),
    height: Math.max(0, height - 2 * inset),
  };
};

/** A band across the node, `top` units from its top and `height` units tall. */
const band = (width: number, top: number, height: number, inset = PADDING): Record<string, unknown> => ({
  x: inset,
  y: top,
  width: Math.max(0, width - 2 * inset),
  height: Math.max(0, height),
});

/** The heading and the text of a plain node share it: one alone is centred, and a container has them on top. `share` is how much of its height a text may take. */
const caption: PartLayout = ({ width, height, has, heightOf }, { part, inset = PADDING, share = 1 }) => {
  const isHeading = part === 'heading';
  if (has('container'))
    return {
      ...band(width, isHeading ? 0 : TITLE_HEIGHT - 8, isHeading ? TITLE_HEIGHT : 24, 12),
      align: 'start',
    };
  // Many lines in a pointed shape must also keep away from its sides.
  if (
    Number(share) < 0.5 &&
    heightOf('heading', width - 2 * inset) + heightOf('text', width - 2 * inset) > TITLE_HEIGHT + PADDING
  )
    inset = Math.max(inset, (width * Number(share)) / 2);
  const room = height * Number(share);
  const top = (height - room) / 2;
  if (!has(isHeading ? 'text' : 'heading')) return band(width, top, room, inset);
  const wrapsAt = Math.max(0, width - 2 * inset);
  const [upper, lower] = has(part as string)
    ? [heightOf('heading', wrapsAt), heightOf('text', wrapsAt)]
    : [0, 0];
  // They meet in the middle, unless one of them needs more than its half.
  const split =
    Math.max(upper, lower) <= room / 2 ? room / 2 : Math.max(0, upper + (room - upper - lower) / 2);
  return {
    ...band(width, isHeading ? top : top + split, isHeading ? split : room - split, inset),
    'vertical-align': isHeading ? 'bottom' : 'top',
  };
};

/** Row 0 is the title. Rows 1 and 2 share the rest, evenly unless one needs more. With `rule`, it is the line above the row. */
const compartment: PartLayout = ({ width, height, heightOf }, { row, rule }) => {
  const title = Math.max(TITLE_HEIGHT, heightOf('heading', width - 2 * PADDING) + 12);
  const rest = Math.max(0, height - title);
  const [fields, methods] = ['fields', 'methods'].map((name) => heightOf(name, width - 20) + 12);
  const upper =
    fields + methods > rest
      ? (rest * fields) / (fields + methods)
      : Math.max(fields, Math.min(rest / 2, rest - methods));
  const [top, own] = [
    [0, title],
    [title, upper],
    [title + upper, rest - upper],
  ][Number(row)] ?? [0, title];
  if (rule) return band(width, Math.min(top, height), 0, 0);
  return row ? band(width, top + 6, own - 12, 10) : band(width, 0, title);
};

export const BUILT_IN_LAYOUTS: Readonly<Record<string, PartLayout>> = {
  'match-position': (parent, { offset }) => weighted(parent, { offset }),
  'match-size': (parent, { inset }) => weighted(parent, { size: [1, 1], inset }),
  weighted,
  caption,
  compartment,
};
