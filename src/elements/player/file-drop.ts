import type { ObjectEventDetail } from '../../engine/props/element-types.js';
import { sceneEvent } from '../../engine/scene/events.js';
import type { Point } from '../../engine/values/numbers.js';

/** `x` and `y` are in scene units. */
export interface FilesDetail extends ObjectEventDetail, Point {
  files: File[];
}

/** Turns a drop of files into `scene-files`. Other drags, and those that an overlay takes, are left alone. */
export function watchFileDrops(player: HTMLElement & { toScene(event: DragEvent): Point }): void {
  const take = (event: DragEvent): void => {
    const { dataTransfer, target } = event;
    const isTaken = event.defaultPrevented || (target as HTMLInputElement).type === 'file';
    if (isTaken || !dataTransfer?.types.includes('Files')) return;
    // Or the browser would leave the page, and the user's work, to show the file.
    event.preventDefault();
    const files = [...dataTransfer.files];
    if (event.type === 'drop')
      player.dispatchEvent(sceneEvent('scene-files', { name: null, files, ...player.toScene(event) }));
  };
  player.addEventListener('dragover', take);
  player.addEventListener('drop', take);
}
