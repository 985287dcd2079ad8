import { transformBox, type Box, type Point } from '../../../sdk/index.js';
import { PassingFault } from '../entities/fault.js';
import { entities, isNode } from '../entities/lookup.js';
import { matrixBetween, tidy } from '../geometry.js';
import type { NodeEntity } from './entity.js';

/** How far above its container a member is painted. Overlays are at 1. */
const RISE = 0.01;
/** The depth that the kit gives an object while it is dragged. */
const LIFTED = 2;

/** How far a span has moved as a whole. Dragging one of its ends moves it by nothing. */
function shiftOf(start: number, growth: number): number {
  const end = start + growth;
  return start * end <= 1e-12 ? 0 : Math.abs(start) < Math.abs(end) ? start : end;
}

/** Keeps a node with the container that its `inside` names. The markup stays flat, as a framework's list is. */
export class Membership {
  readonly #node: NodeEntity;
  readonly #fault: PassingFault;
  #name: string | undefined;
  #stop: (() => void) | undefined;
  /** Where the two were when last they were seen. */
  #last: { container: NodeEntity; box: Box; at: Point } | undefined;

  constructor(node: NodeEntity) {
    this.#node = node;
    this.#fault = new PassingFault(node.context);
  }

  /** The node whose tag is around this one's. */
  get parent(): NodeEntity | undefined {
    for (let level = this.#node.object.parent; level; level = level.parent) {
      const entity = entities.get(level);
      if (isNode(entity)) return entity;
    }
    return undefined;
  }

  get container(): NodeEntity | undefined {
    const { context, element } = this.#node;
    const name = Reflect.get(element, 'inside') as string | undefined;
    const named = name ? entities.get(context.getObject(name) ?? this) : undefined;
    return isNode(named) ? named : this.parent;
  }

  /** Its container, that one's, and so on. In a loop, it is among them. */
  get containers(): NodeEntity[] {
    const found: NodeEntity[] = [];
    for (let level = this.container; level && !found.includes(level); level = level.membership.container)
      found.push(level);
    return found;
  }

  follow(name: string | undefined): void {
    if (name === this.#name) return;
    this.#name = name;
    this.#stop?.();
    this.#stop = name
      ? this.#node.context.watchObject(name, (object) => this.#keepUp(entities.get(object ?? this)))
      : undefined;
    this.letGo();
    this.#fault.clear();
    if (!name) this.#setDepth(0);
  }

  /** An edit has placed it, so it is not carried by what its container did in this tick. */
  letGo(): void {
    this.#last = undefined;
    // Makes it look again, even if the edit has left it where it was.
    if (this.#name) this.#node.context.invalidate();
  }

  #keepUp(container: ReturnType<typeof entities.get>): void {
    const node = this.#node;
    const { element } = node;
    const last = this.#last;
    this.#last = undefined;
    if (!isNode(container) || this.containers.includes(node)) {
      this.#setDepth(0);
      if (isNode(container))
        this.#fault.raise('bad-value', `inside="${this.#name}" would put it inside itself.`);
      else this.#fault.raise('missing-reference', `inside="${this.#name}" names no node.`);
      return;
    }
    this.#fault.clear();

    const box = transformBox(container.box, matrixBetween(container.object, node.object.parent!));
    // If both were moved, as when an application restores them, it is where it should be.
    if (last?.container === container && last.at.x === element.x && last.at.y === element.y) {
      const x = shiftOf(box.x - last.box.x, box.width - last.box.width);
      const y = shiftOf(box.y - last.box.y, box.height - last.box.height);
      if (x || y) element.setPosition(tidy(element.x + x), tidy(element.y + y));
    }
    this.#last = { container, box, at: element.getPosition() };
    this.#setDepth(container.object.zIndex + RISE);
  }

  #setDepth(depth: number): void {
    const { object, context } = this.#node;
    if (object.zIndex === depth || object.zIndex === LIFTED) return;
    object.zIndex = depth;
    context.invalidate();
  }
}
