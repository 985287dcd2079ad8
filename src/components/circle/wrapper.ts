import { RoundedBox } from '../common/rounded-box.js';
import { ShapeWrapper } from '../common/shape.js';
import type { CircleProps } from './component.js';

function outlineOf({ radius }: CircleProps): RoundedBox {
  return new RoundedBox({ x: -radius, y: -radius, width: 2 * radius, height: 2 * radius }, radius);
}

export class CircleWrapper extends ShapeWrapper<CircleProps> {
  constructor(props: CircleProps) {
    super(props, outlineOf);
  }
}
