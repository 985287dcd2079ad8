import { sceneEvent } from '../../engine/scene/events.js';
import type { Scene } from '../../engine/scene/scene.js';

/** In ms: how long a scene must rest before its changes are told, and the longest that they wait. */
const [QUIET, LONGEST] = [150, 2000];

/** Fires `scene-state-change`. It never takes a whole state, which a page that does not save would pay for. */
export class StateWatch {
  readonly #scene: Scene;
  #told: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(scene: Scene) {
    this.#scene = scene;
    scene.whenStarted(() => this.#told ?? this.skip());
  }

  /** What there is now is no news. */
  skip(): void {
    this.#told = this.#summary();
    this.#sleep();
  }

  /** Tells of any news now. */
  flush(): void {
    const told = this.#told;
    if (told === undefined) return;
    this.skip();
    if (told !== this.#told)
      this.#scene.host.player.dispatchEvent(sceneEvent('scene-state-change', { name: null }));
  }

  #sleep(): void {
    clearTimeout(this.#timer);
    this.#scene.onNextChange = () => this.#wait(0);
  }

  #wait(waited: number): void {
    const { edits } = this.#scene;
    this.#timer = setTimeout(
      () =>
        (waited && edits === this.#scene.edits) || waited >= LONGEST
          ? this.flush()
          : this.#wait(waited + QUIET),
      waited && QUIET,
    );
  }

  #summary(): string {
    const { edits, keepers } = this.#scene;
    const kept = [...keepers.current.keys()].flatMap((node) => [keepers.savedOf(node) ?? []].flat());
    return JSON.stringify([edits, kept], (key, value: unknown) => (key === 'elapsed' ? undefined : value));
  }
}
