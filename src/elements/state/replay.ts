import type { SceneNode } from '../../engine/scene/node.js';
import { stopTweens } from '../../engine/time/tween.js';
import { forEachObjectIn } from '../objects/placement.js';

/** Remembers how the objects of a player's markup began, for the replay button. */
export class StartingState {
  readonly #player: HTMLElement;
  readonly #values = new WeakMap<SceneNode, Record<string, unknown>>();
  #isRecording = false;

  constructor(player: HTMLElement) {
    this.#player = player;
  }

  /** Only a player with the button pays for the copies. */
  startRecording(): void {
    this.#isRecording = true;
    this.#forEach((node) => this.record(node));
  }

  record(node: SceneNode): void {
    if (this.#isRecording && !this.#values.has(node)) this.#values.set(node, { ...node.values });
  }

  /** Gives each prop its attribute's value, or else the one that it began with, and rebuilds the objects. */
  restore(): void {
    this.#forEach((node) => {
      const { element } = node;
      stopTweens(node, [...node.component.props.keys()]);
      const first = this.#values.get(node) ?? node.values;
      for (const prop of node.component.props.values()) {
        node.assign(
          prop,
          element.getAttribute(prop.attribute) ??
            (Object.hasOwn(first, prop.name) ? first[prop.name] : undefined),
        );
      }
      node.restart();
    });
  }

  #forEach(visit: (node: SceneNode) => void, parent: Element = this.#player): void {
    forEachObjectIn(parent, (node) => {
      visit(node);
      this.#forEach(visit, node.element);
    });
  }
}
