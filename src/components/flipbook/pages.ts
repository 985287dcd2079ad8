import { Container, Graphics, StencilMask } from 'pixi.js';
import { addClip } from '../../engine/render/internals.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import type { SceneNode } from '../../engine/scene/node.js';
import type { FlipbookProps } from './component.js';
import { decorate, type Leaf } from './leaves.js';

/** Draws the paper, and shows, places and clips the page objects on it. */
export class Pages {
  readonly root = new Container();
  readonly #paper = this.root.addChild(new Graphics());
  readonly holder = this.root.addChild(new Container());
  readonly #art = this.root.addChild(new Graphics());
  readonly #clips = new Map<Container, { mask: Graphics; remove(): void }>();
  #nodes: readonly SceneNode[] = [];
  #objects: Container[] = [];
  #drawn = '';
  readonly #setLayer: ComponentContext['setLayer'];

  constructor(setLayer: ComponentContext['setLayer']) {
    this.#setLayer = setLayer;
    this.#art.eventMode = 'none';
  }

  show(
    nodes: readonly SceneNode[],
    leaves: readonly Leaf[],
    { width, height, fill }: FlipbookProps,
    isMirrored: boolean,
  ): void {
    const mirror = (graphics: Graphics): Graphics =>
      graphics.clear().updateTransform({ x: isMirrored ? width : 0, scaleX: isMirrored ? -1 : 1 });
    this.#adopt(nodes);
    nodes.forEach((node, i) => {
      const leaf = leaves.find(({ index }) => index === i);
      if (!leaf) return this.#setLayer(node.element, 'animated', { visible: false });
      // A page with an origin is placed by another point than its corner.
      const { pivot, scale } = node.wrapper!.object;
      const [x, y] = [(isMirrored ? width / 2 - leaf.x : leaf.x) + pivot.x * scale.x, pivot.y * scale.y];
      this.#setLayer(node.element, 'animated', { visible: true, x, y });
    });

    const shown = leaves.filter(({ index }) => nodes[index]);
    const objects = shown.map(({ index }) => nodes[index].wrapper!.object);
    const drawn = JSON.stringify([shown, width, height, fill, isMirrored]);
    if (drawn === this.#drawn && objects.every((object, i) => object === this.#objects[i])) return;
    this.#drawn = drawn;
    this.#clipOnly(objects);
    mirror(this.#paper);
    mirror(this.#art);
    shown.forEach((leaf, i) => {
      const area = [leaf.from, 0, leaf.to - leaf.from, height] as const;
      mirror(this.#clips.get(objects[i])!.mask)
        .rect(...area)
        .fill(0xffffff);
      this.#paper.rect(...area).fill(fill);
      decorate(this.#art, leaf, width / 2, height);
    });
  }

  release(): void {
    this.#adopt([]);
    this.#clipOnly([]);
  }

  /** A page that leaves the book is no longer hidden by it. */
  #adopt(nodes: readonly SceneNode[]): void {
    const staying = new Set(nodes);
    for (const node of this.#nodes) if (!staying.has(node)) this.#setLayer(node.element, 'animated', {});
    this.#nodes = nodes;
  }

  #clipOnly(objects: Container[]): void {
    this.#objects = objects;
    for (const [object, clip] of this.#clips) {
      if (objects.includes(object)) continue;
      clip.remove();
      clip.mask.destroy();
      this.#clips.delete(object);
    }
    for (const object of objects) {
      if (this.#clips.has(object)) continue;
      const mask = this.root.addChild(new Graphics());
      this.#clips.set(object, { mask, remove: addClip(object, new StencilMask({ mask })) });
    }
  }
}
