import { Container } from 'pixi.js';
import { Wrapper } from '../../engine/scene/wrapper.js';

export class AnchorWrapper extends Wrapper {
  constructor(name: string, type: string, parent: Container) {
    super({ name, type, object: parent.addChild(new Container()) });
  }
}
