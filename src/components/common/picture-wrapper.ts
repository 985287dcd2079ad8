import type { Container } from 'pixi.js';
import type { Picture } from '../../engine/assets/pictures.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { isAbort, messageOf } from '../../engine/values/errors.js';
import { Wrapper, type WrapperOptions } from '../../engine/scene/wrapper.js';

/** Keys that subclasses fill in. They are symbols so that they do not become methods of the tag. */
export const PICTURE = Symbol('picture');
export const CONTEXT = Symbol('context');
export const ARRANGE = Symbol('arrange');
export const ENLARGEMENT = Symbol('enlargement');
export const LOAD = Symbol('load');

/** The wrapper of an object that shows the picture at its `src`. */
export abstract class PictureWrapper<Display extends Container> extends Wrapper<Display> {
  /** The picture that is showing. As with `<img>`, it stays until the next one has loaded. */
  protected [PICTURE]: Picture | undefined = undefined;

  protected readonly [CONTEXT]: ComponentContext;
  #coming: Picture | undefined = undefined;
  #stopSharpening: (() => void) | undefined = undefined;

  constructor(options: WrapperOptions<Display>, context: ComponentContext) {
    super(options);
    this[CONTEXT] = context;
  }

  /** Shows another picture. Resolves when it has loaded, and rejects with the URL if it cannot. */
  async setSrc(url: string | URL | null | undefined): Promise<void> {
    const picture = this[LOAD](url ? String(url) : '');
    await picture?.loaded.catch((error: Error) => {
      if (!isAbort(error)) throw error;
    });
  }

  override onDestroy(): void {
    this.#coming = undefined;
  }

  /** Lays out the picture, which may be missing. */
  protected abstract [ARRANGE](): void;

  /** Scene units per pixel of the picture, before any `scale`. */
  protected abstract [ENLARGEMENT](): number;

  protected [LOAD](url: string, reportsFailure = false): Picture | undefined {
    const { assets } = this[CONTEXT];
    const picture = url ? assets.picture(url) : undefined;
    if (this.#coming) assets.release(this.#coming);
    this.#coming = undefined;
    if (!picture || picture.texture) this.#show(picture);
    else this.#await(picture, reportsFailure);
    return picture;
  }

  #await(picture: Picture, reportsFailure: boolean): void {
    const { assets } = this[CONTEXT];
    this.#coming = picture;
    const finish = (error?: unknown): void => {
      if (this.#coming !== picture) return;
      this.#coming = undefined;
      if (error) assets.release(picture);
      if (error && reportsFailure) this[CONTEXT].report('asset', messageOf(error));
      this.#show(error ? undefined : picture);
      this[CONTEXT].invalidate();
    };
    picture.loaded.then(finish, finish);
  }

  #show(picture: Picture | undefined): void {
    if (this[PICTURE]) this[CONTEXT].assets.release(this[PICTURE]);
    this[PICTURE] = picture;
    if (picture?.advice) this[CONTEXT].report('bad-value', picture.advice);
    this.#stopSharpening?.();
    this.#stopSharpening = picture?.isVector ? this.#keepSharp(picture) : undefined;
    this[ARRANGE]();
  }

  #keepSharp(picture: Picture): () => void {
    return this[CONTEXT].onBeforeDraw(({ resolution, scale }) =>
      picture.sharpen(resolution * scale * this[ENLARGEMENT]()),
    );
  }
}
