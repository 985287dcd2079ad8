import { pathOf, type Addresses } from './addresses.js';
import {
  bookmark,
  currentUrl,
  follow,
  isKnown,
  pushAddress,
  replaceAddress,
  type Follower,
} from './history.js';
import type { SceneRouteElement } from './route.js';

export interface AddressBarHost {
  routeAt(path: string): SceneRouteElement | undefined;
  openLink(route: SceneRouteElement, url: URL): void;
  /** The address has changed, and the scene should follow. */
  catchUp(): void;
}

/** A router's share of the page's address. */
export class AddressBar implements Follower {
  readonly addresses: Addresses;
  readonly stop: () => void;
  /** Returns to the address of the current scene. */
  restore = (): void => undefined;

  readonly #host: AddressBarHost;
  /** Where the router began. If no route has that address, it stands for the first scene. */
  readonly #entrance = currentUrl();

  constructor(addresses: Addresses, host: AddressBarHost) {
    this.addresses = addresses;
    this.#host = host;
    this.stop = follow(this, 'first');
  }

  /** The path that the address asks for, if it is inside the base. */
  get path(): string | undefined {
    return this.addresses.pathAt(currentUrl());
  }

  get isAtEntrance(): boolean {
    const { pathname, hash } = this.#entrance;
    return location.pathname === pathname && (!this.addresses.isHash || [hash, ''].includes(location.hash));
  }

  /** Whether the address is meant for this router, and leads nowhere. */
  get isDeadEnd(): boolean {
    const { path } = this;
    return Boolean(path) && !/\.(html?|php|aspx?)$/.test(path!) && !isKnown(currentUrl());
  }

  knows(url: URL): boolean {
    // A link to a place in this page is the browser's, which scrolls to it.
    const isAnchor =
      url.href.includes('#') && url.pathname === location.pathname && url.href !== location.href;
    return !(isAnchor && !this.addresses.isHash) && this.#routeOf(url) !== undefined;
  }

  openLink(url: URL): void {
    this.#host.openLink(this.#routeOf(url)!, url);
  }

  addressChanged(): void {
    this.#host.catchUp();
  }

  /** Gives a route a history entry, with the address of the link that led to it, if one did. */
  push(route: SceneRouteElement, link?: URL): void {
    pushAddress(link ?? this.addresses.urlOf(pathOf(route)), this);
  }

  /** Gives the current history entry a route's address. */
  replace(route: SceneRouteElement): void {
    replaceAddress(this.addresses.urlOf(pathOf(route)).href, this);
  }

  /** The address and the scene agree. */
  mark(): void {
    this.restore = bookmark(this);
  }

  #routeOf(url: URL): SceneRouteElement | undefined {
    const path = this.addresses.pathAt(url);
    return path === undefined ? undefined : this.#host.routeAt(path);
  }
}
