// The page's one address, shared by its routers and its own `configureNavigation`.
import { clickedUrl } from './links.js';

export interface Follower {
  /** Whether an address is one of its own. */
  knows(url: URL): boolean;
  /** A link to an address that it knows was clicked. */
  openLink(url: URL): void;
  /** Something else has changed the address. */
  addressChanged(isTraversal: boolean): void;
}

const followers: Follower[] = [];

function onClick(event: MouseEvent): void {
  const url = clickedUrl(event);
  const follower = url && followers.find((each) => each.knows(url));
  if (!follower) return;
  event.preventDefault();
  follower.openLink(url);
}

function tell(isTraversal: boolean, except?: Follower): void {
  for (const follower of [...followers]) {
    try {
      if (follower !== except && followers.includes(follower)) follower.addressChanged(isTraversal);
    } catch (error) {
      // One faulty handler must not keep the others behind.
      reportError(error);
    }
  }
}

const onPopState = (): void => tell(true);

/** Follows links and the address until the returned function is called. The first to know a link gets it. */
export function follow(follower: Follower, place: 'first' | 'last'): () => void {
  followers[place === 'first' ? 'unshift' : 'push'](follower);
  // On the window, so that the page's own listeners can handle a click first.
  addEventListener('click', onClick);
  addEventListener('popstate', onPopState);
  return () => {
    followers.splice(followers.indexOf(follower), 1);
    if (followers.length) return;
    removeEventListener('click', onClick);
    removeEventListener('popstate', onPopState);
  };
}

export const currentUrl = (): URL => new URL(location.href);

export const isKnown = (url: URL): boolean => followers.some((follower) => follower.knows(url));

/** Adds a history entry, unless that is the address already, and tells the other followers. */
export function pushAddress(url: URL, author: Follower): void {
  if (url.href === location.href) return;
  history.pushState(null, '', url);
  tell(false, author);
}

/** Changes the address of the current entry, and tells the other followers. */
export function replaceAddress(href: string, author: Follower): void {
  if (href === location.href) return;
  history.replaceState(history.state, '', href);
  tell(false, author);
}

/** The part of the Navigation API that is used here. Older browsers have none. */
interface Entries {
  currentEntry: { key: string } | null;
  traverseTo(key: string): { committed: Promise<unknown>; finished: Promise<unknown> };
}

/** Gives a function that returns to this entry. Where it can, it overwrites no other entry to do so. */
export function bookmark(author: Follower): () => void {
  const { href } = location;
  const entries = (window as { navigation?: Entries }).navigation;
  const key = entries?.currentEntry?.key;
  const overwrite = (): void => replaceAddress(href, author);
  return () => {
    if (location.href === href) return;
    if (!key || key === entries.currentEntry?.key) return overwrite();
    const { committed, finished } = entries.traverseTo(key);
    committed.catch((error: Error) => error.name === 'AbortError' || overwrite());
    finished.catch(() => undefined);
  };
}
