import { oncePerTick } from '../time/tasks.js';
import type { SceneNode } from './node.js';

/** How many new objects of one tick are built as they come. */
const AT_ONCE = 200;

/**
 * New objects that wait to be built together: at the end of the tick, or as soon as anything asks for
 * one of them. Built in turn with the browser's insertions, each would push the other out of the processor's caches.
 */
export class Crowd {
  readonly #buildOne: (node: SceneNode) => void;
  #waiting: SceneNode[] = [];
  #arrivals = 0;
  readonly #queueEnd = oncePerTick(() => {
    this.#arrivals = 0;
    this.build();
  });

  constructor(buildOne: (node: SceneNode) => void) {
    this.#buildOne = buildOne;
  }

  add(node: SceneNode): void {
    if (!this.#arrivals++) this.#queueEnd();
    if (this.#arrivals > AT_ONCE) this.#waiting.push(node);
    else this.#buildOne(node);
  }

  readonly build = (): void => {
    const waiting = this.#waiting;
    if (!waiting.length) return;
    this.#waiting = [];
    for (let i = 0; i < waiting.length; i++) this.#buildOne(waiting[i]);
  };
}
