import type { Graphics, Matrix } from 'pixi.js';
import {
  Wrapper,
  centreOf,
  pixi,
  quote,
  type Box,
  type ComponentContext,
  type Point,
} from '../../../sdk/index.js';
import type { CameraProps } from './component.js';
import { CENTRE, pointOf } from './look-at.js';

export class CameraWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #missing = new Set<string>();
  #props!: CameraProps;
  #window: Graphics | undefined;
  #windowSize = '';

  constructor(props: CameraProps, context: ComponentContext) {
    const container = new pixi.Container();
    const object = props.parent.addChild(new pixi.Container({ children: [container] }));
    super({ name: props.objectName, type: props.type, object, container });
    this.#context = context;
    this.onPropsChange(props);
    context.onLayout(() => this.#aim());
  }

  override get box(): Box {
    const { stageSize } = this.#context;
    const { width = stageSize.width, height = stageSize.height } = this.#props;
    return { x: 0, y: 0, width, height };
  }

  override onPropsChange(props: CameraProps): void {
    this.#props = props;
  }

  #aim(): void {
    const { zoom, roll, 'look-at': target } = this.#props;
    const [{ x, y }, pivot] = [centreOf(this.box), pointOf(target, (name) => this.#find(name))];
    const rotation = (roll * Math.PI) / 180;
    this.container!.updateTransform({
      x,
      y,
      pivotX: pivot.x,
      pivotY: pivot.y,
      scaleX: zoom,
      scaleY: zoom,
      rotation,
    });
    this.#clip();
  }

  #clip(): void {
    const { width, height } = this.box;
    const size = (this.#props.width ?? this.#props.height) === undefined ? '' : String([width, height]);
    if (size === this.#windowSize) return;
    this.#windowSize = size;
    this.object.mask = null;
    this.#window?.destroy();
    this.#window = size
      ? this.object.addChild(new pixi.Graphics().rect(0, 0, width, height).fill())
      : undefined;
    this.object.mask = this.#window ?? null;
  }

  /** The middle of an object, in the units of what the camera holds. */
  #find(name: string): Point {
    const { getObject, getWrapper, whenStarted, report } = this.#context;
    const wrapperOf = (): Wrapper | undefined =>
      [getObject(name)].map((element) => element && getWrapper(element))[0] ?? undefined;
    const wrapper = wrapperOf();
    const toCamera: Matrix = new pixi.Matrix();
    let level = wrapper?.object ?? null;
    for (; level && level !== this.container; level = level.parent) {
      level.updateLocalTransform();
      toCamera.prepend(level.localTransform);
    }
    if (level) return toCamera.apply(centreOf(wrapper!.box));
    if (name !== CENTRE && !this.#missing.has(name)) {
      this.#missing.add(name);
      whenStarted(() => {
        if (!wrapperOf() || !this.#context.element.contains(getObject(name)))
          report('missing-reference', `look-at=${quote(name)} names no object inside it.`);
      });
    }
    return centreOf(this.box);
  }
}
