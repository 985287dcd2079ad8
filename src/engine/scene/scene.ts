import type { Container } from 'pixi.js';
import { Loads } from '../assets/loads.js';
import { sharpenExactly } from '../assets/pictures.js';
import type { SceneObjectElement } from '../props/element-types.js';
import { arrangeChildren, destroyDisplayObject, removeFromParents } from '../render/display-tree.js';
import type { Size } from '../render/fit.js';
import { Stage } from '../render/stage.js';
import { Mixer } from '../sound/mixer.js';
import { StartGate } from '../sound/start-gate.js';
import { Clock } from '../time/clock.js';
import { Random } from '../time/random.js';
import { oncePerTick } from '../time/tasks.js';
import { timeSourceOf, type TimeSource } from '../time/time-source.js';
import { authoring, CLOSED } from './authoring.js';
import { Crowd } from './crowd.js';
import type { DocumentOrder, SceneHost } from './host.js';
import { entriesLoaded } from './imports.js';
import { Keepers } from './keepers.js';
import { NameIndex } from './name-index.js';
import type { SceneNode } from './node.js';
import { Score } from './score.js';
import type { Watches } from './watches.js';
import { NODE, nodeOf } from './node-of.js';

/** An object that has been dropped in a zone, with its size then: it may be animated since. */
export interface Drop {
  zone: SceneNode;
  size: Size;
  /** Where its centre was when last saved, in fractions of the zone's box. */
  place?: [number, number];
}

/** How long the objects of a player that is not drawn, such as one off screen, count as new, in ms. */
const AUTHORING_TIME = 200;

export function subscribe<T>(listeners: Set<T>, listener: T): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function depthOf(node: SceneNode): number {
  let depth = 0;
  for (let level = node.parent; level; level = level.parent) depth++;
  return depth;
}

/**
 * One player's objects. They are made at once, unless they come in a crowd. Removals, moves and rebuilds wait for
 * the end of the tick, and paint order until something needs it, so that a batch of any size takes linear time.
 */
