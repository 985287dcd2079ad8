// The optional entry for Lottie animations. It brings the player with it.
import * as lottie from './packs/lottie/lottie/component.js';
import { playings } from './packs/lottie/playing.js';
import { defineComponent, type ObjectEventDetail, type SceneElement } from './sdk/index.js';

export type SceneLottieElement = SceneElement<typeof lottie> & { readonly duration: number };

declare global {
  interface HTMLElementTagNameMap {
    'scene-lottie': SceneLottieElement;
  }

  interface GlobalEventHandlersEventMap {
    'scene-lottie-end': CustomEvent<ObjectEventDetail>;
  }
}

// A second copy defers to the first, and the tag to one of that name that the page has defined.
if (!customElements.get('scene-lottie')) {
  defineComponent(lottie);
  const prototype = customElements.get('scene-lottie')!.prototype as object;
  // These tell where it is now, whatever was last set.
  for (const name of ['frame', 'progress', 'duration'] as const) {
    const own = Object.getOwnPropertyDescriptor(prototype, name);
    Object.defineProperty(prototype, name, {
      ...own,
      configurable: true,
      get(this: Element): unknown {
        return playings.get(this)?.[name] ?? own?.get?.call(this) ?? 0;
      },
    });
  }
}
