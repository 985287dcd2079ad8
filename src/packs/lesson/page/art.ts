import type { Container } from 'pixi.js';
import { isAbort, pixi, type Box, type ComponentContext, type Picture } from '../../../sdk/index.js';

/** Scales and centres what has the box `content` to lie within `room`. */
export function fitInto(object: Container, content: Box, room: Box): void {
  const scale = Math.min(room.width / content.width, room.height / content.height) || 0;
  object.scale.set(Number.isFinite(scale) ? scale : 1);
  object.position.set(
    room.x + room.width / 2 - (content.x + content.width / 2) * object.scale.x,
    room.y + room.height / 2 - (content.y + content.height / 2) * object.scale.y,
  );
}

/** The picture of a `src`. It loads at once, so that it is there when its step opens. */
export class Art {
  readonly sprite = new pixi.Sprite({ visible: false });
  readonly #context: ComponentContext;
  readonly #onLoad: () => void;
  #picture: Picture | undefined;
  #url: string | undefined;
  #stopSharpening: (() => void) | undefined;

  constructor(context: ComponentContext, onLoad: () => void) {
    this.#context = context;
    this.#onLoad = onLoad;
  }

  /** Its width over its height. */
  get ratio(): number {
    return this.#picture?.texture ? this.#picture.width / this.#picture.height : 1;
  }

  load(url: string | undefined): void {
    if (url === this.#url) return;
    const { assets, report, signal } = this.#context;
    this.#url = url;
    this.hide();
    this.sprite.texture = pixi.Texture.EMPTY;
    if (this.#picture) assets.release(this.#picture);
    const picture = (this.#picture = url ? assets.picture(url) : undefined);
    const isWanted = (): boolean => picture === this.#picture && !signal.aborted;
    picture?.loaded.then(
      () => isWanted() && this.#onLoad(),
      (error: Error) => isWanted() && !isAbort(error) && report('asset', error.message),
    );
  }

  /** `room` is in the units of its object. */
  show(room: Box): void {
    const picture = this.#picture;
    if (!picture?.texture || !room.width) return this.hide();
    const { sprite } = this;
    Object.assign(sprite, { texture: picture.texture, visible: true });
    fitInto(sprite, { x: 0, y: 0, width: picture.texture.width, height: picture.texture.height }, room);
    if (picture.isVector)
      this.#stopSharpening ??= this.#context.onBeforeDraw(({ resolution, scale }) =>
        picture.sharpen((resolution * scale * sprite.width) / picture.width),
      );
  }

  hide(): void {
    this.sprite.visible = false;
    this.#stopSharpening?.();
    this.#stopSharpening = undefined;
  }
}
