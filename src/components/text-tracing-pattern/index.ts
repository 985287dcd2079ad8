import type { ObjectEventDetail, SceneElement } from '../../engine/props/element-types.js';
import { registerBuiltIn } from '../../engine/scene/registry.js';
import * as component from './component.js';

export type SceneTextTracingPatternElement = SceneElement<typeof component>;

declare global {
  interface GlobalEventHandlersEventMap {
    'scene-trace-finish': CustomEvent<ObjectEventDetail>;
    'scene-trace-letter': CustomEvent<ObjectEventDetail & { index: number; letter: string }>;
  }

  interface HTMLElementTagNameMap {
    'scene-text-tracing-pattern': SceneTextTracingPatternElement;
  }
}

registerBuiltIn(component);
