import { DropShadowFilter } from 'pixi-filters/drop-shadow';
import { GlowFilter } from 'pixi-filters/glow';
import { OutlineFilter } from 'pixi-filters/outline';
import { BlurFilter, type Filter } from 'pixi.js';
import { currentRenderer } from '../render/renderer.js';
import { toCssColor, toRgba, type ColorValue } from '../values/color.js';
import { colorMatrixOf } from './color-matrices.js';
import { matrixFilter } from './matrix-filter.js';
import type { FilterEntry } from './read.js';

/** Makes Pixi's 9-tap blur reach as far as the Gaussian of CSS's `blur()`. */
const STRENGTH_PER_SIGMA = 0.53;

function paint(color: ColorValue, opacity = 1): { color: number; alpha: number } {
  const [red, green, blue, alpha] = toRgba(color);
  return { color: (red << 16) | (green << 8) | blue, alpha: (alpha / 255) * opacity };
}

function makeFilter(entry: FilterEntry): Filter | undefined {
  const matrix = colorMatrixOf(entry);
  if (matrix) return matrixFilter(matrix);

  const params = entry as unknown as Record<string, number>;
  const { color, distance, quality, blur } = params;
  switch (entry.name) {
    case 'blur': {
      if (!params.value) return undefined;
      const filter = new BlurFilter({
        strength: params.value * STRENGTH_PER_SIGMA,
        kernelSize: 9,
        resolution: 'inherit',
      });
      filter.padding = params.value * 3;
      return filter;
    }
    case 'drop-shadow':
      return new DropShadowFilter({ offset: { x: params.x, y: params.y }, blur, ...paint(color) });
    case 'shadow': {
      const shift = distance * Math.SQRT1_2;
      return new DropShadowFilter({ offset: { x: shift, y: shift }, blur, ...paint(color, 0.5) });
    }
    case 'glow': {
      const { outerStrength, innerStrength } = params;
      return new GlowFilter({ distance, quality, outerStrength, innerStrength, ...paint(color) });
    }
    case 'outline':
      return params.width
        ? new OutlineFilter({ thickness: params.width, quality, ...paint(color) })
        : undefined;
    default:
      return undefined;
  }
}

/** The nearest CSS filter, for a browser that has only a 2D canvas. */
function toCssFilter(entry: FilterEntry): string {
  const params = entry as unknown as Record<string, number>;
  const px = (units: number): string => `${units * currentRenderer()!.resolution}px`;
  const shadow = (x: number, y: number, blur: number): string =>
    `drop-shadow(${px(x)} ${px(y)} ${px(blur)} ${toCssColor(params.color)})`;
  const { value, distance, width } = params;
  switch (entry.name) {
    case 'blur':
      return `blur(${px(value)})`;
    case 'drop-shadow':
      return shadow(params.x, params.y, params.blur);
    case 'shadow':
      return shadow(distance * Math.SQRT1_2, distance * Math.SQRT1_2, params.blur);
    case 'glow':
      return params.outerStrength ? shadow(0, 0, distance / 3).repeat(2) : '';
    case 'outline':
      return [width, -width].map((shift) => shadow(shift, 0, 0) + shadow(0, shift, 0)).join('');
    default:
      return `${entry.name}(${value}${entry.name === 'hue-rotate' ? 'deg' : ''})`;
  }
}

/** The Pixi filter that draws an entry. Pulsations, and filters with no effect, have none. */
export function shaderFor(entry: FilterEntry): Filter | undefined {
  const filter = makeFilter(entry);
  // Pixi's defaults would draw filtered objects at one pixel per unit, with jagged edges.
  return (
    filter &&
    Object.assign(filter, {
      resolution: 'inherit',
      antialias: 'inherit',
      getCanvasFilterString: () => toCssFilter(entry),
    })
  );
}
