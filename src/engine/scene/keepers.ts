import { withRoundedTimes } from '../values/json.js';
import type { SceneNode } from './node.js';

/** How a component saves what it has beside its props. */
export interface Keeper<Saved = unknown> {
  /**
   * Gives plain JSON, or `undefined` if there is nothing to save. What changes merely because time
   * passes belongs under a key named `elapsed`, so that it fires no `scene-state-change`.
   */
  save(): Saved | undefined;
  /**
   * Runs on a newly made object that has its saved props. If one of its methods was under way, return
   * a promise of its end: an action that waited for that method then waits for this.
   */
  restore(saved: Saved): unknown;
  /** Takes it back to its start, before a state is applied. With this, the object is not made anew. */
  clear?(): void;
}

/** The keepers of one scene's objects. */
export class Keepers {
  readonly current = new Map<SceneNode, Keeper>();
  /** What stands in for a keeper that has gone with its wrapper, or has not come yet. */
  readonly held = new WeakMap<SceneNode, unknown>();
  /** Lets a resume serve a keeper that comes late. */
  onAdd: ((node: SceneNode) => void) | undefined;

  add(node: SceneNode, keeper: Keeper): () => void {
    this.current.set(node, keeper);
    this.onAdd?.(node);
    this.held.delete(node);
    return () => void (this.current.get(node) === keeper && this.current.delete(node));
  }

  /** Frameworks save work after they have removed a player, when its wrappers are gone. */
  hold(node: SceneNode): void {
    if (this.current.has(node)) this.held.set(node, this.savedOf(node));
  }

  savedOf(node: SceneNode): unknown {
    const keeper = this.current.get(node);
    try {
      return keeper ? withRoundedTimes(keeper.save()) : this.held.get(node);
    } catch (error) {
      this.current.delete(node);
      return void node.reportThrown('save()', error);
    }
  }
}
