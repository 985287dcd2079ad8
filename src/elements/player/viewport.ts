import { drawViews, views } from '../../engine/render/compositor.js';
import { fitStage, type Fit, type Size } from '../../engine/render/fit.js';
import { pixelLimit } from '../../engine/render/renderer.js';
import type { View } from '../../engine/render/view.js';
import { oncePerTick } from '../../engine/time/tasks.js';
import type { Point } from '../../engine/values/numbers.js';

export interface StageSettings extends Size {
  fit: Fit;
  maxResolution: number;
}

/** The most that a CSS transform can add to the canvas's resolution. */
const MAX_ENLARGEMENT = 4;

// Observers run just before the browser paints. Drawing then, all players at once, leaves no blank frame.
const overdue = new Set<View>();
const queueDraw = oncePerTick(() => {
  drawViews([...overdue].filter((view) => view.isOnScreen && view.needsDraw));
  overdue.clear();
});

function drawBeforePaint(view: View): void {
  overdue.add(view);
  queueDraw();
}

/** Fits a view to its player's box, and tells it whether it can be seen. */
export class Viewport {
  /** Called when the layout has changed. */
  onResize = (): void => undefined;

  readonly #view: View;
  readonly #frame: HTMLElement;
  readonly #settings: () => StageSettings;
  /** Three corners of the stage. The browser tells where they end up, whatever transforms apply. */
  readonly #corners = [0, 1, 2].map(() =>
    Object.assign(document.createElement('i'), { className: 'corner' }),
  );
  #intersects = false;

  constructor(view: View, frame: HTMLElement, settings: () => StageSettings) {
    this.#view = view;
    this.#frame = frame;
    this.#settings = settings;
    frame.append(...this.#corners);
  }

  measure(): void {
    const view = this.#view;
    const style = getComputedStyle(this.#frame);
    const box = { width: parseFloat(style.width) || 0, height: parseFloat(style.height) || 0 };
    const { fit, maxResolution, width, height } = this.#settings();
    const shownWidth = this.#frame.getBoundingClientRect().width;
    const enlargement = Math.max(
      1,
      Math.min(MAX_ENLARGEMENT, Math.round((shownWidth / box.width) * 20) / 20 || 1),
    );
    const pixelRatio = Math.min(this.#window?.devicePixelRatio ?? 1, maxResolution) * enlargement;
    const layout = fitStage({ width, height }, fit, box, pixelRatio, pixelLimit());
    if (JSON.stringify(layout) === JSON.stringify(view.layout)) return;

    view.layout = layout;
    const { canvasBox, stageBox } = layout;
    const placeAt = ({ style: target }: HTMLElement, x: number, y: number): void =>
      void Object.assign(target, { left: `${x}px`, top: `${y}px` });
    placeAt(view.surface, canvasBox.x, canvasBox.y);
    Object.assign(view.surface.style, { width: `${canvasBox.width}px`, height: `${canvasBox.height}px` });
    placeAt(this.#corners[0], stageBox.x, stageBox.y);
    placeAt(this.#corners[1], stageBox.x + stageBox.width, stageBox.y);
    placeAt(this.#corners[2], stageBox.x, stageBox.y + stageBox.height);
    view.scene.changed();
    this.onResize();
  }

  toScene({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const [origin, right, bottom] = this.#corners.map((corner) => corner.getBoundingClientRect());
    const [a, b, c, d] = [right.x - origin.x, right.y - origin.y, bottom.x - origin.x, bottom.y - origin.y];
    const [x, y] = [clientX - origin.x, clientY - origin.y];
    const determinant = a * d - b * c;
    if (!determinant) return { x: 0, y: 0 };
    const { width, height } = this.#view.layout.stage;
    return { x: ((d * x - c * y) * width) / determinant, y: ((a * y - b * x) * height) / determinant };
  }

  watch(signal: AbortSignal): void {
    const page = this.#frame.ownerDocument;
    const win = this.#window;
    if (!win) return;
    const remeasure = (): void => {
      this.measure();
      this.#view.isOnScreen = this.#intersects && !page.hidden;
      drawBeforePaint(this.#view);
    };
    const sizes = new win.ResizeObserver(remeasure);
    sizes.observe(this.#frame);
    const visibility = new win.IntersectionObserver((entries) => {
      this.#intersects = entries.at(-1)!.isIntersecting;
      remeasure();
    });
    visibility.observe(this.#frame);

    const watchPixelRatio = (): void => {
      const changed = (): void => {
        watchPixelRatio();
        remeasure();
      };
      win
        .matchMedia(`(resolution: ${win.devicePixelRatio}dppx)`)
        .addEventListener('change', changed, { once: true, signal });
    };
    watchPixelRatio();
    // Nothing reports a change of CSS transform, so look whenever there may have been one.
    const remeasureIfSeen = (): void => void (this.#intersects && remeasure());
    for (const type of ['transitionend', 'animationend'])
      page.addEventListener(type, remeasureIfSeen, { signal });
    this.#frame.addEventListener('pointerenter', remeasure, { signal });
    page.addEventListener('visibilitychange', remeasure, { signal });
    win.addEventListener('resize', remeasureIfSeen, { signal });
    win.addEventListener(
      'beforeprint',
      () =>
        drawViews(
          [...views].filter((view) => view.needsDraw),
          true,
        ),
      { signal },
    );

    const motion = win.matchMedia('(prefers-reduced-motion: reduce)');
    const followMotion = (): void => this.#view.scene.clock.setMotion({ isReduced: motion.matches });
    motion.addEventListener('change', followMotion, { signal });
    followMotion();

    signal.addEventListener('abort', () => {
      sizes.disconnect();
      visibility.disconnect();
      this.#intersects = false;
    });
  }

  get #window(): (Window & typeof globalThis) | null {
    return this.#frame.ownerDocument.defaultView;
  }
}