export class Scene {
  readonly host: SceneHost;
  readonly order: DocumentOrder;
  readonly crowd = new Crowd((node) => this.#buildOnTop(node));
  readonly stage: Container = new Stage(this.crowd.build);
  readonly clock = new Clock('out of the page');
  readonly random = new Random();
  readonly score = new Score(this.clock);
  readonly keepers = new Keepers();
  readonly loads = new Loads(this.crowd.build);
  readonly startGate = new StartGate(this.clock);
  readonly sound: Mixer = new Mixer(this);
  readonly names: NameIndex;
  /** The objects with a value that refers to the page's style. */
  readonly styledNodes = new Set<SceneNode>();
  /** The objects with `accepts`. */
  readonly zones = new Set<SceneNode>();
  /** Earliest first. */
  readonly drops = new Map<SceneNode, Drop>();
  /** Those that have asked to hear of a reset. */
  readonly resetHooks = new Set<() => void>();
  /** Those that have asked to hear of each object that joins. */
  readonly objectHooks = new Set<(element: SceneObjectElement) => void>();
  /** What each object that has asked takes its time from. */
  readonly timeSources = new Map<SceneNode, TimeSource | undefined>();
  /** The timelines that stand still. While there is one, pixels must not depend on earlier frames. */
  readonly stills = new Set<object>();
  /** The number of the last object that it has drawn. See `authoring`. */
  closedUpTo = CLOSED;
  /** Made when an object first follows another. */
  watches: Watches | undefined = undefined;
  /** Whether it has changed since it was last drawn. */
  isDirty = true;
  /** Called when `isDirty` turns true. */
  onDirty = (): void => undefined;
  /** Called on every change, so it is set only while something needs that. */
  onChange: ((node?: SceneNode) => void) | undefined = undefined;
  /** Goes up when play changes a prop, a variable or a flow. Ornament that moves by itself does not count. */
  edits = 0;
  /** Called at the next change, and then unset. */
  onNextChange: (() => void) | undefined = undefined;
  /** Goes up whenever objects may have changed places in the document. */
  orderVersion = 0;

  /** By container: brings one child up to date, if the others that have changed are all its children too. */
  readonly quickLayouts = new WeakMap<SceneNode, (child: SceneNode, changed: Set<SceneNode>) => boolean>();

  #needsLayout = true;
  /** What has changed since the last layout, for as long as that is known and is little. */
  #changedNodes: Set<SceneNode> | undefined;
  #isFlushing = false;
  #displaced: SceneNode[] = [];
  #pending: SceneNode[] = [];
  #discarded: Container[] = [];
  /** The holders whose children may be out of order. `null` is the stage. */
  readonly #unordered = new Set<SceneNode | null>();
  readonly #layoutHooks = new Set<{ node: SceneNode; callback: () => void }>();
  readonly #drawHooks = new Set<(resolution: number) => void>();
  readonly #styleHooks = new Set<() => void>();
  readonly #startHooks = new Set<() => void>();
  #hasStarted = false;
  #closing: ReturnType<typeof setTimeout> | undefined;
  // What starts may name an object whose tag is on its way.
  readonly #queueStart = oncePerTick(() => void (entriesLoaded()?.then(() => this.start()) ?? this.start()));
  readonly #queueFlush = oncePerTick(() => this.flush());

  constructor(host: SceneHost, order: DocumentOrder) {
    this.host = host;
    this.order = order;
    this.names = new NameIndex(order.precedes, (name) => this.watches?.renamed(name));
  }

  /** Something must be drawn again: `node`, if it is known which. */
  changed(node?: SceneNode): void {
    if (node) this.watches?.changed(node);
    this.#needsLayout = true;
    if (this.#changedNodes && (!node || this.#changedNodes.add(node).size > 8))
      this.#changedNodes = undefined;
    this.onChange?.(node);
    if (this.onNextChange) this.#noteChange();
    if (this.isDirty) return;
    this.isDirty = true;
    this.onDirty();
  }

  /** Play has changed something that a state holds. */
  readonly edited = (): void => {
    this.edits++;
    this.#noteChange();
  };

  #noteChange(): void {
    const callback = this.onNextChange;
    if (this.clock.isDecorating) return;
    this.onNextChange = undefined;
    callback?.();
  }

  /** Puts an object in the scene, or moves it within it. */
  attach(node: SceneNode, parent: SceneNode | null): void {
    if (node.isAttached) node.scene!.detach(node);
    if (node.scene && node.scene !== this) node.leave();
    node.parent = parent;
    node.isAttached = true;
    this.names.add(node);
    this.#closing ??= setTimeout(this.closeAuthoring, AUTHORING_TIME);
    const holder = this.#holderOf(node);
    if (!node.scene) return this.#welcome(node, holder);
    this.#displace(node);
    this.reorder(holder);
  }

  /** Takes an object out. It is released at the end of the tick, unless it has come back by then. */
  detach(node: SceneNode): void {
    this.crowd.build();
    node.isAttached = false;
    this.names.remove(node);
    this.#displace(node);
  }

  /** Notes that the children of a holder may have changed places. */
  reorder(holder: SceneNode | null): void {
    this.#unordered.add(holder);
    this.orderVersion++;
    this.changed();
  }

  /** Notes that any object may have changed places. */
  reorderAll(container: Container = this.stage): void {
    if (container === this.stage) this.reorder(null);
    for (const child of container.children) {
      const node = nodeOf(child);
      if (!node?.wrapper?.container) continue;
      this.reorder(node);
      this.reorderAll(node.wrapper.container);
    }
  }

  containerFor(node: SceneNode): Container {
    return this.#holderOf(node)?.wrapper!.container ?? this.stage;
  }

  queuePending(node: SceneNode): void {
    this.#pending.push(node);
    this.#queueFlush();
  }

  rebuilt(node: SceneNode): void {
    this.reorder(this.#holderOf(node));
    if (node.wrapper?.container) this.reorder(node);
    this.changed(node);
  }

  /** Notes a change of an object's depth, which leaves the document's order as it is. */
  restack(node: SceneNode): void {
    this.#unordered.add(this.#holderOf(node));
    this.changed(node);
  }

  /** Destroys a display object at the end of the tick. Objects in `container` find a new home. */
  discard(object: Container, container?: Container): void {
    this.crowd.build();
    if (nodeOf(object)) (object as { [NODE]?: SceneNode })[NODE] = undefined;
    this.#discarded.push(object);
    for (const child of container?.children ?? []) {
      const node = nodeOf(child);
      if (node?.isAttached) this.#displaced.push(node);
    }
    this.#queueFlush();
    this.changed();
  }

  onLayout(node: SceneNode, callback: () => void): () => void {
    this.changed();
    return subscribe(this.#layoutHooks, { node, callback });
  }

  onBeforeDraw(callback: (resolution: number) => void): () => void {
    this.changed();
    return subscribe(this.#drawHooks, callback);
  }

  onStyleChange(callback: () => void): () => void {
    return subscribe(this.#styleHooks, callback);
  }

  whenStarted(callback: () => void): () => void {
    if (this.#hasStarted) this.#queueStart();
    return subscribe(this.#startHooks, callback);
  }

  /** The first scene is complete. */
  start(): void {
    this.#hasStarted = true;
    for (const callback of this.#startHooks) {
      this.#startHooks.delete(callback);
      callback();
    }
  }

  /** Its objects have been drawn. Frames before the first scene is complete do not count. */
  readonly closeAuthoring = (): void => {
    clearTimeout(this.#closing);
    this.#closing = undefined;
    if (this.#hasStarted) this.closedUpTo = authoring.latest;
  };

  /** Reads whatever depends on the page's style again. */
  restyle(): void {
    for (const node of this.styledNodes) node.restyle(false);
    for (const callback of this.#styleHooks) callback();
  }

  /** Carries out the removals, moves and rebuilds that are waiting. */
  flush(): void {
    this.crowd.build();
    if (this.#isFlushing) return;
    this.#isFlushing = true;
    try {
      while (this.#pending.length || this.#displaced.length || this.#discarded.length) this.#flushOnce();
    } finally {
      this.#isFlushing = false;
    }
  }

  /** Brings positions and sizes up to date: all of them, or at least those of one object. */
  layOut(only?: SceneNode): void {
    this.flush();
    const changed = this.#needsLayout && (this.watches?.isIdle ?? true) && this.#changedNodes;
    if (only?.parent && changed && this.quickLayouts.get(only.parent)?.(only, changed))
      return changed.clear();
    if (this.#needsLayout && this.#layoutHooks.size) this.#runLayoutHooks();
    this.watches?.run();
  }

  #runLayoutHooks(): void {
    this.#needsLayout = false;
    const hooks = [...this.#layoutHooks].map((hook) => ({ ...hook, depth: depthOf(hook.node) }));
    // The hook that places a pivot comes after the component's own, which may change the box.
    for (const { node, callback } of hooks.sort((a, b) => b.depth - a.depth)) {
      this.#arrange(node);
      callback();
    }
    this.flush();
    this.#needsLayout = false;
    this.#changedNodes = new Set();
  }

  /** Brings everything up to date, paint order too. */
  update(): void {
    this.flush();
    for (const holder of this.#unordered) this.#arrange(holder);
    this.layOut();
  }

  prepareDraw(resolution: number): void {
    this.update();
    const paint = (): void => this.#drawHooks.forEach((callback) => callback(resolution));
    if (this.stills.size) sharpenExactly(paint);
    else paint();
  }

  #welcome(node: SceneNode, holder: SceneNode | null): void {
    const isPlain = node.component.isPlain && (!holder || holder.component.isPlain);
    if (!isPlain) this.crowd.build();
    this.host.arrived();
    node.enter(this);
    if (isPlain) this.crowd.add(node);
    else this.#buildOnTop(node);
    this.orderVersion++;
    this.changed();
  }

  /** Makes a new object on top of its siblings, and has them sorted unless that is known to be its place. */
  #buildOnTop(node: SceneNode): void {
    const holder = this.#holderOf(node);
    const container = holder ? holder.wrapper!.container! : this.stage;
    const { children } = container;
    const count = children.length;
    node.build(container);
    const isInPlace =
      holder === node.parent &&
      children.length === count + 1 &&
      !container.sortableChildren &&
      this.order.isNext(node, count ? children[count - 1] : undefined);
    if (!isInPlace) this.reorder(holder);
  }

  #displace(node: SceneNode): void {
    this.#displaced.push(node);
    this.#queueFlush();
    this.changed(node);
    this.#changedNodes = undefined;
  }

  /** The nearest object around it that can hold children. */
  #holderOf(node: SceneNode): SceneNode | null {
    let holder = node.parent;
    while (holder && !holder.wrapper?.container) holder = holder.parent;
    return holder;
  }

  #flushOnce(): void {
    for (const node of this.#pending.splice(0)) if (node.scene === this) node.applyPending();

    const moved: SceneNode[] = [];
    // Releasing a container appends its children to the list, and this loop reaches them too.
    for (const node of this.#displaced) {
      if (node.scene !== this) continue;
      if (node.isAttached) moved.push(node);
      else node.leave();
    }
    this.#displaced = [];
    if (moved.length)
      for (const [node, source] of this.timeSources) if (source !== timeSourceOf(node)) node.restart();

    const misplaced = moved.filter(
      (node) => node.wrapper && node.wrapper.object.parent !== this.containerFor(node),
    );
    const discarded = this.#discarded;
    this.#discarded = [];
    removeFromParents(discarded.concat(misplaced.map((node) => node.wrapper!.object)));
    for (const node of misplaced) {
      const { object } = node.wrapper!;
      if (!object.parent) this.containerFor(node).addChild(object);
      this.#unordered.add(this.#holderOf(node));
    }
    for (const object of discarded) destroyDisplayObject(object);
    // An off-screen player may not draw for a long time, and must not keep its removed groups.
    if (discarded.length)
      for (const holder of this.#unordered)
        if (holder && holder.scene !== this) this.#unordered.delete(holder);
  }

  #arrange(holder: SceneNode | null): void {
    if (!this.#unordered.has(holder)) return;
    const nodes: SceneNode[] = [];
    const visit = (child: SceneNode): void => {
      nodes.push(child);
      if (!child.wrapper?.container) this.order.forEachChild(child, visit);
    };
    if (!holder || holder.scene === this) this.order.forEachChild(holder, visit);
    this.flush();
    this.#unordered.delete(holder);
    const container = holder ? holder.wrapper?.container : this.stage;
    if (!container || (holder && holder.scene !== this)) return;

    const wanted: Container[] = [];
    for (const { wrapper } of nodes) {
      if (!wrapper) continue;
      if (wrapper.object.parent !== container) container.addChild(wrapper.object);
      wanted.push(wrapper.object);
    }
    const present = container.children.filter((child) => nodeOf(child));
    const known = present.length > wanted.length ? new Set(wanted) : undefined;
    const strays = known ? present.filter((child) => !known.has(child)) : [];
    arrangeChildren(container, wanted.concat(strays));
    for (const stray of strays) this.order.relocate(nodeOf(stray)!);
    this.flush();
    // A stray that stays has asked for another pass, which would find it again.
    this.#unordered.delete(holder);
  }
}
