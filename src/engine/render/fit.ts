import { intersectBoxes } from '../values/boxes.js';
import type { Box } from '../values/numbers.js';

export type Fit = 'contain' | 'cover' | 'none';

export interface Size {
  width: number;
  height: number;
}

/** A part of the stage, and the pixels that it is drawn to. */
export interface Frame {
  /** In scene units. */
  readonly visible: Box;
  readonly pixelWidth: number;
  readonly pixelHeight: number;
}

/** Where the stage sits in the player's box. */
export interface StageLayout extends Frame {
  /** In scene units. */
  readonly stage: Size;
  /** In CSS pixels. */
  readonly box: Size;
  /** CSS pixels per scene unit. */
  readonly scale: number;
  /** The whole stage and the canvas, in CSS pixels from the box's corner. */
  readonly stageBox: Box;
  readonly canvasBox: Box;
}

/** The canvas covers only the part of the stage that shows, which also clips the scene to the stage. */
export function fitStage(
  size: Size,
  fit: Fit,
  box: Size,
  pixelRatio: number,
  pixelLimit: number,
): StageLayout {
  const stage = fit === 'none' && box.width && box.height ? box : size;
  const ratios = [box.width / stage.width, box.height / stage.height];
  const scale = fit === 'cover' ? Math.max(...ratios) : Math.min(...ratios);
  const [width, height] = [stage.width * scale, stage.height * scale];
  // A box that keeps the ratio is off by a rounding error, which must not shift the stage by a pixel.
  const centre = (spare: number): number => Math.ceil(spare / 2 - 0.05) || 0;
  const stageBox = { x: centre(box.width - width), y: centre(box.height - height), width, height };
  const canvasBox = intersectBoxes(stageBox, { x: 0, y: 0, ...box });

  const density = Math.min(pixelRatio, pixelLimit / Math.max(canvasBox.width, canvasBox.height, 1));
  const toUnits = (length: number): number => (scale ? length / scale : 0);
  return {
    stage,
    box,
    scale,
    stageBox,
    canvasBox,
    visible: {
      x: toUnits(canvasBox.x - stageBox.x),
      y: toUnits(canvasBox.y - stageBox.y),
      width: toUnits(canvasBox.width),
      height: toUnits(canvasBox.height),
    },
    pixelWidth: Math.round(canvasBox.width * density),
    pixelHeight: Math.round(canvasBox.height * density),
  };
}
