import { Container, Rectangle } from 'pixi.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import type { TransparentProps } from './component.js';

export class TransparentWrapper extends Wrapper {
  constructor(props: TransparentProps) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Container()) });
    this.onPropsChange(props);
  }

  override get box(): Rectangle {
    return this.object.boundsArea;
  }

  override onPropsChange({ width, height, offset }: TransparentProps): void {
    const area = new Rectangle(0 - (offset?.x ?? 0), 0 - (offset?.y ?? 0), width, height);
    this.object.hitArea = this.object.boundsArea = area;
  }
}
