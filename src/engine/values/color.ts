/** `0xrrggbb` when opaque, else `"#rrggbbaa"`. Pixi takes both wherever it takes a colour. */
export type ColorValue = number | string;

export type Rgba = [red: number, green: number, blue: number, alpha: number];

const CACHE_SIZE = 1000;
const cache = new Map<string, ColorValue | undefined>();
let swatch: CanvasRenderingContext2D | null | undefined;

/** The four channels, each 0 to 255. */
export function toRgba(color: ColorValue): Rgba {
  const rgb = typeof color === 'number' ? color : parseInt(color.slice(1, 7), 16);
  const alpha = typeof color === 'number' ? 255 : parseInt(color.slice(7), 16);
  return [rgb >> 16, (rgb >> 8) & 255, rgb & 255, alpha];
}

export function fromRgba(channels: readonly number[]): ColorValue {
  const bytes = channels.map((channel) => Math.max(0, Math.min(255, Math.round(channel))));
  if (bytes[3] === 255) return (bytes[0] << 16) | (bytes[1] << 8) | bytes[2];
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

export function toCssColor(color: ColorValue): string {
  return typeof color === 'number' ? `#${color.toString(16).padStart(6, '0')}` : color;
}

/** Lets the browser read the colour, so that every CSS syntax it knows works. */
function readCssColor(text: string): ColorValue | undefined {
  swatch ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  // Without a canvas nothing is drawn, and the player says why.
  if (!swatch) return undefined;
  // A canvas ignores an invalid colour, so two different starting colours then stay different.
  const [first, second] = ['#000', '#fff'].map((start) => {
    swatch!.fillStyle = start;
    swatch!.fillStyle = text;
    return swatch!.fillStyle;
  });
  if (first !== second) return undefined;
  if (first.startsWith('#')) return parseInt(first.slice(1), 16);
  if (first.startsWith('rgba(')) {
    const [red, green, blue, alpha] = first.slice(5, -1).split(',').map(Number);
    return fromRgba([red, green, blue, alpha * 255]);
  }
  swatch.clearRect(0, 0, 1, 1);
  swatch.fillRect(0, 0, 1, 1);
  return fromRgba([...swatch.getImageData(0, 0, 1, 1).data]);
}

function readColorText(text: string): ColorValue | undefined {
  // Design tools copy hex digits without the "#".
  if (/^#?[\da-f]{6}$/.test(text)) return parseInt(text.slice(-6), 16);
  if (/^(0x[\da-f]+|\d+)$/.test(text)) return readColor(Number(text));
  if (text === 'none' || text === 'transparent') return '#00000000';
  return readCssColor(text);
}

export function readColor(input: unknown): ColorValue | undefined {
  if (typeof input === 'number') {
    return Number.isInteger(input) && input >= 0 && input <= 0xffffff ? input : undefined;
  }
  if (typeof input !== 'string') return undefined;
  if (!cache.has(input)) {
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(input, readColorText(input.trim().toLowerCase()));
  }
  return cache.get(input);
}

/** Blends as CSS does, weighting by alpha, so that a fade from `transparent` is not grey. */
export function blendColors(from: ColorValue, to: ColorValue, t: number): ColorValue {
  const [a, b] = [toRgba(from), toRgba(to)];
  const alpha = a[3] + (b[3] - a[3]) * t;
  const weight = alpha > 0 ? (b[3] * t) / alpha : t;
  return fromRgba([0, 1, 2].map((i) => a[i] + (b[i] - a[i]) * weight).concat(alpha));
}
