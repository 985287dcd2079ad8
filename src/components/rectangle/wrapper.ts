import { RoundedBox } from '../common/rounded-box.js';
import { ShapeWrapper } from '../common/shape.js';
import type { RectangleProps } from './component.js';

function outlineOf({ width, height, 'border-radius': radius }: RectangleProps): RoundedBox {
  return new RoundedBox({ x: 0, y: 0, width, height }, radius);
}

export class RectangleWrapper extends ShapeWrapper<RectangleProps> {
  constructor(props: RectangleProps) {
    super(props, outlineOf);
  }
}
