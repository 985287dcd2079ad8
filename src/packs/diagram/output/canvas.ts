import { sceneError } from '../../../sdk/index.js';
import type { DiagramRenderer, DrawnImage, DrawnShape, DrawnText, Placement } from './renderer.js';

/** Every current browser makes a canvas this large. */
const MAX_SIDE = 16384;

/** Paints a PNG anew, so that it is sharp at any scale and has the page's fonts. */
export class CanvasRenderer implements DiagramRenderer<Promise<Blob>> {
  readonly #pen: CanvasRenderingContext2D;

  constructor(page: Document) {
    this.#pen = page.createElement('canvas').getContext('2d')!;
  }

  begin({ box, scale, background }: Parameters<DiagramRenderer<unknown>['begin']>[0]): void {
    const pen = this.#pen;
    const [width, height] = [box.width, box.height].map((side) => Math.max(1, Math.round(side * scale)));
    if (Math.max(width, height) > MAX_SIDE)
      throw sceneError(
        'limit',
        `toBlob: ${width}×${height} is too large. Give a smaller scale, or use toSVG().`,
      );
    Object.assign(pen.canvas, { width, height });
    pen.fillStyle = background ?? 'transparent';
    pen.fillRect(0, 0, width, height);
    pen.setTransform(scale, 0, 0, scale, -box.x * scale, -box.y * scale);
  }

  shape(shape: DrawnShape): void {
    this.#paint(shape, (pen) => {
      pen.beginPath();
      for (const { x, y } of shape.points) pen.lineTo(x, y);
      if (shape.closed) pen.closePath();
      Object.assign(pen, {
        fillStyle: shape.fill,
        strokeStyle: shape.stroke,
        lineWidth: shape.strokeWidth,
        miterLimit: 3,
      });
      pen.setLineDash([...(shape.dash ?? [])]);
      if (shape.fill) pen.fill();
      if (shape.stroke && shape.strokeWidth) pen.stroke();
    });
  }

  text(text: DrawnText): void {
    this.#paint(text, (pen) => {
      const { font, direction, fill: fillStyle, stroke: strokeStyle, strokeWidth: lineWidth } = text;
      Object.assign(pen, {
        font,
        direction,
        fillStyle,
        strokeStyle,
        lineWidth,
        lineJoin: 'round',
        textAlign: 'left',
        textRendering: 'geometricPrecision',
      });
      if (strokeStyle) for (const line of text.lines) pen.strokeText(line.text, line.x, line.y);
      for (const line of text.lines) pen.fillText(line.text, line.x, line.y);
    });
  }

  image(image: DrawnImage): void {
    this.#paint(image, (pen) => pen.drawImage(image.canvas, image.x, image.y, image.width, image.height));
  }

  async end(): Promise<Blob> {
    const blob = await new Promise<Blob | null>((resolve) => this.#pen.canvas.toBlob(resolve));
    if (blob) return blob;
    throw sceneError('limit', 'toBlob: this browser cannot make so large a picture. Give a smaller scale.');
  }

  #paint({ transform, opacity }: Placement, draw: (pen: CanvasRenderingContext2D) => void): void {
    const pen = this.#pen;
    pen.save();
    pen.transform(...transform);
    pen.globalAlpha = opacity;
    draw(pen);
    pen.restore();
  }
}
