import type { Container } from 'pixi.js';

/** Whether it and all that it is in are visible. */
export function isShown(object: Container): boolean {
  for (let level: Container | null = object; level; level = level.parent) {
    if (!level.visible) return false;
  }
  return true;
}
