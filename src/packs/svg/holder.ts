import type { Container } from 'pixi.js';
import type { ComponentContext } from '../../sdk/index.js';
import type { Layer } from './layer.js';

/** The object of a `<scene-svg>` or of a `<scene-part>`, and the layers that it shows. */
export class Holder {
  readonly context: ComponentContext;
  readonly object: Container;
  layers: Layer[] = [];

  constructor(context: ComponentContext, object: Container) {
    [this.context, this.object] = [context, object];
    object.sortableChildren = true;
    context.onBeforeDraw((info) => this.layers.forEach((layer) => layer.draw(info)));
  }

  /** Call it before its object is destroyed, which must not take the layers with it. */
  letGo(): void {
    for (const { object } of this.layers.splice(0))
      if (object.parent === this.object) object.removeFromParent();
  }
}
