import { Sprite, Texture } from 'pixi.js';
import { onDemand } from '../../engine/assets/on-demand.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { messageOf, quote } from '../../engine/values/errors.js';
import type { Box } from '../../engine/values/numbers.js';
import type { SpriteProps } from './component.js';
import * as sheetModule from './sheet.js';
import type { Sheet } from './sheet.js';

const sheets = onDemand(sheetModule);

const SHEET_PROPS = ['src', 'atlas', 'frame-width', 'frame-height', 'columns', 'rows', 'pixelated'] as const;
const DEFAULT_FPS = 12;
/** Sums of frame times fall this much short. */
const HAIR = 1e-6;

type Place = [step: number, shownFor: number];

export class SpriteWrapper extends Wrapper<Sprite> {
  readonly #context: ComponentContext;
  #props: SpriteProps;
  #sheet: Sheet | undefined;
  #textures: Texture[] = [];
  #loading: Promise<void> | undefined;
  /** These hold the files of the sheet that shows, and of the one on its way. */
  #holds: { shown?: AbortController; coming?: AbortController } = {};
  #shownIndex = 0;
  #inset = 0;
  /** Settles the promise of the animation that plays, or that waits for the sheet. */
  #settle: ((isFinished: boolean) => void) | undefined;
  #stopFrames: (() => void) | undefined;
  #sequence: number[] = [];
  #step = 0;
  /** How long the current frame has shown. */
  #shownFor = 0;
  /** Where an animation goes on from once its sheet is here. */
  #resumeAt: Place | undefined;

