import { toCssColor } from '../../engine/values/color.js';
import { isRecord } from '../../engine/values/numbers.js';
import { valueTypes, type ValueType } from '../../engine/values/types.js';
import { solidColor, TOOLS } from '../common/painting.js';

export type PaintTool = (typeof TOOLS)[number];

/** One press of a tool, in the units of its painting area. */
export interface PaintStroke {
  readonly tool: PaintTool;
  readonly color: number;
  readonly width: number;
  /** `[x, y, x, y, …]`. One point is a dot. */
  readonly points: readonly number[];
}

export const WIDTHS: Record<PaintTool, number> = { 'felt-tip': 25, brush: 60, pencil: 10, eraser: 80 };

function readStroke(input: unknown): PaintStroke | undefined {
  if (!isRecord(input)) return undefined;
  const tool = TOOLS.find((name) => name === input.tool);
  const color = solidColor.read(input.color ?? 0);
  const width = valueTypes.number.read(input.width ?? (tool && WIDTHS[tool])) ?? 0;
  const points = Array.isArray(input.points) ? [...(input.points as number[])] : [];
  const hasPoints = points.length > 0 && points.length % 2 === 0 && points.every(Number.isFinite);
  return tool && color !== undefined && width > 0 && hasPoints ? { tool, color, width, points } : undefined;
}

function itemsOf(input: unknown): unknown[] | undefined {
  const items = valueTypes.json.read(input);
  return Array.isArray(items) ? items : undefined;
}

const EXAMPLE = '{"tool": "pencil", "color": "red", "points": [0, 0, 50, 20]}';

export const strokeList: ValueType<readonly PaintStroke[], string | readonly PaintStroke[]> = {
  read(input) {
    const items = itemsOf(input);
    const strokes = items?.flatMap((item) => readStroke(item) ?? []);
    return items?.length && !strokes!.length ? undefined : strokes;
  },
  isWork: true,
  problems: (input) =>
    itemsOf(input)!.flatMap((item, i) => (readStroke(item) ? [] : `Item ${i + 1} is not like ${EXAMPLE}.`)),
  expects: `a JSON list of strokes. Try [${EXAMPLE}]`,
};

/** Offsets within a brush of width 2. The sequence is fixed, so a saved painting looks the same again. */
const BRISTLES = Array.from({ length: 100 }, (_, i) => {
  const distance = ((i * 0.7549) % 1) ** 1.5;
  return [Math.cos(i * i) * distance, Math.sin(i * i) * distance];
});

/** Draws from a place in `points` on. It goes segment by segment, so a replay matches the live stroke. */
export function drawStroke(
  pen: CanvasRenderingContext2D,
  { tool, color, width, points }: PaintStroke,
  from = 0,
): void {
  const isBrush = tool === 'brush';
  pen.globalCompositeOperation = tool === 'eraser' ? 'destination-out' : 'source-over';
  pen.strokeStyle = toCssColor(color);
  pen.lineWidth = isBrush ? Math.max(1, width / 30) : width;
  pen.lineCap = 'round';
  for (let i = from; i < points.length; i += 2) {
    const before = Math.max(0, i - 2);
    pen.beginPath();
    for (const [u, v] of isBrush ? BRISTLES : [[0, 0]]) {
      const [x, y] = [(u * width) / 2, (v * width) / 2];
      pen.moveTo(points[before] + x, points[before + 1] + y);
      // A line of no length would leave no dot.
      pen.lineTo(points[i] + x + 0.01, points[i + 1] + y);
    }
    pen.stroke();
  }
}
