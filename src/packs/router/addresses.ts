// How a route's path and the page's address stand for each other.
import type { SceneRouteElement } from './route.js';

/** One spelling for each path: decoded, with a slash before each part and none after. The top is "". */
export function tidyPath(path: string): string {
  const decode = (part: string): string => {
    try {
      return decodeURIComponent(part);
    } catch {
      return part;
    }
  };
  return path
    .trim()
    .split('/')
    .map((part) => part && `/${decode(part).normalize()}`)
    .join('');
}

export const pathOf = (route: SceneRouteElement): string => tidyPath(route.path || route.name);

export const nameOf = (route: SceneRouteElement): string => route.name || pathOf(route).slice(1);

const encodePath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

export class Addresses {
  readonly isHash: boolean;
  readonly #base: string;

  /** `page` is what a relative `base` resolves against. */
  constructor(isHash: boolean, base: string, page: string) {
    this.isHash = isHash;
    const fallback = document.querySelector('base[href]') ? '.' : '/';
    this.#base = tidyPath(isHash ? base : new URL(base || fallback, page).pathname);
  }

  /** The path of the route that an address asks for, or nothing if it is outside the base. */
  pathAt(url: URL): string | undefined {
    if (this.isHash) {
      if (url.pathname !== location.pathname || url.search !== location.search) return undefined;
      // Any other fragment is a place in the page.
      if (!url.hash.startsWith('#/')) return undefined;
    }
    const path = tidyPath(this.isHash ? url.hash.slice(1).split('?')[0] : url.pathname);
    return `${path}/`.startsWith(`${this.#base}/`) ? path.slice(this.#base.length) : undefined;
  }

  /** The address of a path. It keeps the page's query, in which a learning platform may put its session. */
  urlOf(path: string): URL {
    const url = new URL(location.href);
    const whole = encodePath(this.#base + (path || '/'));
    return Object.assign(url, this.isHash ? { hash: whole } : { pathname: whole, hash: '' });
  }
}
