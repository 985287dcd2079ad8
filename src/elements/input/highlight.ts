import { Graphics } from 'pixi.js';
import type { SceneNode } from '../../engine/scene/node.js';
import type { View } from '../../engine/render/view.js';
import { readColor } from '../../engine/values/color.js';
import { boundsOf } from './zones.js';

const DEFAULT_COLOR = 0x2f5bea;

/** Rings the zones that would take what is being dragged, and the object that a tap has picked. */
export class Highlight {
  readonly #view: View;
  #graphics: Graphics | undefined;
  #stop: (() => void) | undefined;
  #nodes: SceneNode[] = [];

  constructor(view: View) {
    this.#view = view;
  }

  show(nodes: SceneNode[]): void {
    if (nodes.length === this.#nodes.length && nodes.every((node, i) => node === this.#nodes[i])) return;
    const { scene } = this.#view;
    this.#nodes = nodes;
    if (nodes.length) this.#stop ??= scene.onBeforeDraw(() => this.#draw());
    else {
      this.#stop?.();
      this.#graphics?.destroy();
      this.#graphics = this.#stop = undefined;
    }
    scene.changed();
  }

  #draw(): void {
    const { scene, layout } = this.#view;
    const graphics = (this.#graphics ??= new Graphics({ eventMode: 'none', zIndex: 1 })).clear();
    if (scene.stage.children.at(-1) !== graphics) scene.stage.addChild(graphics);
    const color = readColor(scene.host.style.get('--scene-highlight')) ?? DEFAULT_COLOR;
    const pixel = 1 / (layout.scale || 1);
    for (const node of this.#nodes.filter(({ wrapper }) => wrapper)) {
      const { x, y, width, height } = boundsOf(node);
      const trace = (): Graphics =>
        graphics.roundRect(x - 4 * pixel, y - 4 * pixel, width + 8 * pixel, height + 8 * pixel, 12 * pixel);
      // White beside the colour shows on any background.
      trace().fill({ color, alpha: 0.12 });
      trace().stroke({ color: 0xffffff, width: 7 * pixel });
      trace().stroke({ color, width: 3 * pixel });
    }
  }
}
