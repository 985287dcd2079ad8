import { Container } from 'pixi.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import type { BackgroundProps } from '../background/component.js';
import { BackgroundWrapper } from '../background/wrapper.js';
import type { LayeredBackgroundProps } from './component.js';

export class LayeredBackgroundWrapper extends Wrapper {
  readonly #layers: BackgroundWrapper[];

  constructor(props: LayeredBackgroundProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Container()) });
    this.#layers = [props.background, props.surface, props.decoration].map(
      (src) => new BackgroundWrapper(this.#layerProps(props, src), context),
    );
  }

  /** Shows another bottom picture. Resolves when it has loaded. */
  setBackground(url: string | undefined): Promise<void> {
    return this.#layers[0].setSrc(url);
  }

  /** Shows another middle picture. Resolves when it has loaded. */
  setSurface(url: string | undefined): Promise<void> {
    return this.#layers[1].setSrc(url);
  }

  /** Shows another top picture. Resolves when it has loaded. */
  setDecoration(url: string | undefined): Promise<void> {
    return this.#layers[2].setSrc(url);
  }

  override onPropsChange(props: LayeredBackgroundProps): void {
    for (const layer of this.#layers) layer.onPropsChange(this.#layerProps(props));
  }

  override onDestroy(): void {
    for (const layer of this.#layers) layer.onDestroy();
  }

  #layerProps(props: LayeredBackgroundProps, src?: string): BackgroundProps {
    return { ...props, parent: this.object, src, fill: undefined };
  }
}
