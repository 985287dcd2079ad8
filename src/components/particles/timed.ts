// A stream in a timeline. Its particles at any time are worked out from that time alone.
import type { Texture } from 'pixi.js';
import type { Size } from '../../engine/render/fit.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { Random } from '../../engine/time/random.js';
import { MAX_PARTICLES, moveParticle, particleMaker, type Particle } from './particle.js';
import type { Preset } from './presets.js';

/** In ms. Those that are born within one slot share a sequence of chance. */
const SLOT = 50;

/** Takes a newborn particle to an age at once. Returns whether it is alive then. */
function age(particle: Particle, look: Preset, seconds: number): boolean {
  const { gravity, drag, sway = 0 } = look;
  const glide = drag ? (1 - Math.exp(-drag * seconds)) / drag : seconds;
  const fall = drag ? (seconds - glide) / drag : seconds ** 2 / 2;
  const drift = (Math.cos(particle.phase) - Math.cos(particle.phase + 2 * seconds)) / 2;
  particle.x += particle.speedX * glide + sway * drift;
  particle.y += particle.speedY * glide + gravity * fall;
  particle.rotation += particle.spin * seconds;
  particle.age = seconds;
  return moveParticle(particle, look, 0);
}

export function fillStream(
  particles: Particle[],
  time: number,
  { element, player, report, timeSource }: ComponentContext,
  { look, area, texture }: { look: Preset; area: Size; texture: Texture },
): void {
  const random = new Random();
  const make = particleMaker(look, area, texture, random.next);
  // Not from the player's sequence, whose place depends on what else has happened.
  const own = [player.seed, element.id, [...(element.parentNode?.children ?? [])].indexOf(element)];
  const first = Math.floor(Math.max(0, time - Math.min(look.lifetime, 600_000)) / SLOT);
  let made = (particles.length = 0);
  for (let slot = first; slot * SLOT < time; slot++) {
    random.seed(String([own, slot]));
    const rate = timeSource!.valueAt(element, 'rate', (slot + 0.5) * SLOT) as number;
    for (let left = (rate * SLOT) / 1000 + random.next(); left >= 1; left--) {
      if (++made > MAX_PARTICLES)
        return report('limit', `It shows at most ${MAX_PARTICLES} particles at once.`);
      const [particle, born] = [make(), (slot + random.next()) * SLOT];
      if (born < time && age(particle, look, (time - born) / 1000)) particles.push(particle);
    }
  }
}
