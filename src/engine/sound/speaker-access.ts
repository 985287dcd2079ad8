import type { Scene } from '../scene/scene.js';
import { runningOutput, wakeOutput, watchOutput } from './output.js';

/** How long the browser gets to start its output by itself, in ms. */
const PATIENCE = 1000;

/** Holds a scene that has something to play until it can be heard, and asks for a press if need be. */
export class SpeakerAccess {
  readonly #scene: Scene;
  readonly #onChange: () => void;
  #wait: AbortController | undefined;
  /** Another player may start the output, but a scene that has not begun waits for its own press. */
  #needsPress = false;
  /** Nothing more can be asked of the user, so the scene goes on in silence. */
  #hasGivenUp = false;

  constructor(scene: Scene, onChange: () => void) {
    this.#scene = scene;
    this.#onChange = onChange;
  }

  update(isWanted: boolean): void {
    watchOutput(this.#onChange, isWanted);
    if (!isWanted || runningOutput()) {
      this.#hasGivenUp = false;
      if (!isWanted || !this.#needsPress) this.#stopWaiting();
    } else if (!this.#scene.clock.paused) {
      if (this.#hasGivenUp) wakeOutput();
      else this.#wake(true);
    }
  }

  /** A sound that the user has just asked for is as good as a press. */
  noteRequest(): void {
    if (this.#needsPress && navigator.userActivation?.isActive) this.#stopWaiting();
  }

  #wake(mayAsk: boolean): void {
    const { clock, startGate } = this.#scene;
    this.#wait?.abort();
    const { signal } = (this.#wait = new AbortController());
    const ask = (): void => {
      if (signal.aborted) return;
      if (mayAsk && !startGate.autostart) {
        void startGate.request(signal).then(() => signal.aborted || this.#wake(false));
      } else {
        this.#hasGivenUp = true;
        this.#stopWaiting();
      }
    };
    clock.hold('sound', true);
    this.#needsPress = !wakeOutput();
    if (this.#needsPress) ask();
    else setTimeout(ask, PATIENCE);
    this.#onChange();
  }

  #stopWaiting(): void {
    this.#wait?.abort();
    this.#wait = undefined;
    this.#needsPress = false;
    this.#scene.clock.hold('sound', false);
  }
}
