import { ICONS } from './dom.js';
import type { Shape } from './tracing.js';

type Of<Kind> = Extract<Shape, { kind: Kind }>;

function paintBox(pen: CanvasRenderingContext2D, box: Of<'box'>): void {
  const { width, height, side, lip, fill, stroke, isDashed } = box;
  const radius = Math.min(box.radius, width / 2, height / 2);
  const outline = (inset: number, below = inset): Path2D => {
    const path = new Path2D();
    path.roundRect(inset, inset, width - 2 * inset, height - inset - below, Math.max(0, radius - inset));
    return path;
  };
  if (fill !== 'none') {
    pen.fillStyle = fill;
    pen.fill(outline(stroke === 'none' ? 0 : side / 2));
  }
  if (stroke === 'none') return;
  pen.fillStyle = pen.strokeStyle = stroke;
  if (isDashed) {
    pen.setLineDash([5, 6]);
    pen.lineWidth = side;
    return pen.stroke(outline(side / 2));
  }
  const border = outline(0);
  border.addPath(outline(side, lip));
  pen.fill(border, 'evenodd');
}

function paintText(
  pen: CanvasRenderingContext2D,
  { text, font, direction, room, width, height }: Of<'text'>,
): void {
  Object.assign(pen, { font, direction, textAlign: room ? 'start' : 'left' });
  const { fontBoundingBoxAscent: above, fontBoundingBoxDescent: below } = pen.measureText(text);
  const baseline = (height + above - below) / 2;
  if (!room) return pen.fillText(text, 0, baseline, width + 1);
  pen.beginPath();
  pen.rect(0, 0, width, height);
  pen.clip();
  pen.fillText(text, direction === 'rtl' ? width : 0, baseline);
}

function paintRing(pen: CanvasRenderingContext2D, { width, share }: Of<'ring'>): void {
  const [centre, top] = [width / 2, -Math.PI / 2];
  pen.lineWidth = width / 11;
  for (const [alpha, part] of [
    [0.18, 1],
    [1, share],
  ]) {
    pen.globalAlpha = alpha;
    pen.beginPath();
    pen.arc(centre, centre, centre - pen.lineWidth / 2, top, top + part * 2 * Math.PI);
    pen.stroke();
  }
}

export function paint(pen: CanvasRenderingContext2D, shapes: readonly Shape[]): void {
  for (const shape of shapes) {
    pen.save();
    pen.translate(shape.x, shape.y);
    Object.assign(pen, { globalAlpha: shape.alpha, lineCap: 'round', lineJoin: 'round', lineWidth: 2.4 });
    if (shape.kind === 'box') paintBox(pen, shape);
    else pen.fillStyle = pen.strokeStyle = shape.color;
    if (shape.kind === 'text') paintText(pen, shape);
    if (shape.kind === 'ring') paintRing(pen, shape);
    if (shape.kind === 'icon') {
      pen.scale(shape.width / 24, shape.height / 24);
      pen.stroke(new Path2D(ICONS[shape.name as keyof typeof ICONS]));
    }
    pen.restore();
  }
}
