import type { ObjectEventDetail, SceneElement } from '../../engine/props/element-types.js';
import { registerBuiltIn } from '../../engine/scene/registry.js';
import * as component from './component.js';

export type { SlotOptions } from '../../packs/spine/contract.js';
export type SceneAnimationElement = SceneElement<typeof component>;

type ClipDetail = ObjectEventDetail & { track: number; animation: string };

declare global {
  interface GlobalEventHandlersEventMap {
    'scene-animation-start': CustomEvent<ClipDetail>;
    'scene-animation-complete': CustomEvent<ClipDetail>;
    'scene-animation-end': CustomEvent<ClipDetail>;
    'scene-animation-event': CustomEvent<
      ClipDetail & { event: string; int: number; float: number; string: string }
    >;
  }

  interface HTMLElementTagNameMap {
    'scene-animation': SceneAnimationElement;
  }
}

registerBuiltIn(component);
