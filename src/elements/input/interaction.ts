import type { View } from '../../engine/render/view.js';
import { dispatchOnObject } from '../../engine/scene/events.js';
import { objectAt } from '../../engine/scene/hit-test.js';
import type { SceneNode } from '../../engine/scene/node.js';
import type { Scene } from '../../engine/scene/scene.js';
import { lineage } from '../../engine/scene/watches.js';
import { oncePerTick } from '../../engine/time/tasks.js';
import { centreOf } from '../../engine/values/boxes.js';
import { isFocusable, ownDescription } from '../access/describe.js';
import { AccessTree } from '../access/tree.js';
import { inputs } from '../objects/object-element.js';
import type { SceneMessages, Translate } from '../player/messages.js';
import { Collisions } from './collisions.js';
import { Drags, canDrag, type Narrator } from './drags.js';
import { KeyDrag } from './key-drag.js';
import { HeldKeys } from './keys.js';
import { PointerInput } from './pointer.js';
import { boundsOf, isZone, takesInput } from './zones.js';

/** The props whose change can affect other objects' place in the accessibility tree, or end a drag. */
const STRUCTURAL = new Set(['visible', 'interactive', 'clickable', 'draggable', 'accepts', 'label', 'aria']);

function isControl(node: SceneNode): boolean {
  const own = ownDescription(node);
  return isFocusable(node, own) || Boolean(own?.parts);
}

/** Joins a player's pointer, keyboard, drags and accessibility tree. */
export class Interaction implements Narrator {
  readonly tree: AccessTree;
  readonly drags: Drags;
  readonly pointer: PointerInput;
  readonly collisions: Collisions;
  readonly keys = new HeldKeys();
  readonly announcer = Object.assign(document.createElement('div'), {
    className: 'announcer',
    ariaLive: 'polite',
  });

  readonly #scene: Scene;
  readonly #translate: Translate;
  readonly #keyDrag: KeyDrag;
  readonly #queueReview = oncePerTick(() => this.drags.review());

