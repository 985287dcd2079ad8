// The one script that a page needs. It loads each tag and pack when the page or a template first uses it.
import { LOADERS } from './catalog/loaders.js';
import { Insertions } from './elements/objects/insertions.js';
import { resolveTag } from './elements/objects/missing-tags.js';
import { FaultLog } from './elements/player/faults.js';
import { allowLoading } from './engine/scene/imports.js';

export type {} from './catalog/loaders.js';
export * from './core.js';

if (allowLoading((entry) => LOADERS[entry]())) {
  // Players watch what is inside them. This finds the rest, such as a router.
  const faults = new FaultLog();
  faults.open();
  const inspect = (element: Element): unknown =>
    element.closest('scene-player') ?? resolveTag(element, faults, true);
  new Insertions(document.documentElement, inspect).isOn = true;
}
