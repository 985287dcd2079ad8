import { Container } from 'pixi.js';
import type { SceneObjectElement } from '../../engine/props/element-types.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { nextTask } from '../../engine/time/tasks.js';
import type { TweenProps } from './component.js';

/** The tween tag that starts when this one ends. */
function follower({ nextElementSibling: next }: Element): Pick<TweenWrapper, 'play' | 'stop'> | undefined {
  const isFollower = next?.isConnected && Reflect.get(next, 'trigger') === 'previous';
  return isFollower ? (next as unknown as TweenWrapper) : undefined;
}

type Phase = 'playing' | 'ending' | 'still';

export class TweenWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #tellTimeline: (() => void) | undefined;
  #props: TweenProps;
  #listening = new AbortController();
  #running: AbortController | undefined;
  /** `ending` lasts while it says so, before the next one starts. */
  #phase: Phase | undefined;
  /** A restored one does not start again by itself. */
  #isRestored = false;

  constructor(props: TweenProps, context: ComponentContext) {
    super({
      name: props.objectName,
      type: props.type,
      object: props.parent.addChild(new Container({ visible: false })),
    });
    this.#context = context;
    this.#props = props;
    this.#tellTimeline = context.timeSource?.add(context, {});
    this.#arm();
    // The player saves the tween itself, and moves the one that `play()` starts to the saved time.
    context.keep<Phase>({
      save: () => (this.#phase === 'still' && this.#props.trigger !== 'start' ? undefined : this.#phase),
      restore: (phase) => {
        this.#isRestored = true;
        this.#phase = 'still';
        if (phase === 'playing') return this.play();
        return phase === 'ending' && follower(context.element)?.play();
      },
    });
  }

  /** Runs it, and then the tweens that follow it. Resolves `true` if all reach their end. */
  async play(): Promise<boolean> {
    const { element, emit, report } = this.#context;
    const { at, stagger, keyframes } = this.#props;
    if (this.#isTrack) return (report('bad-value', 'It is a track. Play or seek its timeline.'), false);
    if ((at ?? stagger ?? keyframes) !== undefined)
      report('bad-value', 'at, stagger and keyframes need a <scene-timeline> around it, and no trigger.');
    this.stop();
    const running = (this.#running = new AbortController());
    const { signal } = running;
    const enter = (phase: Phase): unknown => running === this.#running && (this.#phase = phase);
    enter('playing');
    const isComplete = await this.#target()?.tween(this.#props.to ?? {}, { ...this.#props, signal });
    enter('ending');
    if (isComplete) emit('scene-tween-end');
    enter('still');
    if (!isComplete) return false;
    return signal.aborted || (await follower(element)?.play()) !== false;
  }

  /** Stops it, and the tweens that follow it, where they are. */
  stop(): void {
    this.#running?.abort();
    follower(this.#context.element)?.stop();
  }

  override onPropsChange(props: TweenProps): void {
    const isRearmed =
      props.trigger !== this.#props.trigger ||
      props.target !== this.#props.target ||
      props.trigger === 'start';
    this.#props = props;
    this.#tellTimeline?.();
    if (!isRearmed) return;
    this.#isRestored = false;
    this.#arm();
  }

  override onDestroy(): void {
    this.#listening.abort();
    this.#running?.abort();
  }

  get #isTrack(): boolean {
    return Boolean(this.#tellTimeline) && this.#props.trigger === 'start';
  }

  #target(): SceneObjectElement | null {
    const { getObject, report, parentObject } = this.#context;
    const { target: name } = this.#props;
    const target = name ? getObject(name) : parentObject;
    if (target) return target;
    report(
      'missing-reference',
      name
        ? `target="${name}" names no object.`
        : 'It has nothing to animate. Put it inside an object, or give it a target.',
    );
    return null;
  }

  #arm(): void {
    this.#listening.abort();
    const { signal } = (this.#listening = new AbortController());
    const { trigger } = this.#props;
    if (trigger === 'manual' || trigger === 'previous' || this.#isTrack) return;
    // The target may come later in the markup.
    this.#context.whenStarted(() => {
      if (signal.aborted) return;
      // The object around it may be of a type that a later script defines.
      const { element } = this.#context;
      const timeline = element.closest('scene-timeline:not(:defined)');
      const parent = timeline ?? element.parentElement;
      if (parent?.matches(':not(:defined)'))
        return void customElements
          .whenDefined(parent.localName)
          // A timeline then makes it anew, as a track.
          .then(() => timeline && nextTask())
          .then(() => signal.aborted || this.#arm());
      const play = (): void => void this.play();
      if (trigger !== 'start')
        (this.#context.parentObject ?? this.#target())?.addEventListener(trigger, play, { signal });
      else if (!this.#isRestored) play();
    });
  }
}
