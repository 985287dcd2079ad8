import { Matrix, type Container } from 'pixi.js';
import { transformBox } from '../values/boxes.js';
import type { Box } from '../values/numbers.js';

/** The matrix from an object's own units to the stage. Current even if nothing has been drawn. */
export function stageTransform(object: Container, out = new Matrix()): Matrix {
  out.identity();
  for (let level: Container | null = object; level; level = level.parent) {
    level.updateLocalTransform();
    out.prepend(level.localTransform);
  }
  return out;
}

export function stageBounds(object: Container, box: Box): Box {
  return transformBox(box, stageTransform(object));
}
