import { Container, Sprite } from 'pixi.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { ARRANGE, ENLARGEMENT, LOAD, PICTURE, PictureWrapper } from '../common/picture-wrapper.js';

const MAX_TILES = 10_000;

/** A picture at its natural size, once or as tiles. */
export class Strip extends PictureWrapper<Container> {
  readonly #context: ComponentContext;
  #area = { width: 0, height: 0 };

  constructor(parent: Container, url: string | undefined, context: ComponentContext) {
    super({ name: 'strip', type: 'strip', object: parent.addChild(new Container()) }, context);
    this.#context = context;
    this[LOAD](url ?? '', true);
  }

  get tileWidth(): number {
    return this[PICTURE]?.width ?? 0;
  }

  /** Repeats the picture over this area, with a column to spare for scrolling. */
  tile(width: number, height: number): void {
    this.#area = { width, height };
    this[ARRANGE]();
  }

  protected [ENLARGEMENT](): number {
    return 1;
  }

  protected [ARRANGE](): void {
    for (const tile of this.object.removeChildren()) tile.destroy();
    if (!this[PICTURE]) return;
    const { texture, width, height, url } = this[PICTURE];
    const columns = Math.ceil(this.#area.width / width) + 1;
    const count = columns * (Math.ceil(this.#area.height / height) || 1);
    if (count > MAX_TILES)
      return this.#context.report('limit', `${url.slice(0, 200)} is too small to tile this area.`);
    for (let i = 0; i < count; i++) {
      this.object.addChild(
        new Sprite({ texture, width, height, x: (i % columns) * width, y: Math.floor(i / columns) * height }),
      );
    }
  }
}
