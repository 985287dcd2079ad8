import { currentUrl, follow, pushAddress, type Follower } from './history.js';
import { isLocal } from './links.js';

export interface NavigationOptions {
  /** Shows an address. It gets the path, the query and the fragment as one string. */
  navHandler: (path: string) => void;
  /** Whether a link to this path is the page's to handle. It gets the path alone. */
  pathExists: (path: string) => boolean;
  /** Whether a link to the current address dispatches it again. */
  reloadSamePath?: boolean;
}

type QueryValue = string | number | boolean | null | undefined;

/** A list repeats its key. `null` and `undefined` are left out. */
export type NavigationQuery =
  | URLSearchParams
  | string
  | readonly (readonly [string, QueryValue])[]
  | Readonly<Record<string, QueryValue | readonly QueryValue[]>>;

let active: { follower: Follower; dispatch: () => void; stop: () => void } | undefined;

function configured(caller: string): NonNullable<typeof active> {
  if (!active) throw new Error(`${caller}: call configureNavigation({ navHandler, pathExists }) first.`);
  return active;
}

function encode(query: NavigationQuery): string {
  if (typeof query === 'string') return new URLSearchParams(query).toString();
  const pairs = Symbol.iterator in query ? [...query] : Object.entries(query);
  const params = new URLSearchParams();
  for (const [key, values] of pairs)
    for (const value of [values].flat()) if (value != null) params.append(key, String(value));
  return params.toString();
}

/** Starts to handle links, Back and Forward. It dispatches nothing, and replaces an earlier call. */
export function configureNavigation(options: NavigationOptions): void {
  for (const name of ['navHandler', 'pathExists'] as const) {
    if (typeof options?.[name] !== 'function')
      throw new TypeError(`configureNavigation: ${name} must be a function.`);
  }
  if (typeof window === 'undefined') return;
  unconfigureNavigation();
  const { navHandler, pathExists, reloadSamePath } = options;
  const dispatch = (): void => navHandler(location.pathname + location.search + location.hash);
  const follower: Follower = {
    knows: (url) => pathExists(url.pathname),
    openLink(url) {
      if (url.href === location.href && !reloadSamePath) return;
      pushAddress(url, follower);
      dispatch();
    },
    addressChanged(isTraversal) {
      if (isTraversal || follower.knows(currentUrl())) dispatch();
    },
  };
  active = { follower, dispatch, stop: follow(follower, 'last') };
}

/** Goes to a path of this site, and dispatches it. `query` joins any that the path has. */
export function navigate(path: string, query?: NavigationQuery): void {
  const { follower, dispatch } = configured('navigate');
  if (path == null) throw new TypeError('navigate: give a path, such as "/lessons".');
  const url = new URL(path, /^([?#]|$)/.test(path) ? location.href : document.baseURI);
  if (!isLocal(url)) throw new Error(`navigate: "${path}" is on another origin. Use location.assign().`);
  const added = query ? encode(query) : '';
  if (added) url.search += url.search ? `&${added}` : added;
  pushAddress(url, follower);
  dispatch();
}

/** Gives the current address to `navHandler`. */
export function dispatchCurrent(): void {
  configured('dispatchCurrent').dispatch();
}

/** Leaves links, Back and Forward to the browser again. */
export function unconfigureNavigation(): void {
  active?.stop();
  active = undefined;
}
