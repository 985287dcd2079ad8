import { Container } from 'pixi.js';
import type { SceneObjectElement } from '../../engine/props/element-types.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import type { TweenProps } from './component.js';

/** The tween tag that starts when this one ends. */
function follower({ nextElementSibling: next }: Element): Pick<TweenWrapper, 'play' | 'stop'> | undefined {
  const isFollower = next?.isConnected && Reflect.get(next, 'trigger') === 'previous';
  return isFollower ? (next as unknown as TweenWrapper) : undefined;
}

type Phase = 'playing' | 'ending' | 'still';

export class TweenWrapper extends Wrapper {
  readonly #context: ComponentContext;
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
    this.stop();
    const running = (this.#running = new AbortController());
    const { signal } = running;
    const { element, emit } = this.#context;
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
    if (!isRearmed) return;
    this.#isRestored = false;
    this.#arm();
  }

  override onDestroy(): void {
    this.#listening.abort();
    this.#running?.abort();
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
    if (trigger === 'manual' || trigger === 'previous') return;
    // The target may come later in the markup.
    this.#context.whenStarted(() => {
      if (signal.aborted) return;
      // The object around it may be of a type that a later script defines.
      const parent = this.#context.element.parentElement;
      if (parent?.matches(':not(:defined)'))
        return void customElements.whenDefined(parent.localName).then(() => signal.aborted || this.#arm());
      const play = (): void => void this.play();
      if (trigger !== 'start')
        (this.#context.parentObject ?? this.#target())?.addEventListener(trigger, play, { signal });
      else if (!this.#isRestored) play();
    });
  }
}
