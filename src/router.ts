// The optional entry for navigation and courses. It imports nothing of the kit, so it also works alone.
import { SceneRouteElement } from './packs/router/route.js';
import { SceneRouterElement } from './packs/router/router.js';

export {
  configureNavigation,
  dispatchCurrent,
  navigate,
  unconfigureNavigation,
  type NavigationOptions,
  type NavigationQuery,
} from './packs/router/navigation.js';
export type { CourseState } from './packs/router/course-state.js';
export type { RouteChangeDetail, RouterMode } from './packs/router/router.js';
export { SceneRouteElement, SceneRouterElement };

// A server has no registry, and a second copy defers to the first.
if (globalThis.customElements && !customElements.get('scene-router')) {
  customElements.define('scene-route', SceneRouteElement);
  customElements.define('scene-router', SceneRouterElement);
}
