import type { WithAttributes } from '../../sdk/standalone.js';
import { BaseElement, adoptEarlyProperties, reflect } from '../../sdk/standalone.js';

const ATTRIBUTES = ['path', 'src', 'name', 'label'];

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export interface SceneRouteElement extends WithAttributes<Record<'path' | 'src' | 'name' | 'label', string>> {
  path: string;
  src: string;
  name: string;
  label: string;
}

/**
 * One scene of a `<scene-router>`. It needs `scene-player/router`.
 *
 * @tag scene-route
 * @attr {string} path - Its address, after the router's `base`. Without it, the name is used.
 * @attr {string} src - The URL of its template.
 * @attr {string} name - What actions and `navigate()` call it.
 * @attr {string} label - What screen readers hear on arrival. Without it, the name is used.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class SceneRouteElement extends BaseElement {
  static readonly observedAttributes = ATTRIBUTES;

  static {
    reflect(this.prototype, ATTRIBUTES);
  }

  constructor() {
    super();
    adoptEarlyProperties(this, ATTRIBUTES);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scene-route': SceneRouteElement;
  }
}
