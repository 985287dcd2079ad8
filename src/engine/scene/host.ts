// What a scene needs from the page. The player provides both parts.
import type { Container } from 'pixi.js';
import type { Size } from '../render/fit.js';
import type { StyleSource } from '../values/css-text.js';
import type { SceneErrorCode } from '../values/errors.js';
import type { Point } from '../values/numbers.js';
import type { Action, ActionOutcome, ActionParams } from './actions.js';
import type { StageView } from './context.js';
import type { Receiver } from './given-values.js';
import type { Precedence } from './name-index.js';
import type { SceneNode } from './node.js';
import type { Wrapper } from './wrapper.js';

/** Where the objects' elements are in the document. */
export interface DocumentOrder {
  readonly precedes: Precedence;
  /** Visits the objects directly inside `parent` (`null` for the top), in document order. */
  forEachChild(parent: SceneNode | null, visit: (child: SceneNode) => void): void;
  /** Whether a new object with no children comes straight after `last` in the document, or first without one. */
  isNext(node: SceneNode, last: Container | undefined): boolean;
  /** Finds out again where an object belongs, after `forEachChild` left it out. */
  relocate(node: SceneNode): void;
}

export interface SceneHost {
  readonly player: HTMLElement;
  readonly style: StyleSource;
  readonly stageSize: Size;
  readonly stageView: StageView;
  /** The player's own props. */
  readonly values: Receiver;
  /** An object has been put in the scene. */
  arrived(): void;
  built(node: SceneNode, wrapper: Wrapper): void;
  /** An object has been released, or has changed in some way other than its position. */
  objectChanged(node: SceneNode, prop?: string): void;
  report(code: SceneErrorCode, message: string, source?: SceneNode): void;
  resolveUrl(url: string, node: SceneNode): string;
  /** Makes sure that a CSS font is loaded for this text, and restyles when it arrives. */
  useFont(font: string, text: string): void;
  /** Shows HTML above the scene, in the stage's units. */
  addOverlay(element: HTMLElement): void;
  toScene(event: { clientX: number; clientY: number }): Point;
  run(action: string | Action, params?: ActionParams): Promise<ActionOutcome>;
}
