import { SkeletonRendererCore, type Skeleton } from '@esotericsoftware/spine-core';
import { Triangles, type Picture } from '../../sdk/standalone.js';
import type { RigHost } from './contract.js';

/** What a region's `texture` is: a page of the atlas, or a picture put in a slot. */
type RegionSource = { page: number } | { picture: Picture };

/** In the order of Spine's `BlendMode`. */
const BLEND_MODES = ['inherit', 'add', 'multiply', 'screen'] as const;

let core: SkeletonRendererCore | undefined;

/** Turns a posed skeleton into display objects. */
export class Painter {
  readonly #host: RigHost;
  readonly #pages: Picture[];
  readonly #parts: Triangles[] = [];

  constructor(host: RigHost, pages: Picture[]) {
    this.#host = host;
    this.#pages = pages;
    host.signal.addEventListener('abort', () => this.#parts.forEach(({ sprite }) => sprite.destroy()));
  }

  paint(skeleton: Skeleton): void {
    const { view, Sprite } = this.#host;
    let count = 0;
    for (let run = (core ??= new SkeletonRendererCore()).render(skeleton); run; run = run.next) {
      if (!run.numIndices) continue;
      const part = (this.#parts[count++] ??= new Triangles(view.addChild(new Sprite())));
      const source = run.texture as RegionSource;
      const { sprite } = part;
      sprite.texture = ('page' in source ? this.#pages[source.page] : source.picture).texture!;
      sprite.tint = run.colors[0] & 0xffffff;
      sprite.alpha = (run.colors[0] >>> 24) / 255;
      sprite.blendMode = BLEND_MODES[run.blendMode];
      // Spine's y axis points up.
      for (let i = 1; i < run.positions.length; i += 2) run.positions[i] *= -1;
      part.setShape(run.positions, run.uvs, run.indices);
    }
    // Not hidden: a spare sprite would keep a texture that may be destroyed.
    for (const { sprite } of this.#parts.splice(count)) sprite.destroy();
  }
}
