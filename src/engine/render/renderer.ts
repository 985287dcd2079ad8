// Generates no code at run time, so that it works under a strict Content Security Policy.
import 'pixi.js/unsafe-eval';
import { Ticker, WebGLRenderer, type Renderer } from 'pixi.js';
import { messageOf, sceneError } from '../values/errors.js';
import { onDemand } from '../assets/on-demand.js';
import { dropKeysOfOldTextures } from './batch-keys.js';
import { allowPartialFrames } from './damage.js';
import * as fallbackModule from './fallback.js';
import './filter-system.js';
import { takeLateParts } from './late-parts.js';
import { isSoftware, limitTextureUnits, shrinkSoftwareBatches, suitsPartialFrames } from './texture-units.js';

const fallback = onDemand(fallbackModule);

/** How long the browser gets to restore a lost context before a new renderer is made, in ms. */
const RESTORE_PATIENCE = 1000;
const CANVAS_SIZE_LIMIT = 8192;

/** Pixi's housekeeping timer, which is private. */
interface Scheduler {
  _update: () => void;
}

let starting: Promise<Renderer> | undefined;
let current: Renderer | undefined;
let sizeLimit = CANVAS_SIZE_LIMIT;
let isRecovering = false;
let hasGivenNotice = false;
let onRecovery = (): void => undefined;

/**
 * The page's one renderer, once it can draw. Browsers keep only about 16 WebGL contexts alive, so
 * players share it.
 */
export function startRenderer(): Promise<Renderer> {
  // The event comes a task late, and not at all if the canvas was in a frame that has gone.
  if (current && !canDraw()) awaitRecovery(current);
  return (starting ??= createRenderer().then((renderer) => (current = renderer)));
}

/** The renderer, even while its context is lost. `undefined` before it has started. */
export const currentRenderer = (): Renderer | undefined => current;

export function canDraw(): boolean {
  return current !== undefined && !(current instanceof WebGLRenderer && current.context.isLost);
}

export const isFallbackRenderer = (): boolean => current?.name === 'canvas';

/** What the page must be told if it has no WebGL. Only the first caller gets it. */
export function takeFallbackNotice(): string | undefined {
  if (!isFallbackRenderer() || hasGivenNotice) return undefined;
  hasGivenNotice = true;
  return 'WebGL is not available, so scenes are drawn on a 2D canvas. That is slower, glows and outlines are rougher, and meshes and custom shaders are left out.';
}

/** The longest side of a texture or a frame, in pixels. */
export const pixelLimit = (): number => sizeLimit;

export function maxTextureSize(): Promise<number> {
  return startRenderer().then(pixelLimit, pixelLimit);
}

export function whenRecovered(callback: () => void): void {
  onRecovery = callback;
}

/** Lets Pixi free what has long been unused. Its own ticker would keep a still page drawing. */
export function runHousekeeping(renderer: Renderer): void {
  (renderer.scheduler as unknown as Scheduler)._update();
}

async function createRenderer(): Promise<Renderer> {
  const canvas = document.createElement('canvas');
  // Keeping a frame's pixels slows a GPU, which gains little from it.
  const keepsFrame = suitsPartialFrames();
  const attributes = {
    alpha: true,
    antialias: true,
    stencil: true,
    depth: false,
    preserveDrawingBuffer: keepsFrame,
  };
  const gl = (canvas.getContext('webgl2', attributes) ??
    canvas.getContext('webgl', attributes)) as WebGL2RenderingContext | null;
  try {
    if (!gl && !canvas.getContext('2d')) throw new Error('it has neither WebGL nor a 2D canvas');
    if (gl) limitTextureUnits(gl);
    const renderer = gl ? new WebGLRenderer() : new (await fallback.load()).CanvasRenderer();
    await renderer.init({
      canvas,
      context: gl,
      width: 1,
      height: 1,
      antialias: true,
      backgroundAlpha: 0,
      skipExtensionImports: true,
    });
    takeLateParts(renderer);
    dropKeysOfOldTextures();
    Ticker.system.remove((renderer.scheduler as unknown as Scheduler)._update, renderer.scheduler);
    // Present only if the page uses the same Pixi for an application of its own.
    (renderer as Partial<Renderer>).events?.setTargetElement(null as unknown as HTMLElement);
    if (gl) {
      if (isSoftware()) shrinkSoftwareBatches(renderer);
      if (keepsFrame) allowPartialFrames(renderer, gl);
      sizeLimit = Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE) as number, 16384);
      canvas.addEventListener('webglcontextlost', () => awaitRecovery(renderer));
    }
    return renderer;
  } catch (error) {
    throw sceneError('renderer', `This browser cannot draw the scene: ${messageOf(error)}.`, error);
  }
}

function awaitRecovery(lost: Renderer): void {
  if (lost !== current || isRecovering) return;
  isRecovering = true;
  const { canvas } = lost;
  starting = new Promise<Renderer>((resolve) => {
    const restored = (): void => {
      clearTimeout(timer);
      resolve(lost);
    };
    const timer = setTimeout(() => {
      canvas.removeEventListener('webglcontextrestored', restored);
      const replace = (renderer: Renderer): Renderer => {
        current = renderer;
        // Never `true`: that would empty Pixi's global pools, which the new renderer uses.
        lost.destroy({ removeView: true });
        return renderer;
      };
      resolve(createRenderer().then(replace));
    }, RESTORE_PATIENCE);
    canvas.addEventListener('webglcontextrestored', restored, { once: true });
  });
  const recovered = (): void => {
    isRecovering = false;
    onRecovery();
  };
  starting.then(recovered, () => undefined);
}
