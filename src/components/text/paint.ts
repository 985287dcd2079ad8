import { fromRgba, toCssColor, toRgba } from '../../engine/values/color.js';
import type { Box } from '../../engine/values/numbers.js';
import type { TextProps } from './component.js';
import { applyFont, type TextLayout } from './layout.js';

/** Every WebGL device takes a texture this large. Longer text is drawn softer. */
const MAX_SIDE = 4096;

/** Very far from its corner, rounding leaves nothing of a text's size. */
const sideOf = (pixels: number): number => (pixels >= 1 && pixels <= MAX_SIDE + 4 ? pixels : 1);

/** Paints text at `resolution` pixels per unit, resizing the canvas. Returns the area that it covers. */
export function paintText(
  canvas: HTMLCanvasElement,
  layout: TextLayout,
  props: TextProps,
  resolution: number,
): Box {
  const { ink, lines } = layout;
  const { stroke, 'shadow-color': shadowColor, 'shadow-distance': distance, 'shadow-blur': blur } = props;
  const strokeWidth = stroke === undefined ? 0 : props['stroke-width'];
  const margin = 1 + strokeWidth + (shadowColor === undefined ? 0 : Math.abs(distance) + 1.5 * blur);
  resolution = Math.min(resolution, (MAX_SIDE - 4) / (Math.max(ink.width, ink.height) + 2 * margin));

  // Whole pixels from the object's own corner, so that unscaled text lands on the screen's pixels.
  const [left, top] = [ink.x, ink.y].map((edge) => Math.floor((edge - margin) * resolution) - 1);
  canvas.width = sideOf(Math.ceil((ink.x + ink.width + margin) * resolution) + 1 - left);
  canvas.height = sideOf(Math.ceil((ink.y + ink.height + margin) * resolution) + 1 - top);
  // Kept in main memory: thousands of small canvases would exhaust the GPU's.
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.setTransform(resolution, 0, 0, resolution, -left, -top);
  applyFont(context, layout);
  const draw = (method: 'fillText' | 'strokeText'): void => {
    for (const { text, x, y, prepare } of lines) {
      if (prepare) context.save();
      prepare?.(context);
      context[method](text, x, y);
      if (prepare) context.restore();
    }
  };

  if (strokeWidth) {
    Object.assign(context, {
      strokeStyle: toCssColor(stroke!),
      lineWidth: 2 * strokeWidth,
      lineJoin: 'round',
    });
    draw('strokeText');
  }
  context.fillStyle = toCssColor(props.fill);
  draw('fillText');

  // In WebKit an outline casts no shadow. So a copy of the finished text, just off the canvas, casts it.
  if (shadowColor !== undefined) {
    const angle = (props['shadow-angle'] * Math.PI) / 180;
    const [red, green, blue, alpha] = toRgba(shadowColor);
    context.shadowColor = toCssColor(fromRgba([red, green, blue, alpha * props['shadow-opacity']]));
    context.shadowOffsetX = Math.cos(angle) * distance * resolution + canvas.width;
    context.shadowOffsetY = Math.sin(angle) * distance * resolution;
    context.shadowBlur = blur * resolution;
    context.globalCompositeOperation = 'destination-over';
    context.resetTransform();
    context.drawImage(canvas, -canvas.width, 0);
  }

  return {
    x: left / resolution,
    y: top / resolution,
    width: canvas.width / resolution,
    height: canvas.height / resolution,
  };
}
