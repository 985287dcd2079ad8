import type { Container } from 'pixi.js';
import { onDemand } from '../assets/on-demand.js';
import { entriesLoaded } from '../scene/imports.js';
import type { Scene } from '../scene/scene.js';
import { oncePerTick } from '../time/tasks.js';
import type { ColorValue } from '../values/color.js';
import { removeView, views } from './compositor.js';
import * as exportModule from './export.js';
import type { BlobOptions, Film } from './export.js';
import { fitStage, type StageLayout } from './fit.js';
import { drawSoon, wantFrame } from './frames.js';
import { canDraw, startRenderer } from './renderer.js';

const exporter = onDemand(exportModule);

/** How often animations move on while nobody can see them, in ms. */
const OFF_SCREEN_STEP = 100;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

function rebuildInstructions({ renderGroup }: Container): void {
  if (!renderGroup) return;
  renderGroup.structureDidChange = true;
  if (renderGroup.isCachedAsTexture) renderGroup.updateCacheTexture();
  for (const child of renderGroup.renderGroupChildren) rebuildInstructions(child.root);
}

/** A scene's place on the page. Decides when it is drawn and when its clock ticks. */
export class View {
  readonly scene: Scene;
  /** The element that holds the canvas. */
  readonly surface: HTMLElement;
  readonly ownCanvas = Object.assign(document.createElement('canvas'), { width: 0, height: 0 });
  /** What the page shows: `ownCanvas`, or the renderer's. */
  canvas = this.ownCanvas;
  layout: StageLayout = fitStage({ width: 1, height: 1 }, 'none', { width: 0, height: 0 }, 1, 1);
  background: ColorValue = '#00000000';
  /** While it is, only the film's frames are drawn. */
  isFilmed = false;
  /** Called after each frame. */
  onDrawn = (): void => undefined;

  #isOnScreen = false;
  #lacksPixels = true;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #noteSeen = (): void => this.scene.sound.noteSeen();
  readonly #queuePlan = oncePerTick(() => this.#plan());

  constructor(scene: Scene, surface: HTMLElement) {
    this.scene = scene;
    this.surface = surface;
    surface.append(this.ownCanvas);
    scene.onDirty = scene.clock.onChange = this.#queuePlan;
  }

  get isInPage(): boolean {
    return views.has(this);
  }

  get needsDraw(): boolean {
    return (this.scene.isDirty || this.#lacksPixels) && !this.isFilmed;
  }

  get isOnScreen(): boolean {
    return this.#isOnScreen;
  }

  set isOnScreen(value: boolean) {
    this.#isOnScreen = value;
    // Not before its tags have loaded, since one of them may hold a sound back.
    if (value) this.scene.whenStarted(this.#noteSeen);
    this.#queuePlan();
  }

  enterPage(): void {
    // The shared canvas has come along into a frame, whose removal would end its context.
    if (this.canvas !== this.ownCanvas && this.canvas.ownerDocument !== document) removeView(this);
    views.add(this);
    this.scene.clock.hold('out of the page', false);
    startRenderer().then(this.#queuePlan, () => undefined);
  }

  leavePage(): void {
    removeView(this);
    // The renderer would keep the stage's buffers, and through them the stage, for ever.
    const { instructionSet } = this.scene.stage.renderGroup;
    instructionSet.destroy();
    instructionSet.reset();
    rebuildInstructions(this.scene.stage);
    this.isOnScreen = false;
    this.scene.clock.hold('out of the page', true);
  }

  /** Resolves when every change so far, and the files that it needs, is drawn. */
  async settle(): Promise<void> {
    const { scene } = this;
    while (this.isInPage) {
      await startRenderer();
      scene.update();
      // Tags that arrive ask for files, and files, such as a template, for tags.
      do await (entriesLoaded() ?? scene.loads.idle());
      while (entriesLoaded() ?? scene.loads.isBusy);
      if (this.surface.ownerDocument.readyState !== 'loading') scene.start();
      await drawSoon(this);
      scene.closeAuthoring();
      if (!scene.loads.isBusy && !entriesLoaded() && canDraw()) return;
    }
  }

  async toBlob(options: BlobOptions): Promise<Blob> {
    return (exporter.current ?? (await exporter.load())).stageToBlob(this, options);
  }

  async startFilm(scale: number, step: number): Promise<Film> {
    return (await exporter.load()).startFilm(this, scale, step);
  }

  /** Runs what is due on the clock. */
  tick(): void {
    this.#queuePlan();
    this.scene.clock.tick(!this.#isOnScreen);
  }

  show(canvas: HTMLCanvasElement): void {
    if (canvas === this.canvas && canvas.parentNode === this.surface) return;
    const wasShared = this.canvas !== this.ownCanvas;
    if (this.canvas.parentNode === this.surface) this.canvas.remove();
    if (wasShared && this.canvas.ownerDocument !== document) document.adoptNode(this.canvas);
    this.canvas = canvas;
    this.surface.prepend(canvas);
    if (canvas !== this.ownCanvas) this.ownCanvas.width = this.ownCanvas.height = 0;
  }

  drawn(): void {
    this.scene.isDirty = this.#lacksPixels = false;
    this.scene.closeAuthoring();
    this.#queuePlan();
    this.onDrawn();
  }

  /** Frees the canvas's memory. It is drawn again when it is next seen. */
  dropPixels(): void {
    this.ownCanvas.width = this.ownCanvas.height = 0;
    this.#lacksPixels = true;
  }

  /** The GPU has lost everything, and can draw again. */
  recover(): void {
    rebuildInstructions(this.scene.stage);
    this.#lacksPixels = true;
    this.#queuePlan();
  }

  #plan(): void {
    const { clock } = this.scene;
    const isSeen = this.#isOnScreen && this.isInPage;
    const isAnimating = !clock.paused && clock.hasFrames(!isSeen);
    wantFrame(this, isSeen && (isAnimating || (this.needsDraw && canDraw())));

    clearTimeout(this.#timer);
    if (clock.paused || (isSeen && isAnimating)) return;
    const delay = Math.min(clock.nextDue - clock.now, isAnimating ? OFF_SCREEN_STEP : Infinity);
    if (delay < Infinity)
      this.#timer = setTimeout(() => this.tick(), Math.min(Math.ceil(delay), LONGEST_TIMEOUT));
  }
}
