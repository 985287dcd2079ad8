import type { SceneNode } from '../../engine/scene/node.js';
import { clearLive } from '../../engine/scene/prop-maps.js';
import type { Scene } from '../../engine/scene/scene.js';
import { playOpeningTweens, tweensOf } from '../../engine/time/tween.js';

/** Takes objects back to what was authored, and makes their display objects anew. */
export function resetObjects(scene: Scene, nodes: SceneNode[]): void {
  // All are released before any is cleared, because a component may write props as it goes.
  for (const node of nodes) node.restart();
  for (const node of nodes) {
    for (const tween of tweensOf(node)) tween.stop(false);
    clearLive(node);
  }
  scene.drops.clear();
  scene.sound.stopAll();
  scene.score.restart();
  scene.random.restart();
  scene.flush();
  for (const node of nodes) if (node.wrapper) playOpeningTweens(node);
}
