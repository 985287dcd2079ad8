import type { Texture } from 'pixi.js';
import type { NodeContext } from '../scene/node-context.js';
import type { SceneNode } from '../scene/node.js';
import type { Scene } from '../scene/scene.js';
import { isAbort, messageOf, optionalToAwait } from '../values/errors.js';
import { loadError } from '../values/urls.js';
import { holdText } from './file-cache.js';
import { holdPicture, type Picture, type SharedPicture } from './pictures.js';

export interface FileOptions {
  /** Gives up the file sooner than a rebuild or removal would. The promise then never settles. */
  signal?: AbortSignal;
  /** Leaves it to the caller to report a failure. */
  quiet?: boolean;
}

/** A component's files. `ready` and `settled()` wait for them, and removal releases them. */
export interface SceneAssets {
  /**
   * Loads a picture, and draws a frame afterwards. A failure is reported and rejects. If the object
   * is rebuilt or removed first, it never settles, so no code runs against a destroyed object.
   */
  texture(url: string): Promise<Texture>;
  /** The same for a file of text, in UTF-8 or UTF-16. Objects that ask for one URL share the download. */
  text(url: string, options?: FileOptions): Promise<string>;
  /** The same for a file of JSON. Each call gets a copy of its own. */
  json(url: string, options?: FileOptions): Promise<unknown>;
  /** Starts to load a picture, or shares one that is known. The caller reports a failure. */
  picture(url: string): Picture;
  /** Lets go of a picture before the object is removed. */
  release(picture: Picture): void;
  /** Makes sure that a CSS font, such as `"bold 20px Lato"`, is loaded for this text. */
  font(font: string, text: string): void;
  /** Makes `ready` and `settled()` wait for other work, and draws a frame afterwards. */
  track<T>(work: Promise<T>): Promise<T>;
  /** The absolute URL that a relative one means for this object. */
  resolve(url: string): string;
}

export class NodeAssets implements SceneAssets {
  readonly #context: NodeContext;
  readonly #node: SceneNode;
  readonly #scene: Scene;
  /** Most objects hold one picture, and need no list. */
  #first: SharedPicture | undefined = undefined;
  #others: SharedPicture[] | undefined = undefined;

  constructor(context: NodeContext, node: SceneNode, scene: Scene) {
    this.#context = context;
    this.#node = node;
    this.#scene = scene;
  }

  texture(url: string): Promise<Texture> {
    const picture = this.picture(url);
    return optionalToAwait(
      new Promise((resolve, reject) => {
        const loaded = (): void => {
          if (this.#context.isDisposed) return;
          resolve(picture.texture!);
          // The caller uses the texture in a later microtask, and may change its box by that.
          queueMicrotask(() => queueMicrotask(() => this.#node.touch()));
        };
        picture.loaded.then(loaded, (error: Error) => {
          if (this.#context.isDisposed || isAbort(error)) return;
          this.#node.reportThrown('Loading a picture', error);
          reject(error);
        });
      }),
    );
  }

  text(url: string, options?: FileOptions): Promise<string> {
    return this.#read(url, (text) => text, options);
  }

  json(url: string, options?: FileOptions): Promise<unknown> {
    const parse = (text: string): unknown => {
      try {
        return JSON.parse(text);
      } catch (error) {
        throw loadError(this.resolve(url), `It is not JSON: ${messageOf(error)}`, error);
      }
    };
    return this.#read(url, parse, options);
  }

  picture(url: string): Picture {
    const picture = holdPicture(this.resolve(url));
    if (this.#context.isDisposed) picture.release();
    else if (this.#first) (this.#others ??= []).push(picture);
    else this.#first = picture;
    if (!picture.texture) this.#scene.loads.track(picture.loaded);
    return picture;
  }

  release(picture: Picture): void {
    const index = this.#others?.indexOf(picture as SharedPicture) ?? -1;
    if (index >= 0) this.#others!.splice(index, 1)[0].release();
    else if (picture === this.#first) {
      this.#first.release();
      this.#first = undefined;
    }
  }

  releaseAll(): void {
    this.#first?.release();
    if (this.#others) for (const picture of this.#others) picture.release();
    this.#first = this.#others = undefined;
  }

  font(font: string, text: string): void {
    this.#scene.host.useFont(font, text);
  }

  track<T>(work: Promise<T>): Promise<T> {
    // The wait also ends when the object goes, so that its file cannot hold up the scene.
    const waited = new Promise<void>((resolve) => {
      const stop = this.#context.own(resolve);
      const finish = (): void => {
        stop();
        this.#node.touch();
      };
      work.then(finish, finish);
    });
    this.#scene.loads.track(waited);
    return work;
  }

  resolve(url: string): string {
    return this.#scene.host.resolveUrl(url, this.#node);
  }

  #read<Content>(url: string, parse: (text: string) => Content, options: FileOptions = {}): Promise<Content> {
    const signal = AbortSignal.any([this.#context.signal, options.signal ?? []].flat());
    const file = holdText(this.resolve(url), signal).then(parse);
    const givenUp = new Promise((resolve) => signal.addEventListener('abort', resolve));
    if (!signal.aborted) void this.track(Promise.race([file, givenUp]));
    return optionalToAwait(
      new Promise((resolve, reject) => {
        const fail = (error: Error): void => {
          if (signal.aborted) return;
          if (!options.quiet) this.#node.reportThrown('Loading a file', error);
          reject(error);
        };
        file.then((content) => signal.aborted || resolve(content), fail);
      }),
    );
  }
}
