import type { View } from '../../engine/render/view.js';
import { stageBounds } from '../../engine/scene/geometry.js';
import type { SceneNode } from '../../engine/scene/node.js';
import type { Box } from '../../engine/values/numbers.js';
import { isZone, takesInput } from '../input/zones.js';
import type { Translate } from '../player/messages.js';
import {
  FORWARDED_ATTRIBUTES,
  isDescribed,
  isFocusable,
  ownDescription,
  ownName,
  withAria,
} from './describe.js';
import { StandIn, attributesOf, setChildren } from './stand-in.js';

/** How long stand-ins may lag behind while no frame is drawn, or while objects keep moving, in ms. */
const LAG = 200;
/** When more objects than this change at once, their picture does not wait for their stand-ins. */
const CROWD = 1000;
/** How many more lags those wait while the page is busy. */
const CROWD_PATIENCE = 4;

/** Mirrors a scene's texts, labelled objects and controls as invisible elements, in document order. */
export class AccessTree {
  readonly root = Object.assign(document.createElement('div'), { className: 'stand-ins', tabIndex: -1 });
  /** While an object is picked, zones are buttons. */
  offersZones = false;
  /** Called when all stand-ins have been placed. */
  onPlaced = (): void => undefined;

  readonly #view: View;
  readonly #translate: Translate;
  readonly #isPressed: () => boolean;
  readonly #described = new Set<SceneNode>();
  readonly #stale = new Set<SceneNode>();
  readonly #owners = new WeakMap<EventTarget, { node: SceneNode; standIn: StandIn }>();
  #standIns = new Map<SceneNode, StandIn>();
  #zones: SceneNode[] = [];
  /** The text inside each button or labelled picture, which names it and is not read again. */
  #innerTexts = new Map<SceneNode, string[]>();
  #builtAt = -1;
  /** The object that has had to give the focus up, and who has it since. It gets it back if it returns. */
  #away: { node: SceneNode; keeper: Element } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(view: View, translate: Translate, isPressed: () => boolean) {
    this.#isPressed = isPressed;
    this.#view = view;
    this.#translate = translate;
  }

  /** The object and stand-in that an event's target belongs to. */
  ownerOf(target: EventTarget | null): { node: SceneNode; standIn: StandIn } | undefined {
    return target ? this.#owners.get(target) : undefined;
  }

  get focused(): HTMLElement | null {
    const active = (this.root.getRootNode() as ShadowRoot).activeElement as HTMLElement | null;
    return this.root.contains(active) ? active : null;
  }

  zones(): SceneNode[] {
    this.sync();
    return this.#zones;
  }

  /** The boxes of its words, controls and zones, in CSS pixels from the corner of the canvas. */
  get boxes(): Box[] {
    return [...this.#standIns].flatMap(([{ values }, standIn]) =>
      [standIn, ...standIn.parts].flatMap(({ element, box }) =>
        values.accepts || element.hasAttribute('tabindex') || element.firstElementChild?.localName === 'span'
          ? box
          : [],
      ),
    );
  }

  nameOf(node: SceneNode): string {
    return (
      ownName(node, ownDescription(node)) ||
      this.#innerTexts.get(node)?.join(' ') ||
      node.name ||
      node.component.type
    );
  }

  /** An object has been built, changed or released. `isStructural` if others may be affected. */
  update(node: SceneNode, isStructural: boolean): void {
    const described = this.#described;
    if (node.wrapper && isDescribed(node)) {
      const isPartOfName = !this.#standIns.has(node);
      described.add(node);
      this.#stale.add(node);
      if (isStructural || isPartOfName) this.#builtAt = -1;
    } else if (described.size && (described.delete(node) || isStructural)) this.#builtAt = -1;
    else return;
    this.#syncSoon();
  }

  invalidate(): void {
    this.#builtAt = -1;
    this.#syncSoon();
  }

  /** After a frame. Only the focus ring has to keep up with each. */
  drawn(): void {
    if (!this.#described.size && !this.#standIns.size) return;
    if (this.#stale.size <= CROWD || this.focused) this.sync();
    const owner = this.ownerOf(this.focused);
    if (owner) this.#place(owner.node);
    this.#syncSoon();
  }

  sync(placesAll = false): void {
    const { scene } = this.#view;
    scene.crowd.build();
    if (!this.#described.size && !this.#standIns.size) return;
    scene.update();
    const { focused } = this;
    const showsRing = focused?.matches(':focus-visible') ?? false;
    const isRebuilt = this.#builtAt !== scene.orderVersion;
    const stops = focused && isRebuilt ? [...this.root.querySelectorAll<HTMLElement>('[tabindex="0"]')] : [];
    if (isRebuilt) this.#rebuild();
    for (const node of isRebuilt ? this.#standIns.keys() : this.#stale) this.#describe(node);
    for (const node of isRebuilt || placesAll ? this.#standIns.keys() : this.#stale) this.#place(node);
    this.#stale.clear();
    if (focused) this.#keepFocus(focused, stops, showsRing);
    if (isRebuilt || placesAll) this.onPlaced();
  }

  focus(node: SceneNode, options?: FocusOptions): void {
    this.sync();
    const element = this.#standIns.get(node)?.element;
    this.#place(node);
    (element?.hasAttribute('tabindex')
      ? element
      : element?.querySelector<HTMLElement>('[tabindex="0"]')
    )?.focus(options);
  }

  #syncSoon(patience = CROWD_PATIENCE): void {
    if (this.#timer !== undefined) return;
    const late = performance.now() + 1.25 * LAG;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      // Placing them all would make a drag stutter in a large scene.
      if (this.#isPressed()) this.#syncSoon();
      else if (patience && this.#stale.size > CROWD && performance.now() > late) this.#syncSoon(patience - 1);
      else this.sync(true);
    }, LAG);
  }

  #rebuild(): void {
    const { scene } = this.#view;
    const before = this.#standIns;
    const [standIns, zones, innerTexts] = [
      new Map<SceneNode, StandIn>(),
      [] as SceneNode[],
      new Map<SceneNode, string[]>(),
    ];

    /** `texts` collects the names within a button, whose content is not exposed. */
    const visit = (
      node: SceneNode,
      list: HTMLElement[],
      parent: StandIn | undefined,
      texts?: string[],
    ): void => {
      if (!node.values.visible) return;
      const descend = (into: HTMLElement[], holder: StandIn | undefined, collected?: string[]): void =>
        scene.order.forEachChild(node, (child) => visit(child, into, holder, collected));
      if (!this.#described.has(node)) return descend(list, parent, texts);

      const own = ownDescription(node);
      const isControl = isFocusable(node, own) || Boolean(own?.parts);
      if (isZone(node)) zones.push(node);
      else if (texts && !isControl) {
        const name = ownName(node, own);
        if (name) texts.push(name);
        return descend(list, parent, texts);
      }
      const standIn = before.get(node) ?? new StandIn();
      standIn.parent = parent;
      standIns.set(node, standIn);
      list.push(standIn.element);
      // A container with controls of its own, such as a book, still has content to read.
      const hasContent = own?.parts && node.wrapper?.container && !isFocusable(node, own);
      if ((isControl && !hasContent) || isZone(node))
        return descend(list, parent, innerTexts.set(node, []).get(node));
      const children = standIn.content;
      descend(children, standIn);
      if (children.length || standIn.element.firstChild) setChildren(standIn.element, children);
    };

    const top: HTMLElement[] = [];
    scene.order.forEachChild(null, (node) => visit(node, top, undefined));
    setChildren(this.root, top);
    for (const [node, { element }] of before) if (!standIns.has(node)) element.remove();
    [this.#standIns, this.#zones, this.#innerTexts, this.#builtAt] = [
      standIns,
      zones,
      innerTexts,
      scene.orderVersion,
    ];
  }

  #describe(node: SceneNode): void {
    const standIn = this.#standIns.get(node);
    if (!standIn) return;
    const { element, values } = node;
    const own = ownDescription(node);
    const isPressable = isFocusable(node, own) || (this.offersZones && isZone(node));
    const isEnabled = takesInput(node);
    const isText = own?.text !== undefined && !own.role && !isPressable && !values.label;
    const holds = node.wrapper!.container !== undefined || isZone(node);
    const role =
      own?.role && own.role !== 'img'
        ? own.role
        : isPressable
          ? 'button'
          : isText
            ? undefined
            : holds
              ? 'group'
              : 'img';
    const showsText = isText || (role === own?.role && own?.text !== undefined);
    const name = showsText ? (values.label as string | undefined) || own?.name : this.nameOf(node);
    const attributes = attributesOf({ role, name, focusable: isPressable && isEnabled, aria: own?.aria });
    if (isPressable && !isEnabled) attributes['aria-disabled'] = true;
    if (values.draggable) attributes['aria-description'] = this.#translate('dragHint');
    attributes.lang = element.closest('[lang]')?.getAttribute('lang');
    if (withAria.has(node))
      for (const key of FORWARDED_ATTRIBUTES) attributes[key] = element.getAttribute(key) ?? attributes[key];

    standIn.describe(attributes, showsText ? (own.markup ?? own.text) : '');
    this.#owners.set(standIn.element, { node, standIn });
    if (!own?.parts && !standIn.parts.length) return;
    standIn.describeParts(own?.parts ?? [], isEnabled);
    for (const part of standIn.parts) this.#owners.set(part.element, { node, standIn: part });
  }

  #place(node: SceneNode): void {
    const standIn = this.#standIns.get(node);
    const { wrapper } = node;
    if (!standIn || !wrapper) return;
    const { scale, visible } = this.#view.layout;
    const toPixels = (box: Box, padding = 0): Box => {
      const { x, y, width, height } = stageBounds(wrapper.object, box);
      const [left, top] = [x - padding - visible.x, y - padding - visible.y];
      return {
        x: left * scale,
        y: top * scale,
        width: (width + 2 * padding) * scale,
        height: (height + 2 * padding) * scale,
      };
    };
    standIn.place(toPixels(wrapper.box, node.values.hitPadding as number));
    for (const part of standIn.parts) part.place(toPixels(part.part!.box));
  }

  /** Focus follows a control's current part, survives a move, and goes to a neighbour of what has gone. */
  #keepFocus(focused: HTMLElement, stopsBefore: HTMLElement[], focusVisible: boolean): void {
    const isUsable = (element: HTMLElement): boolean =>
      element.isConnected && element.hasAttribute('tabindex');
    const siblings =
      this.ownerOf(focused)?.standIn.part && focused.tabIndex < 0 ? focused.parentElement : undefined;
    const index = stopsBefore.indexOf(focused);
    const neighbours = [...stopsBefore.slice(index + 1), ...stopsBefore.slice(0, index).reverse()];
    const away = this.#away?.keeper === focused ? this.#away.node : undefined;
    const back = away && this.#standIns.get(away)?.element;
    const next =
      (back && isUsable(back) ? back : undefined) ??
      siblings?.querySelector<HTMLElement>('[tabindex="0"]') ??
      [focused, ...neighbours].find(isUsable) ??
      this.root;
    const node =
      next === back
        ? undefined
        : (away ?? (next === focused || siblings ? undefined : this.ownerOf(focused)?.node));
    this.#away = node && { node, keeper: next };
    if (next !== this.focused) next.focus({ preventScroll: true, focusVisible });
  }
}
