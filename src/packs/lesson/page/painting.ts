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
  { text, font, direction, width, height }: Of<'text'>,
): void {
  Object.assign(pen, { font, direction, textAlign: 'left' });
  const { fontBoundingBoxAscent: above, fontBoundingBoxDescent: below } = pen.measureText(text);
  pen.fillText(text, 0, (height + above - below) / 2, width + 1);
}

export function paint(pen: CanvasRenderingContext2D, shapes: readonly Shape[]): void {
  for (const shape of shapes) {
    pen.save();
    pen.translate(shape.x, shape.y);
    Object.assign(pen, { globalAlpha: shape.alpha, lineCap: 'round', lineJoin: 'round', lineWidth: 2.4 });
    if (shape.kind === 'box') paintBox(pen, shape);
    else pen.fillStyle = pen.strokeStyle = shape.color;
    if (shape.kind === 'text') paintText(pen, shape);
    if (shape.kind === 'own') shape.paint(pen);
    if (shape.kind === 'icon') {
      pen.scale(shape.width / 24, shape.height / 24);
      pen.stroke(new Path2D(ICONS[shape.name as keyof typeof ICONS]));
    }
    pen.restore();
  }
}