  constructor(props: SpriteProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Sprite()) });
    this.#context = context;
    this.#props = props;
    this.#load();
    if (props.anim || props.autoplay) void this.play();
    context.keep<{ elapsed?: Place }>({
      save: () => {
        if (this.#settle) return { elapsed: this.#resumeAt ?? [this.#step, this.#shownFor] };
        return this.#props.anim || this.#props.autoplay ? {} : undefined;
      },
      restore: ({ elapsed }) => {
        if (!elapsed) return this.stop();
        const playing = this.play();
        this.#resumeAt = [elapsed[0], Math.min(60_000, elapsed[1]) || 0];
        return playing;
      },
    });
    context.onBeforeDraw(({ resolution, scale }) => {
      const [sheet, { pixelated }] = [this.#sheet, this.#props];
      if (!sheet) return;
      const enlargement = (resolution * scale) / sheet.density / (sheet.frames[this.#shownIndex].scale ?? 1);
      for (const picture of pixelated ? [] : sheet.pictures) picture.sharpen(enlargement);
      const inset = pixelated
        ? 0.01
        : enlargement > sheet.pictures[0].texture!.source.resolution * 1.01
          ? 0.5
          : 0;
      if (inset === this.#inset) return;
      this.#inset = inset;
      this.#dropTextures();
      this.#show(this.#shownIndex);
    });
  }

  override get box(): Box {
    const { width, height } = this.#sheet ? this.object.texture.orig : { width: 0, height: 0 };
    return { x: 0, y: 0, width, height };
  }

  /** Plays an animation, else `anim`, else all frames. Resolves `true` at the end and `false` if stopped. */
  play(anim?: string): Promise<boolean> {
    this.stop();
    if (anim !== undefined) this.#store({ anim });
    return new Promise((resolve) => {
      this.#settle = resolve;
      if (!this.#loading) this.#begin();
    });
  }

  /** Stops on the frame that shows. */
  stop(): void {
    this.#end(false);
  }

  /** How many frames the sheet has; 0 until it has loaded. */
  getFrameCount(): number {
    return this.#sheet?.frames.length ?? 0;
  }

  override onPropsChange(props: SpriteProps): void {
    const old = this.#props;
    this.#props = props;
    if (SHEET_PROPS.some((key) => props[key] !== old[key])) this.#load();
    if (props.anim !== old.anim || props.autoplay !== old.autoplay) {
      if (props.anim || props.autoplay) return void this.play();
      this.stop();
    } else if (props.frame !== old.frame && !this.#context.timeSource) this.stop();
    if (this.#loading) return;
    if (!this.#settle) this.#showFrame();
    else if (JSON.stringify(props.animations) !== JSON.stringify(old.animations)) this.#begin();
    else if (props.loop !== old.loop || props.fps !== old.fps) this.#run();
  }

  override onDestroy(): void {
    this.stop();
    this.#loading = undefined;
    this.#holds.coming?.abort();
    this.#use(undefined);
  }

  #store(values: Partial<SpriteProps>): void {
    Object.assign(this.#context.element, values);
    this.#props = { ...this.#props, ...values };
  }

  #load(): void {
    const { assets, report } = this.#context;
    this.#stopFrames?.();
    this.#holds.coming?.abort();
    const hold = (this.#holds.coming = new AbortController());
    const finish = (sheet?: Sheet, error?: unknown): void => {
      if (this.#loading !== loading) return;
      this.#loading = undefined;
      if (error) report('asset', messageOf(error));
      this.#use(sheet);
      this.#holds = { shown: hold };
      if (!sheet) hold.abort();
      if (this.#settle) this.#begin();
      else this.#showFrame();
    };
    const { src, atlas } = this.#props;
    const work =
      src || atlas
        ? sheets.load().then(({ loadSheet }) => loadSheet(this.#props, this.#context, hold.signal))
        : Promise.resolve(undefined);
    const loading: Promise<void> = work.then(finish, (error) => finish(undefined, error));
    this.#loading = assets.track(loading);
  }

  #dropTextures(): void {
    this.object.texture = Texture.EMPTY;
    for (const texture of this.#textures.splice(0)) texture?.destroy();
  }

  #use(sheet: Sheet | undefined): void {
    this.#dropTextures();
    this.#holds.shown?.abort();
    this.#sheet = sheet;
    if (sheet) this.#show(0);
  }

  #find(key: number | string): number {
    const index = sheets.current!.findFrame(this.#sheet!, key);
    if (index < 0) {
      const range = `Try 0 to ${this.getFrameCount() - 1}, or a name from the atlas`;
      this.#context.report('missing-reference', `The sheet has no frame ${quote(key)}. ${range}.`);
    }
    return index;
  }

  #show(index: number): void {
    if (index < 0) return;
    this.#shownIndex = index;
    this.object.texture = this.#textures[index] ??= sheets.current!.cutTexture(
      this.#sheet!,
      index,
      this.#inset,
    );
  }

  #showFrame(): void {
    if (this.#sheet) this.#show(this.#find(this.#props.frame));
  }

  #begin(): void {
    const sheet = this.#sheet;
    // An animation that is asked for before there is a src starts when there is one.
    if (!sheet) return this.#props.src || this.#props.atlas ? this.stop() : undefined;
    const { anim, animations } = this.#props;
    const known = new Map(Object.entries({ ...sheet.animations, ...animations }));
    const keys = anim ? known.get(anim) : [...sheet.frames.keys()];
    if (!keys) {
      const names = [...known.keys()].map(quote).join(', ') || 'none';
      this.#context.report(
        'missing-reference',
        `The sheet has no animation ${quote(anim)}. It has ${names}.`,
      );
    }
    this.#sequence = (keys ?? []).map((key) => this.#find(key)).filter((index) => index >= 0);
    if (!this.#sequence.length) return this.stop();
    const [step, shownFor] = this.#resumeAt ?? [0, 0];
    this.#resumeAt = undefined;
    this.#shownFor = shownFor;
    this.#goTo(Object.hasOwn(this.#sequence, step) ? step : 0);
    this.#run();
  }

  #run(): void {
    this.#stopFrames?.();
    if (!this.#sheet) return;
    const { clock, onTime, timeSource } = this.#context;
    const options = { decorative: this.#props.loop };
    this.#stopFrames = timeSource
      ? onTime((time) => this.#showAt(time), options)
      : clock.onFrame((elapsed) => this.#advance(elapsed), options);
  }

  #durationOf(frame: number): number {
    const { fps } = this.#props;
    const own = fps === undefined ? this.#sheet!.frames[frame].duration : 0;
    return Math.max(1, Number(own) || 1000 / (fps ?? DEFAULT_FPS));
  }

  #showAt(time: number): void {
    const [{ setLayer, element }, sequence] = [this.#context, this.#sequence];
    let left = time + HAIR;
    if (this.#props.loop) left %= sequence.reduce((sum, frame) => sum + this.#durationOf(frame), 0);
    const frame = sequence.find((each) => (left -= this.#durationOf(each)) < 0) ?? sequence.at(-1)!;
    this.#show(frame);
    setLayer(element, 'animated', { frame });
  }

  #advance(elapsed: number): void {
    const { fps, loop } = this.#props;
    if (fps === 0) return;
    let step = this.#step;
    this.#shownFor += elapsed;
    for (;;) {
      const duration = this.#durationOf(this.#sequence[step]);
      if (this.#shownFor < duration - HAIR) break;
      this.#shownFor -= duration;
      if (!loop && step === this.#sequence.length - 1) {
        this.#goTo(step);
        this.#end(true);
        return void this.#context.emit('scene-sprite-end');
      }
      step = (step + 1) % this.#sequence.length;
    }
    if (step !== this.#step) this.#goTo(step);
  }

  #goTo(step: number): void {
    const frame = this.#sequence[(this.#step = step)];
    this.#show(frame);
    if (!this.#context.timeSource) this.#store({ frame });
  }

  #end(isFinished: boolean): void {
    this.#stopFrames?.();
    this.#context.setLayer(this.#context.element, 'animated', {});
    this.#settle?.(isFinished);
    this.#settle = this.#resumeAt = undefined;
  }
}
