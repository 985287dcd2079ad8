import { Container } from 'pixi.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import type { SceneObjectElement } from '../../engine/props/element-types.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import type { TweenProps } from './component.js';

/** The tween tag that starts when this one ends. */
function follower({ nextElementSibling: next }: Element): Pick<TweenWrapper, 'play' | 'stop'> | undefined {
  const isFollower = next?.isConnected && Reflect.get(next, 'trigger') === 'previous';
  return isFollower ? (next as unknown as TweenWrapper) : undefined;
}

export class TweenWrapper extends Wrapper {
  readonly #context: ComponentContext;
  #props: TweenProps;
  #listening = new AbortController();
  #running: AbortController | undefined;

  constructor(props: TweenProps, context: ComponentContext) {
    super({
      name: props.objectName,
      type: props.type,
      object: props.parent.addChild(new Container({ visible: false })),
    });
    this.#context = context;
    this.#props = props;
    this.#arm();
  }

  /** Runs it, and then the tweens that follow it. Resolves `true` if all reach their end. */
  async play(): Promise<boolean> {
    this.stop();
    const { signal } = (this.#running = new AbortController());
    const { element, emit } = this.#context;
    const { to = {}, from, duration, delay, easing, repeat, yoyo, path, orient } = this.#props;
    const options = { from, duration, delay, easing, repeat, yoyo, path, orient, signal };
    if (!(await this.#target()?.tween(to, options))) return false;
    emit('scene-tween-end');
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
    if (isRearmed) this.#arm();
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
      if (trigger === 'start') play();
      else (this.#context.parentObject ?? this.#target())?.addEventListener(trigger, play, { signal });
    });
  }
}