  constructor(view: View, translate: Translate) {
    this.#scene = view.scene;
    this.#translate = translate;
    this.tree = new AccessTree(view, translate, () => this.pointer.isPressed);
    this.drags = new Drags(view, this);
    this.pointer = new PointerInput(view.scene, view.surface, this.drags, (event, hit) =>
      this.#controlNear(event, hit),
    );
    this.#keyDrag = new KeyDrag(this.drags, this);
    this.collisions = new Collisions(view.scene);

    const { tree, pointer } = this;
    inputs.set(view.scene, {
      focus: (node, options) => tree.focus(node, options),
      blur: (node) => tree.ownerOf(tree.focused)?.node === node && tree.focused!.blur(),
      capture: (pointerId, node) => pointer.capture(pointerId, node),
      captorOf: (pointerId) => pointer.captorOf(pointerId),
    });

    const { root } = tree;
    view.surface.append(root);
    // A press on the stage gives the player the keyboard.
    view.surface.tabIndex = -1;
    for (const type of ['keydown', 'keyup'] as const)
      root.addEventListener(type, (event) => this.#onKey(event));
    for (const type of ['focusin', 'focusout'] as const)
      root.addEventListener(type, (event) => this.#onFocus(event));
    root.addEventListener('click', (event) => this.#onVirtualClick(event));
    view.surface.addEventListener('mousedown', (event) => this.#focusPressed(event));
  }

  /** An object has been built or released, or `prop` or something else about it has changed. */
  objectChanged(node: SceneNode, prop?: string): void {
    const isStructural = prop !== undefined && STRUCTURAL.has(prop);
    this.tree.update(node, isStructural);
    this.collisions.update(node);
    if (node.values.draggable) this.drags.prepare();
    const { zones, drops } = this.#scene;
    if (node.values.accepts && node.wrapper) zones.add(node);
    else if (zones.size) zones.delete(node);
    if (isStructural || !node.wrapper) this.#queueReview();
    // An object that leaves the page with its player is still in its zone.
    if (!node.isAttached && drops.size && this.announcer.isConnected) drops.delete(node);
  }

  watch(signal: AbortSignal): void {
    const win = this.announcer.ownerDocument.defaultView;
    const cancel = (event: KeyboardEvent): void => {
      // Otherwise it would also close a dialog around the player.
      if (event.key === 'Escape' && this.drags.cancelAll()) event.preventDefault();
    };
    win?.addEventListener('keydown', cancel, { signal, capture: true });
    win?.addEventListener('scroll', () => this.pointer.isPressed && this.pointer.refreshHover(), {
      signal,
      capture: true,
    });
    this.keys.watch(this.#scene.host.player, signal);
    win?.addEventListener('blur', () => this.drags.cancelAll(), { signal });
  }

  reset(): void {
    this.drags.cancelAll();
    this.pointer.reset();
  }

  announce(text: string): void {
    // A new node, so that the same words twice are spoken twice.
    this.announcer.replaceChildren(Object.assign(document.createElement('div'), { textContent: text }));
  }

  zones(): SceneNode[] {
    return this.tree.zones();
  }

  say(key: keyof SceneMessages, object: SceneNode, zone?: SceneNode): void {
    const [x, y] = [object.values.x, object.values.y].map((value) => Math.round(value as number));
    this.announce(
      this.#translate(key, {
        name: this.tree.nameOf(object),
        zone: zone ? this.tree.nameOf(zone) : '',
        x,
        y,
      }),
    );
  }

  pickChanged(): void {
    this.tree.offersZones = this.drags.picked !== undefined;
    this.tree.invalidate();
  }

  /** A control's stand-in is never smaller than a fingertip, whatever the stage's scale. */
  #controlNear({ target, clientX, clientY }: MouseEvent, hit: SceneNode | undefined): SceneNode | undefined {
    const { node, standIn } = this.tree.ownerOf(target) ?? {};
    if (!standIn?.isEnlarged || standIn.part || !takesInput(node!) || lineage(hit).some(isControl))
      return undefined;
    const { left, right, top, bottom } = standIn.element.getBoundingClientRect();
    if (clientX < left || clientX > right || clientY < top || clientY > bottom) return undefined;
    // Not if something covers it.
    return lineage(objectAt(this.#scene, centreOf(boundsOf(node!)))).includes(node!) ? node : undefined;
  }

  #onKey(event: KeyboardEvent): void {
    const owner = this.tree.ownerOf(event.target);
    if (!owner?.node.wrapper) return;
    const { node, standIn } = owner;
    event.stopPropagation();
    // WebKit acts on a copy that has the old `keyIdentifier`, so one Tab would move the focus twice.
    const init = new Proxy(event, {
      get: (real, name): unknown => (name === 'keyIdentifier' ? undefined : Reflect.get(real, name)),
    });
    const isWanted = dispatchOnObject(node.element, new KeyboardEvent(event.type, init));
    const isPlain = event.type === 'keydown' && !event.ctrlKey && !event.metaKey && !event.altKey;
    const isUsed = (): boolean =>
      this.#keyDrag.handle(node, event) || this.#press(node, standIn.part?.activate, event);
    if (!isWanted || (isPlain && node.wrapper && isUsed())) event.preventDefault();
    // A reader announces the new value at once, and the next key must find the new focus.
    this.tree.sync();
  }

  #press(node: SceneNode, activatePart: (() => void) | undefined, { key, repeat }: KeyboardEvent): boolean {
    if ((key !== 'Enter' && key !== ' ') || !takesInput(node)) return false;
    if (repeat) return true;
    if (activatePart) {
      activatePart();
      node.touch();
    } else if (this.drags.picked && isZone(node)) this.drags.tap(node);
    else {
      if (key === ' ' || !canDrag(node)) node.element.click();
      if (canDrag(node) && (key === 'Enter' || !node.values.clickable)) this.#keyDrag.pickUp(node);
    }
    return true;
  }

  #onFocus(event: FocusEvent): void {
    const node = this.tree.ownerOf(event.target)?.node;
    if (!node || node === this.tree.ownerOf(event.relatedTarget)?.node) return;
    event.stopPropagation();
    const isIn = event.type === 'focusin';
    dispatchOnObject(node.element, new FocusEvent(isIn ? 'focus' : 'blur'));
    dispatchOnObject(node.element, new FocusEvent(event.type, { bubbles: true, composed: true }));
    // A stand-in that is only being moved has its focus back by then.
    if (!isIn)
      queueMicrotask(() => this.tree.ownerOf(this.tree.focused)?.node !== node && this.#keyDrag.cancel());
  }

  /** A screen reader or a script presses a stand-in with no pointer behind it. */
  #onVirtualClick(event: MouseEvent): void {
    const owner = this.tree.ownerOf(event.target);
    if (!owner || this.pointer.expectsClick) return;
    const { node, standIn } = owner;
    event.stopPropagation();
    if (!takesInput(node)) return;
    if (standIn.part?.activate) {
      standIn.part.activate();
      node.touch();
    } else {
      node.element.click();
      this.drags.tap(node);
    }
    this.tree.sync();
  }

  /** The browser would focus whichever box is on top, not the object that was hit. */
  #focusPressed(event: MouseEvent): void {
    const node = lineage(this.pointer.objectUnder(event)).find(isControl);
    if (node || this.tree.ownerOf(event.target)) event.preventDefault();
    if (node) this.tree.focus(node, { preventScroll: true, focusVisible: false });
  }
}
