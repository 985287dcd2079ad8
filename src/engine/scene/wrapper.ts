import type { Container } from 'pixi.js';
import { withFilter, withoutFilter, type FilterName, type FilterParams } from '../filters/read.js';
import { detachedProps, type PropAccess } from '../props/prop-access.js';
import { drawsItself, isMeasured } from '../render/internals.js';
import type { TweenOptions, TweenValues } from '../time/tween-options.js';
import { transformBox, uniteBoxes } from '../values/boxes.js';
import { isRecord, type Box, type Point } from '../values/numbers.js';
import type { PointInput } from '../values/types.js';
import { stageBounds } from './geometry.js';
import { NODE, nodeOf } from './node-of.js';

const HOOKS = ['onPropsChange', 'onDestroy'] as const;
export type WrapperHook = (typeof HOOKS)[number];

export interface WrapperOptions<Display extends Container = Container> {
  name: string;
  type: string;
  /** The display object. The engine sets its position, scale, rotation, opacity and filters. */
  object: Display;
  /** Where child tags draw: `object` or a container inside it. Leave out to hold none. */
  container?: Container;
}

/** A component's handle on its display object. Its methods are the element's methods. */
export class Wrapper<Display extends Container = Container> {
  name: string;
  readonly type: string;
  readonly object: Display;
  readonly container: Container | undefined;
  /** @internal */
  [NODE]: PropAccess | undefined = undefined;

  constructor(options: WrapperOptions<Display>) {
    const missing = !options?.name ? 'name' : !options.type ? 'type' : !options.object ? 'object' : '';
    if (missing) throw new TypeError(`createWrapper: "${missing}" is missing. Give name, type and object.`);
    this.name = options.name;
    this.type = options.type;
    this.object = options.object;
    this.container = options.container;
  }

  /** The rectangle that `origin` and `getBounds` go by, in the object's own units. */
  get box(): Box {
    const { object } = this;
    const holdsOnly = this.container === object && !drawsItself(object) && !object.boundsArea;
    if (holdsOnly)
      return uniteBoxes(
        object.children.filter((child) => child.visible && isMeasured(child)).flatMap(boxInParent),
      );
    const { x, y, width, height } = object.getLocalBounds();
    return { x, y, width, height };
  }

  /** Takes, once per tick, the prop changes that have no setter. Without it, they rebuild. */
  onPropsChange?(props: object): void;

  /** Runs before the display object is destroyed, on a rebuild or removal. */
  onDestroy?(): void;

  /** The position in the parent. */
  getPosition(): Point {
    const props = propsOf(this);
    return { x: props.get('x') as number, y: props.get('y') as number };
  }

  /** Moves it in its parent. An axis that is left out stays. */
  setPosition(position: Partial<Point>): void;
  setPosition(x: number, y?: number): void;
  setPosition(position: Partial<Point> | number, y?: number): void {
    if (typeof position === 'object' && position) propsOf(this).moveTo(position.x, position.y);
    else propsOf(this).moveTo(position, y);
  }

  /** The scale of each axis. */
  getScale(): Point {
    return { ...(propsOf(this).get('scale') as Point) };
  }

  /** Takes one factor, two, or `{x, y}`. An axis that is left out stays. */
  setScale(scale: PointInput | null, y?: number): void {
    const props = propsOf(this);
    const current = props.get('scale') as Point;
    if (isRecord(scale)) props.set('scale', { x: scale.x ?? current.x, y: scale.y ?? current.y });
    else props.set('scale', y === undefined ? scale : [scale, y]);
  }

  /** Degrees, clockwise. */
  getRotation(): number {
    return propsOf(this).get('rotation') as number;
  }

  /** Turns it about its origin, in degrees, clockwise. */
  setRotation(degrees: number | string | null): void {
    propsOf(this).set('rotation', degrees);
  }

  /** From 0 to 1. */
  getOpacity(): number {
    return propsOf(this).get('opacity') as number;
  }

  /** Takes 0 (clear) to 1 (solid). */
  setOpacity(opacity: number | string | null): void {
    propsOf(this).set('opacity', opacity);
  }

  /** Whether it is shown. A hidden parent does not count. */
  getVisibility(): boolean {
    return propsOf(this).get('visible') as boolean;
  }

  /** Shows or hides it, whatever the `hidden` attribute says. */
  setVisibility(visible: boolean | null): void {
    propsOf(this).set('visible', visible);
  }

  /** Adds a filter, or replaces the one with that name. */
  addFilter(name: FilterName, params?: FilterParams | number | string): void {
    const props = propsOf(this);
    props.set('filters', withFilter(props.get('filters'), name, params));
  }

  /** Removes the filter with that name, and leaves the others. */
  removeFilter(name: FilterName): void {
    const props = propsOf(this);
    props.set('filters', withoutFilter(props.get('filters'), name));
  }

  /** Animates props. Resolves `true` at the end, and `false` if it is aborted, removed or overtaken. */
  tween(to: TweenValues, options: TweenOptions = {}): Promise<boolean> {
    return propsOf(this).tween(to, options);
  }

  /** The smallest upright rectangle around it, on the stage. */
  getBounds(): Box {
    const wrapper = propsOf(this).currentWrapper('getBounds');
    return stageBounds(wrapper.object, wrapper.box);
  }
}

/** A child's box in its parent's units; none if it is empty. A tag's leaves out its shadow. */
function boxInParent(child: Container): Box[] {
  const box = nodeOf(child)?.wrapper?.box ?? child.getLocalBounds();
  child.updateLocalTransform();
  return box.width || box.height ? [transformBox(box, child.localTransform)] : [];
}

/** The default methods run with a wrapper or an element as `this`; either leads to the props. */
function propsOf(target: Wrapper): PropAccess {
  return (target[NODE] ??= detachedProps(target));
}

/** The methods that a wrapper or a wrapper prototype offers to its element. */
export function methodNames(wrapper: object): string[] {
  const names = new Set<string>();
  for (
    let level: object | null = wrapper;
    level && level !== Object.prototype;
    level = Object.getPrototypeOf(level) as object | null
  ) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (typeof value === 'function') names.add(name);
    }
  }
  for (const name of ['constructor', ...HOOKS]) names.delete(name);
  return [...names];
}

/** Wraps a display object. Functions in `options` become methods of the wrapper and the element. */
export function createWrapper<Options extends WrapperOptions>(
  options: Options & ThisType<Wrapper<Options['object']> & Options>,
): Wrapper<Options['object']> & Omit<Options, keyof WrapperOptions> {
  const wrapper = Object.defineProperties(new Wrapper(options), Object.getOwnPropertyDescriptors(options));
  return wrapper as Wrapper<Options['object']> & Options;
}
