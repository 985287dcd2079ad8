// The optional entry for learning platforms. It imports nothing of the kit, so it goes with any other entry.
import { SceneLmsElement } from './packs/lms/lms.js';

export type { Connection as LmsConnection } from './packs/lms/platform.js';
export { SceneLmsElement };

// A server has no registry, and a second copy defers to the first.
if (globalThis.customElements && !customElements.get('scene-lms'))
  customElements.define('scene-lms', SceneLmsElement);
