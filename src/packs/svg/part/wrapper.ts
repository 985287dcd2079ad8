import { Wrapper, pixi, type Box, type ComponentContext } from '../../../sdk/index.js';
import { drawings, parts, svgOf, type Drawing, type Part } from '../drawing.js';
import { Holder } from '../holder.js';
import type { PartProps } from './component.js';

export class PartWrapper extends Wrapper {
  readonly #part: Part;
  /** Kept, since a tag that has been removed can no longer find it. */
  #found: Drawing | undefined;

  constructor(props: PartProps, context: ComponentContext) {
    const object = props.parent.addChild(new pixi.Container());
    super({ name: props.objectName, type: props.type, object, container: object });
    this.#part = { holder: new Holder(context, object), props, box: { x: 0, y: 0, width: 0, height: 0 } };
    parts.set(context.element, this.#part);
    this.#drawing?.changed();
    context.whenStarted(() => this.#drawing ?? context.report('bad-value', 'Put it inside a <scene-svg>.'));
  }

  override get box(): Box {
    return this.#part.box;
  }

  override onPropsChange(props: PartProps): void {
    this.#part.props = props;
    this.#drawing?.changed();
  }

  override onDestroy(): void {
    const { holder } = this.#part;
    holder.letGo();
    parts.delete(holder.context.element);
    this.#drawing?.changed();
  }

  get #drawing(): Drawing | undefined {
    return (this.#found = drawings.get(svgOf(this.#part.holder.context.element)!) ?? this.#found);
  }
}
