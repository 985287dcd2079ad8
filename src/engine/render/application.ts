import { Application, Rectangle, TickerPlugin } from 'pixi.js';
import { drawViews } from './compositor.js';
import { currentRenderer } from './renderer.js';
import type { View } from './view.js';

/** A player's own Application: its stage, canvas, screen and ticker, on the renderer that all share. */
export class PlayerApplication extends Application {
  readonly #view: View;

  constructor(view: View) {
    super();
    this.#view = view;
    this.stage = view.scene.stage;
    // The renderer is replaced if its context is lost for good.
    Object.defineProperty(this, 'renderer', { get: currentRenderer, enumerable: true });
    TickerPlugin.init.call(this, { autoStart: false });
  }

  override get canvas(): HTMLCanvasElement {
    return this.#view.canvas;
  }

  /** The stage, in scene units. */
  override get screen(): Rectangle {
    const { width, height } = this.#view.layout.stage;
    return new Rectangle(0, 0, width, height);
  }

  override init(): Promise<void> {
    return Promise.resolve();
  }

  override render(): void {
    drawViews([this.#view]);
  }

  /** Only stops the ticker. Removing the player is what frees the scene. */
  override destroy(): void {
    this.stop();
  }
}
