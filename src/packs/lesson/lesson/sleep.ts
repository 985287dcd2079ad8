import type { ComponentContext, SceneObjectElement } from '../../../sdk/index.js';
import { isObject } from '../objects.js';

/** What starts by itself, and the value that keeps it from that. */
function holdsFor(object: SceneObjectElement): Record<string, unknown> {
  const isOpening =
    object.localName === 'scene-tween' &&
    (object.getProps({ authored: true }).trigger ?? 'start') === 'start';
  return {
    ...('autoplay' in object && { autoplay: false }),
    ...('running' in object && { running: false }),
    ...(isOpening && { trigger: 'manual' }),
  };
}

/** Hides the steps that are not open, and keeps their sounds, videos, timers and tweens from starting. */
export class Sleep {
  readonly #context: ComponentContext;
  readonly #held = new Set<SceneObjectElement>();
  #shown: Element | undefined;
  #isAwake = false;

  constructor(context: ComponentContext) {
    this.#context = context;
    context.onObject((object) => {
      if (!context.element.contains(object) || object === context.element) return;
      // A step that is defined late has objects already.
      for (const each of [object, ...(object.localName === 'scene-step' ? object.querySelectorAll('*') : [])])
        if (isObject(each)) this.#review(each);
    });
  }

  /** The step that shows sleeps too, until the scene has started. */
  show(step: Element | undefined, isAwake: boolean): void {
    [this.#shown, this.#isAwake] = [step, isAwake];
    for (const object of new Set([...this.#held, ...this.#context.element.querySelectorAll('*')]))
      if (isObject(object)) this.#review(object);
  }

  #review(object: SceneObjectElement): void {
    const { element, setLayer, getWrapper } = this.#context;
    const step = element.contains(object) ? object.closest('scene-step') : null;
    const isHidden = step !== null && step !== this.#shown;
    const sleeps = step !== null && (isHidden || !this.#isAwake);
    const holds = object === step ? (isHidden ? { visible: false } : {}) : sleeps ? holdsFor(object) : {};
    const isHeld = Object.keys(holds).length > 0 || (sleeps && object.localName === 'scene-tween');
    if (isHeld === this.#held.has(object)) return;
    setLayer(object, 'animated', holds);
    if (!isHeld) return void this.#held.delete(object);
    this.#held.add(object);
    const player = getWrapper(object) as { pause?(): void; stop?(): void } | undefined;
    if ('autoplay' in holds || object.localName === 'scene-tween')
      (player?.pause ?? player?.stop)?.call(player);
  }
}
