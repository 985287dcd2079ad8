import { Container, Graphics, Rectangle } from 'pixi.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import type { Box } from '../../engine/values/numbers.js';
import type { CarouselProps } from './component.js';
import { Strip } from './strip.js';

export class CarouselWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #window = this.object.addChild(new Graphics());
  readonly #first: Strip;
  readonly #next: Strip;
  readonly #last: Strip;
  #props: CarouselProps;
  #distance = 0;
  /** That of its timeline. */
  #time = 0;
  /** Where `last` begins. */
  #end = Infinity;
  #stopFrames: (() => void) | undefined;

  constructor(props: CarouselProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Container()) });
    this.#context = context;
    this.#props = props;
    const track = this.object.addChild(new Container({ mask: this.#window }));
    [this.#first, this.#next, this.#last] = [props.first, props.next, props.last].map(
      (url) => new Strip(track, url, context),
    );
    context.onLayout(() => this.#arrange());
    if (context.timeSource) context.onTime((time) => (this.#time = time), { decorative: true });
    context.keep<{ elapsed: number; end?: number }>({
      save: () => ({ elapsed: this.#distance, end: this.#end < Infinity ? this.#end : undefined }),
      restore: ({ elapsed, end }) => {
        this.#distance = Number(elapsed) || 0;
        this.#end = Number(end ?? Infinity) || 0;
      },
    });
    this.#arrange();
  }

  override get box(): Box {
    const stage = this.#context.stageSize;
    return {
      x: 0,
      y: 0,
      width: this.#props.width ?? stage.width,
      height: this.#props.height ?? stage.height,
    };
  }

  /** Changes the opening picture. Resolves when it has loaded. */
  setFirst(url: string | undefined): Promise<void> {
    return this.#first.setSrc(url);
  }

  /** Changes the repeating picture. Resolves when it has loaded. */
  setNext(url: string | undefined): Promise<void> {
    return this.#next.setSrc(url);
  }

  /** Changes the closing picture. Resolves when it has loaded. */
  setLast(url: string | undefined): Promise<void> {
    return this.#last.setSrc(url);
  }

  /** Lets `last` follow the tiles that are showing, and stops when it reaches the left edge. */
  finish(): void {
    const [lead, tile] = [this.#first.tileWidth, this.#next.tileWidth || 1];
    const tiles = Math.ceil(Math.max(0, this.#distance + this.box.width - lead) / tile);
    this.#end = Math.min(this.#end, lead + tiles * tile);
    if (this.#context.clock.reducesMotion) this.#distance = this.#end;
    this.#arrange();
  }

  /** Goes back to `first`, and scrolls without end again. */
  restart(): void {
    this.#distance = 0;
    this.#end = Infinity;
    this.#arrange();
  }

  override onPropsChange(props: CarouselProps): void {
    this.#props = props;
    this.#arrange();
  }

  override onDestroy(): void {
    for (const strip of [this.#first, this.#next, this.#last]) strip.onDestroy();
  }

  #arrange(step = 0): void {
    const {
      object,
      box: { width, height },
    } = this;
    if (width !== object.boundsArea?.width || height !== object.boundsArea.height) {
      object.hitArea = object.boundsArea = new Rectangle(0, 0, width, height);
      this.#window.clear().rect(0, 0, width, height).fill(0);
      this.#next.tile(width, height);
    }

    const { speed, start } = this.#props;
    const isTimed = this.#context.timeSource;
    if (isTimed) this.#distance = start ? (speed * this.#time) / 1000 : 0;
    const [lead, tile] = [this.#first.tileWidth, this.#next.tileWidth];
    const lowest = lead ? 0 : -Infinity;
    const highest = tile || this.#end < Infinity ? this.#end : lead;
    const distance = Math.max(lowest, Math.min(highest, this.#distance + step));
    // A restored place must outlast the loading of the pictures, during which there is no room for it.
    if (step) this.#distance = distance;
    const past = distance - lead;
    this.#first.object.x = -Math.min(distance, lead);
    this.#next.object.x = (past < 0 && lead) || !tile ? -past : Math.floor(past / tile) * tile - past;
    this.#last.object.x = Math.min(width, this.#end - distance);

    if (
      start &&
      !isTimed &&
      lead + tile &&
      (speed > 0 ? distance < highest : speed < 0 && distance > lowest)
    ) {
      this.#stopFrames ??= this.#context.clock.onFrame(
        (elapsed) => this.#arrange((this.#props.speed * elapsed) / 1000),
        { decorative: true },
      );
    } else {
      this.#stopFrames?.();
      this.#stopFrames = undefined;
    }
  }
}
