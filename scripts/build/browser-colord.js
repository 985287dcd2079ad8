// Stands in for the colour parser of Pixi in the script-tag files. The browser has one already.
import { readColor, toRgba } from '../../dist/engine/values/color.js';

function toCss(color) {
  if (typeof color === 'string') return color;
  const { r, g, b, h, s, l, v, a = 1 } = color ?? {};
  if (r !== undefined) return `rgb(${r} ${g} ${b} / ${a})`;
  if (l !== undefined) return `hsl(${h} ${s}% ${l}% / ${a})`;
  return `hwb(${h} ${((100 - s) * v) / 100}% ${100 - v}% / ${a})`;
}

export function colord(input) {
  const color = readColor(toCss(input));
  const [r, g, b, alpha] = toRgba(color ?? 0);
  return { isValid: () => color !== undefined, rgba: { r, g, b, a: alpha / 255 } };
}
