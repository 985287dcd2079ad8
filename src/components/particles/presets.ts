import type { ColorValue } from '../../engine/values/color.js';

export interface Preset {
  shape: 'strip' | 'dot' | 'puff' | 'star' | 'ring';
  colors: readonly ColorValue[];
  size: number;
  speed: number;
  direction: number;
  spread: number;
  gravity: number;
  lifetime: number;
  /** The share of its speed that air takes each second, as an exponent. */
  drag?: number;
  /** The fastest turning, in radians per second. */
  spin?: number;
  /** How fast it drifts from side to side. */
  sway?: number;
  /** Its last size, as a multiple of its first. */
  growth?: number;
  opacity?: number;
}

const upward = { direction: -90, gravity: 0, colors: [0xffffff] };

// prettier-ignore
export const PRESETS: Record<'confetti' | 'snow' | 'sparkle' | 'smoke' | 'bubbles', Preset> = {
  confetti: { ...upward, shape: 'strip', colors: [0xff5d73, 0xffc93c, 0x2ec4a0, 0x4d8dff, 0xb06bff], size: 14, speed: 620, spread: 80, gravity: 380, lifetime: 2600, drag: 2, spin: 9, sway: 30 },
  snow: { ...upward, shape: 'dot', size: 7, speed: 70, direction: 90, spread: 24, lifetime: 9000, sway: 18 },
  sparkle: { ...upward, shape: 'star', colors: [0xffc93c, 0xffe9a3], size: 22, speed: 70, spread: 360, lifetime: 1100, drag: 1, spin: 2, growth: 0.2 },
  smoke: { ...upward, shape: 'puff', colors: [0x9aa0b8, 0xc3c7d9], size: 26, speed: 50, spread: 24, lifetime: 3400, sway: 8, growth: 4, opacity: 0.45 },
  bubbles: { ...upward, shape: 'ring', colors: [0x7cc8ff, 0xbfe6ff], size: 20, speed: 70, spread: 30, lifetime: 3600, sway: 24, growth: 1.4 },
};

export const SHAPE_SIZE = 64;

const OUTLINES = {
  strip: 'M2 16h60v32H2z',
  star: 'M32 1Q36 28 63 32Q36 36 32 63Q28 36 1 32Q28 28 32 1',
  dot: 'M2 32a30 30 0 1 0 0-.1',
  ring: 'M2 32a30 30 0 1 0 0-.1zM7 32a25 25 0 1 0 0-.1zM17 23a5 5 0 1 0 0-.1z',
};

/** Paints a shape in white, to be tinted. */
export function paintShape(canvas: HTMLCanvasElement, shape: Preset['shape']): void {
  canvas.width = canvas.height = SHAPE_SIZE;
  const context = canvas.getContext('2d')!;
  const glow = context.createRadialGradient(32, 32, 0, 32, 32, 30);
  glow.addColorStop(0, '#fff');
  glow.addColorStop(1, '#fff0');
  context.fillStyle = shape === 'puff' ? glow : '#fff';
  context.fill(new Path2D(OUTLINES[shape === 'puff' ? 'dot' : shape]), 'evenodd');
}
