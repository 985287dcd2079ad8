import type { SceneErrorDetail } from '../../engine/props/element-types.js';
import { dispatchOnObject, sceneEvent } from '../../engine/scene/events.js';
import type { SceneNode } from '../../engine/scene/node.js';
import { nodeOf } from '../../engine/scene/node-of.js';
import { oncePerTick } from '../../engine/time/tasks.js';
import type { SceneErrorCode } from '../../engine/values/errors.js';

const REMEMBERED_WARNINGS = 1000;

export function describeTag(element: Element): string {
  const name = nodeOf(element)?.name || element.id;
  const attribute = name === element.id ? 'id' : 'object-name';
  return name ? `<${element.localName} ${attribute}="${name}">` : `<${element.localName}>`;
}

export function havePageScriptsRun(page: Document): boolean {
  const [timing] = (page.defaultView?.performance.getEntriesByType('navigation') ??
    []) as PerformanceNavigationTiming[];
  return page.readyState === 'complete' || Boolean(timing?.domContentLoadedEventStart);
}

/** Calls back once the page's module scripts have run: they may yet define a tag or add a listener. */
export function afterPageScripts(page: Document, callback: () => void): void {
  if (havePageScriptsRun(page)) callback();
  else page.addEventListener('DOMContentLoaded', callback, { once: true });
}

/** Fires `scene-error` for each fault, and warns once for each message. */
export class FaultLog {
  readonly #player: Element | undefined;
  readonly #warned = new Set<string>();
  #queue: { element: Element; code: SceneErrorCode; text: string; holds?: () => boolean }[] = [];
  #isOpen = false;
  #isClosed = false;
  // Never at once, so that a listener added just after the faulty markup still hears of it.
  readonly #queueFlush = oncePerTick(() => this.flush());

  constructor(player?: Element) {
    this.#player = player;
  }

  /** Faults wait until this is called. */
  open(): void {
    this.#isOpen = true;
    this.#queueFlush();
  }

  /** `holds` is asked again before it fires. */
  add(element: Element, code: SceneErrorCode, text: string, holds?: () => boolean): void {
    if (this.#isClosed) return;
    this.#queue.push({ element, code, text, holds });
    if (this.#isOpen) this.#queueFlush();
  }

  /** Makes this the player's only fault, from now on. */
  replaceAll(element: Element, code: SceneErrorCode, text: string): void {
    this.#queue = [{ element, code, text }];
    this.#isClosed = true;
  }

  flush(): void {
    for (const { element, code, text, holds } of this.#queue.splice(0)) {
      if (holds?.() === false) continue;
      const message = `${describeTag(element)}: ${text}`;
      if (this.#warned.size >= REMEMBERED_WARNINGS) this.#warned.clear();
      if (!this.#warned.has(message)) console.warn(message);
      this.#warned.add(message);

      const node = nodeOf(element);
      const event = sceneEvent<SceneErrorDetail>('scene-error', { code, message, name: node?.name || null });
      if (!element.isConnected && this.#player) this.#player.dispatchEvent(event);
      else if (node) dispatchOnObject(element, event);
      else element.dispatchEvent(event);
    }
  }
}

/** How long a custom element around an object gets to define itself and bring a player, in ms. */
const WRAPPER_PATIENCE = 1000;
const outsiders = new Set<SceneNode>();

/** Reports an object that has no player, unless it finds one soon. */
export function reportIfStillOutside(node: SceneNode, mayBeSlotted: boolean): void {
  if (outsiders.has(node)) return;
  outsiders.add(node);
  const check = (): void => {
    outsiders.delete(node);
    if (node.isAttached || !node.element.isConnected) return;
    const log = new FaultLog();
    log.add(
      node.element,
      'missing-reference',
      'It is outside any player, so it is not drawn. Put it in a <scene-player>.',
    );
    log.flush();
  };
  afterPageScripts(node.element.ownerDocument, () => setTimeout(check, mayBeSlotted ? WRAPPER_PATIENCE : 0));
}
