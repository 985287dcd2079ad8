import { FRACTION_UNITS, allRead, listItems, readNumber, type Box } from '../../engine/values/numbers.js';
import { blendNumbers, type ValueType } from '../../engine/values/types.js';

/** A length, or a share of the shorter side such as `"50%"`. */
type Corner = number | `${number}%`;
/** One radius, or top-left, top-right, bottom-right and bottom-left. */
export type BorderRadius = Corner | readonly Corner[];

const toCorners = (radius: BorderRadius): readonly Corner[] =>
  typeof radius === 'object' ? radius : [radius, radius, radius, radius];

function readCorner(input: unknown): Corner | undefined {
  const length = readNumber(input);
  if (length !== undefined) return length >= 0 ? length : undefined;
  const share = readNumber(input, FRACTION_UNITS) ?? -1;
  return share >= 0 ? `${share * 100}%` : undefined;
}

export const borderRadius: ValueType<BorderRadius, number | string | readonly number[]> = {
  read(input) {
    const corners = allRead(listItems(input).map(readCorner));
    if (!corners?.length || corners.length > 4) return undefined;
    const [first, second = first, third = first, fourth = second] = corners;
    return corners.length === 1 ? first : Object.freeze([first, second, third, fourth]);
  },
  expects: 'a radius. Try "8", "50%", or one for each corner: "8 8 0 0"',
  blend(from, to, t) {
    const starts = toCorners(from);
    const corners = toCorners(to).map((end, i) => {
      const start = starts[i];
      return typeof start === 'number' && typeof end === 'number'
        ? Math.max(0, blendNumbers(start, end, t))
        : end;
    });
    return typeof from === 'object' || typeof to === 'object' ? corners : corners[0];
  },
};

/** A box with a radius in scene units for each corner. It serves as a Pixi hit area too. */
export class RoundedBox implements Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly radii: readonly number[];

  constructor({ x, y, width, height }: Box, radius: BorderRadius = 0) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    const side = Math.min(width, height);
    const radii = toCorners(radius).map((r) => (typeof r === 'number' ? r : (parseFloat(r) / 100) * side));
    // As in CSS, radii that would overlap shrink together.
    const [a, b, c, d] = radii;
    const fit = Math.min(
      1,
      width / (Math.max(a + b, c + d) || 1e-9),
      height / (Math.max(a + d, b + c) || 1e-9),
    );
    this.radii = fit < 1 ? radii.map((r) => r * fit) : radii;
  }

  get isRounded(): boolean {
    return this.radii.some(Boolean);
  }

  /** Larger by `amount` on every side. Square corners stay square, unless `roundsAll`. */
  grown(amount: number, roundsAll = false): RoundedBox {
    const [width, height] = [this.width, this.height].map((side) => Math.max(0, side + 2 * amount));
    const box = {
      x: this.x + (this.width - width) / 2,
      y: this.y + (this.height - height) / 2,
      width,
      height,
    };
    return new RoundedBox(
      box,
      this.radii.map((r) => (r || roundsAll ? Math.max(0, r + amount) : 0)),
    );
  }

  contains(x: number, y: number): boolean {
    const [left, top] = [x - this.x, y - this.y];
    const [right, bottom] = [this.width - left, this.height - top];
    if (left < 0 || top < 0 || right <= 0 || bottom <= 0) return false;
    return this.radii.every((r, corner) => {
      const dx = r - (corner === 0 || corner === 3 ? left : right);
      const dy = r - (corner < 2 ? top : bottom);
      return dx <= 0 || dy <= 0 || dx * dx + dy * dy <= r * r;
    });
  }

  /** The outline, clockwise, as x and y in turn. */
  points(): number[] {
    const points: number[] = [];
    this.radii.forEach((r, corner) => {
      const centreX = corner === 0 || corner === 3 ? this.x + r : this.x + this.width - r;
      const centreY = corner < 2 ? this.y + r : this.y + this.height - r;
      // Within a fiftieth of a unit of the true arc, so that it stays round when enlarged.
      const steps = Math.min(64, Math.ceil(4 * Math.sqrt(r)));
      for (let step = 0; step <= steps; step++) {
        const angle = (Math.PI / 2) * (corner + 2 + step / (steps || 1));
        points.push(centreX + r * Math.cos(angle), centreY + r * Math.sin(angle));
      }
    });
    return points;
  }
}
