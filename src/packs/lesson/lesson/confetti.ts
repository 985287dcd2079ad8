import type { Container } from 'pixi.js';
import { pixi, type ComponentContext, type Size } from '../../../sdk/index.js';
import { animate, easeOut } from '../page/motion.js';

const COLORS = [0xffb703, 0xfb5c7d, 0x3ec6a0, 0x5b8cff, 0xa770ff];

/** A short shower over a box. `unit` is the parent's units for each pixel. Returns a function that ends it. */
export function throwConfetti(
  context: ComponentContext,
  parent: Container,
  { width, height }: Size,
  unit: number,
): () => void {
  const chance = (): number => context.random({ decorative: true });
  const shower = parent.addChild(new pixi.Container({ eventMode: 'none' }));
  const flakes = Array.from({ length: 60 }, (_, i) => ({
    sprite: shower.addChild(
      new pixi.Sprite({ texture: pixi.Texture.WHITE, tint: COLORS[i % COLORS.length], anchor: 0.5 }),
    ),
    across: chance() - 0.5,
    up: chance(),
    spin: chance() * 20 - 10,
  }));
  return animate(context, 1500, (share) => {
    if (shower.destroyed) return;
    if (share === 1) return shower.destroy({ children: true });
    shower.alpha = Math.min(1, 4 - 4 * share);
    for (const { sprite, across, up, spin } of flakes) {
      sprite.position.set(
        width * (0.5 + across * easeOut(share)),
        height * (0.3 - 0.4 * up * easeOut(share) + 0.6 * share ** 2),
      );
      sprite.rotation = spin * share;
      sprite.setSize(10 * unit, (1 + 6 * Math.abs(Math.cos(spin * share))) * unit);
    }
  });
}
