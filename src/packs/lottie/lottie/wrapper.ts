import {
  Wrapper,
  messageOf,
  pixi,
  quote,
  type Box,
  type ComponentContext,
  type DrawInfo,
  type SceneError,
} from '../../../sdk/index.js';
import { Painting, fileCache, sizeLike } from '../../../sdk/internal.js';
import { readLottie, type LottieFile } from '../file.js';
import { Playing, playings } from '../playing.js';
import type { Runtime } from '../runtime.js';
import type { LottieProps } from './component.js';

const holdBytes = fileCache('a Lottie file', (bytes) => bytes);

export class LottieWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #painting = new Painting(pixi);
  readonly #playing: Playing;
  #props: LottieProps;
  #url: string | undefined;
  #loading = new AbortController();
  #file: LottieFile | undefined;
  #runtime: Runtime | undefined;

  constructor(props: LottieProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new pixi.Container()) });
    this.#context = context;
    this.object.addChild(this.#painting.sprite);
    playings.set(context.element, (this.#playing = new Playing(context)));
    context.onBeforeDraw((info) => this.#paint(info));
    this.onPropsChange((this.#props = props));
  }

  override get box(): Box {
    return { x: 0, y: 0, ...sizeLike(this.#props, this.#file) };
  }

  /** Plays on, or plays the span of a marker. Resolves `true` at the end, and `false` if it is stopped. */
  play(marker?: string): Promise<boolean> {
    return this.#playing.play(marker);
  }

  /** Holds the frame. */
  pause(): void {
    this.#playing.pause();
  }

  /** Pauses and rewinds. */
  stop(): void {
    this.#playing.pause();
    this.#playing.seek({ frame: 0 });
  }

  /** The names of the file's markers. */
  getMarkerNames(): string[] {
    return [...(this.#file?.markers.keys() ?? [])];
  }

  /** Goes to a frame, counted from 0. */
  setFrame(frame: number | null): void {
    this.#playing.seek({ frame: frame ?? 0 });
  }

  /** Goes to a share of its length. */
  setProgress(progress: number | null): void {
    this.#playing.seek({ progress: progress ?? 0 });
  }

  override onPropsChange(props: LottieProps): void {
    const before = this.#props;
    this.#props = props;
    if (props.src !== this.#url) this.#load();
    else if (props.autoplay && !before.autoplay) this.#playing.autoplay();
    this.#playing.review();
  }

  override onDestroy(): void {
    playings.delete(this.#context.element);
    this.#unload();
  }

  #unload(): void {
    this.#loading.abort();
    this.#playing.pause();
    this.#runtime?.destroy();
    for (const picture of this.#file?.pictures.values() ?? []) picture.close();
    this.#runtime = this.#file = undefined;
    this.#painting.release();
  }

  #load(): void {
    const { assets, report } = this.#context;
    const url = (this.#url = this.#props.src);
    this.#unload();
    this.#playing.use(undefined, Boolean(url));
    if (!url) return;
    const { signal } = (this.#loading = new AbortController());
    const subject = url.startsWith('data:') ? 'The file' : `The file ${quote(url)}`;
    const load = async (): Promise<void> => {
      const [bytes, { startRuntime }] = await Promise.all([
        holdBytes(assets.resolve(url), signal),
        import('../runtime.js'),
      ]);
      const file = await readLottie(bytes, subject);
      if (signal.aborted) return;
      this.#file = file;
      this.#runtime = startRuntime(file.data, file.pictures, this.#painting.pen, (error) =>
        this.#fail(error),
      );
      if (file.lacks.size)
        report('asset', `${subject} has what is not drawn: ${[...file.lacks].join(', ')}.`);
      this.#playing.use(file, false);
    };
    const fail = (error: SceneError): void => {
      if (signal.aborted) return;
      report(error.code === 'limit' ? 'limit' : 'asset', messageOf(error));
      this.#playing.use(undefined, false);
    };
    void assets.track(load().catch(fail));
  }

  #fail(error: unknown): void {
    this.#context.report('asset', `Its file is damaged, and cannot be drawn whole: ${messageOf(error)}`);
  }

  #paint(info: DrawInfo): void {
    const [file, runtime, { box }] = [this.#file, this.#runtime, this];
    if (!file || !runtime || !box.width || !box.height) return this.#painting.release();
    // A layer is hidden at its own end, which for most is the animation's.
    const frame = file.first + Math.min(this.#playing.frame, Math.max(0, file.frames - 1));
    this.#painting.show(box, info, frame, () => {
      try {
        runtime.paint(frame);
      } catch (error) {
        this.#fail(error);
        this.#runtime = undefined;
      }
    });
  }
}
