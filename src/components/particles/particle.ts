import { DEG_TO_RAD, type IParticle, type Texture } from 'pixi.js';
import type { Size } from '../../engine/render/fit.js';
import { toRgba } from '../../engine/values/color.js';
import { SHAPE_SIZE, type Preset } from './presets.js';

export const MAX_PARTICLES = 20_000;

/** Times are in seconds. */
export interface Particle extends IParticle {
  speedX: number;
  speedY: number;
  spin: number;
  phase: number;
  size: number;
  age: number;
  life: number;
  /** Blue, green and red, as Pixi packs them. */
  bgr: number;
  /** From 0 to 255. */
  opacity: number;
}

/** Gives a function that makes a newborn particle. */
export function particleMaker(
  look: Preset,
  area: Size,
  texture: Texture,
  random: () => number,
): () => Particle {
  const { colors, size, speed, direction, spread, lifetime, spin = 0, opacity = 1 } = look;
  const between = (low: number, high: number): number => low + random() * (high - low);
  const palette = colors.map(toRgba);
  return () => {
    const [red, green, blue, alpha] = palette[Math.floor(between(0, palette.length))] ?? toRgba(0xffffff);
    const angle = (direction + spread * between(-0.5, 0.5)) * DEG_TO_RAD;
    const pace = speed * between(0.45, 1);
    return {
      texture,
      x: between(0, area.width),
      y: between(0, area.height),
      anchorX: 0.5,
      anchorY: 0.5,
      scaleX: 0,
      scaleY: 0,
      color: 0,
      rotation: between(-spin, spin),
      speedX: Math.cos(angle) * pace,
      speedY: Math.sin(angle) * pace,
      spin: between(-spin, spin),
      phase: between(0, 2 * Math.PI),
      size: (size * between(0.55, 1)) / SHAPE_SIZE,
      age: 0,
      life: (lifetime * between(0.7, 1)) / 1000,
      bgr: (blue << 16) | (green << 8) | red,
      opacity: alpha * opacity,
    };
  };
}

/** Returns whether it is still alive. */
export function moveParticle(particle: Particle, look: Preset, seconds: number): boolean {
  const { shape, gravity, drag = 0, sway = 0, growth = 1 } = look;
  const progress = (particle.age += seconds) / particle.life;
  const kept = Math.exp(-drag * seconds);
  particle.speedX *= kept;
  particle.speedY = particle.speedY * kept + gravity * seconds;
  particle.x += (particle.speedX + sway * Math.sin(particle.phase + 2 * particle.age)) * seconds;
  particle.y += particle.speedY * seconds;
  particle.rotation += particle.spin * seconds;
  particle.scaleX = particle.size * (1 + (growth - 1) * progress);
  particle.scaleY = particle.scaleX * (shape === 'strip' ? Math.cos(particle.phase + 8 * particle.age) : 1);
  particle.color = particle.bgr + ((particle.opacity * Math.min(1, 3 * (1 - progress))) << 24);
  return progress < 1;
}
