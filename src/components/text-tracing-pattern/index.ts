import type { ObjectEventDetail, SceneElement } from '../../engine/element-types.js';
import { registerBuiltIn } from '../../engine/registry.js';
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
