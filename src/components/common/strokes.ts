import { loadGlyph } from '../../engine/assets/glyphs/index.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { uniteBoxes } from '../../engine/values/boxes.js';
import { messageOf, quote } from '../../engine/values/errors.js';
import type { Box, Point } from '../../engine/values/numbers.js';
import { isPathData, pathElement, samplePath } from '../../engine/values/path.js';

/** What the pen draws between two lifts. */
export interface Stroke {
  path: Path2D;
  length: number;
  /** The point at a distance along it, and the heading there in degrees. */
  at(distance: number): Point & { heading: number };
  box: Box;
}

export const gap = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const lengthOf = (strokes: Stroke[]): number => strokes.reduce((sum, { length }) => sum + length, 0);
export const boxOf = (strokes: Stroke[]): Box => uniteBoxes(strokes.map(({ box }) => box));

export const grow = ({ x, y, width, height }: Box, margin: number): Box => ({
  x: x - margin,
  y: y - margin,
  width: width + 2 * margin,
  height: height + 2 * margin,
});

/** For the data that a morph has just made: a way to its strokes that is quick enough for every frame. */
export const morphed = new Map<string, (data: string, shift: Point) => Stroke[]>();

/** Splits path data at its moves, and shifts it. */
export function toStrokes(data: string, shift: Point = { x: 0, y: 0 }): Stroke[] {
  if (morphed.has(data)) return morphed.get(data)!(data, shift);
  let pen = { x: 0, y: 0 };
  return (data.match(/m[^m]*/gi) ?? []).flatMap((piece) => {
    // A relative move starts from the end of the stroke before it.
    const own = piece[0] === 'm' ? `M${pen.x} ${pen.y}${piece}` : piece;
    const element = pathElement(own);
    const drawn = element.getTotalLength();
    const [, x, y] = /^.\s*([-+]?\d*\.?\d*(?:e[-+]?\d+)?)[\s,]*([-+]?\d*\.?\d*(?:e[-+]?\d+)?)/i.exec(piece)!;
    const start = piece[0] === 'm' ? { x: pen.x + +x, y: pen.y + +y } : { x: +x, y: +y };
    pen = drawn ? element.getPointAtLength(drawn) : start;
    // A line of no length is a dot. A bare move is nothing.
    if (!drawn && !/[achlqstvz]/i.test(piece)) return [];
    const sample = drawn ? samplePath(own) : () => ({ ...start, heading: 0 });
    const length = drawn || 1;
    const at: Stroke['at'] = (distance) => {
      const point = sample(distance / length);
      return { ...point, x: point.x + shift.x, y: point.y + shift.y };
    };
    const path = new Path2D();
    path.addPath(new Path2D(own), { e: shift.x, f: shift.y });
    const points = Array.from({ length: 401 }, (_, i) => ({
      ...at((length * i) / 400),
      width: 0,
      height: 0,
    }));
    return { path, length, at, box: uniteBoxes(points) };
  });
}

/** Turns path data or characters into path data. Only the latest request is answered. */
export class PathLoader {
  readonly #context: ComponentContext;
  #latest: string[] | undefined;
  isLoading = false;

  constructor(context: ComponentContext) {
    this.#context = context;
  }

  /** Whatever cannot be drawn is reported, and comes back empty. */
  load(sources: string[], use: (data: string[]) => void): void {
    const { assets, report, signal } = this.#context;
    const isReady = (source: string): boolean => !source || isPathData(source);
    this.#latest = sources;
    this.isLoading = !sources.every(isReady);
    if (!this.isLoading) return use(sources);
    const find = async (source: string): Promise<string> => {
      try {
        const data = await loadGlyph(source);
        if (data) return data;
        const problem = /^m.*\d/is.test(source)
          ? 'is not SVG path data. Try "M 0 0 Q 100 -80 200 0".'
          : 'has no glyph. Add one with defineGlyphs().';
        report('bad-value', `${quote(source)} ${problem}`);
      } catch (error) {
        report('asset', `The glyphs did not load: ${messageOf(error)}`);
      }
      return '';
    };
    void assets.track(
      Promise.all(sources.map(find)).then((data) => {
        if (sources !== this.#latest || signal.aborted) return;
        this.isLoading = false;
        use(data);
      }),
    );
  }
}
