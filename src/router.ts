// The optional entry for navigation and courses. It imports nothing of the kit, so it also works alone.
import { SceneRouteElement } from './router/route.js';
import { SceneRouterElement } from './router/router.js';

export {
  configureNavigation,
  dispatchCurrent,
  navigate,
  unconfigureNavigation,
  type NavigationOptions,
  type NavigationQuery,
} from './router/navigation.js';
export type { RouteChangeDetail, RouterMode } from './router/router.js';
export { SceneRouteElement, SceneRouterElement };

// A server has no registry, and a second copy defers to the first.
if (globalThis.customElements && !customElements.get('scene-router')) {
  customElements.define('scene-route', SceneRouteElement);
  customElements.define('scene-router', SceneRouterElement);
}
