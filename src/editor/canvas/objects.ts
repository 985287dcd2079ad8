// What the editor knows of the objects on its canvas. No other file of it touches the kit's scene nodes.
import type { Matrix } from 'pixi.js';
import { isShown, pixi, transformBox, type Box, type Point, type Wrapper } from '../../sdk/index.js';
import {
  camelCase,
  nodeOf,
  sceneOf,
  type PlayerHost,
  type Prop,
  type SceneNode,
} from '../../sdk/internal.js';

export type Props = Record<string, unknown>;

/** What holds objects without being one to take hold of. */
const SCOPES = /^scene-(player|lesson|step|timeline|clip|cue|camera|viewport)$/;

const held = new WeakMap<Element, Map<string, Prop[]>>();

export const typeOf = ({ localName }: Element): string => localName.replace(/^scene-/, '');
export const isScope = ({ localName }: Element): boolean => SCOPES.test(localName);
export const isObject = (element: Element): boolean => nodeOf(element) !== undefined;
export const wrapperOf = (element: Element): Wrapper | undefined => nodeOf(element)?.wrapper;
export const nameOf = (element: Element): string => element.getAttribute('object-name') || element.id;

/** By attribute name. Those of its own come first. */
export function propsOf(element: Element): Map<string, Prop> {
  const host = sceneOf(element)?.host as PlayerHost | undefined;
  const props = (nodeOf(element) ?? host?.values)?.component.props.values() ?? [];
  return new Map([...props].map((prop) => [prop.attribute, prop]));
}

/** The same for a tag's name. */
export const definedPropsOf = (name: string): Map<string, Prop> =>
  customElements.get(name) ? propsOf(document.createElement(name)) : new Map<string, Prop>();

const propOf = (node: SceneNode | undefined, attribute: string): Prop | undefined =>
  node?.component.props.get(camelCase(attribute));

export const hasProp = (element: Element, name: string): boolean =>
  propOf(nodeOf(element), name) !== undefined;

/** What shows now. */
export function valueOf<Value = number>(element: Element, name: string): Value {
  const node = nodeOf(element);
  return node?.values[propOf(node, name)?.name ?? name] as Value;
}

/** What would show with nothing animated. */
export function restingValueOf<Value = number>(element: Element, name: string): Value {
  const node = nodeOf(element)!;
  return node.valueBeneath(propOf(node, name)!, 'timed') as Value;
}

/** Shows values above all others without writing them, in place of those that were last held for that reason. */
export function hold(element: Element, reason: string, props: Props): void {
  const node = nodeOf(element);
  const reasons = held.get(element) ?? held.set(element, new Map()).get(element)!;
  const given = Object.keys(props).flatMap((name) => propOf(node, name) ?? []);
  for (const prop of reasons.get(reason) ?? []) if (!given.includes(prop)) node!.clear(prop, 'held');
  for (const prop of given) node!.assign(prop, props[prop.attribute], 'held');
  reasons.set(reason, given);
}

/** Calls back whenever a frame is about to be drawn. */
export const onDraw = (player: Element, callback: () => void): unknown =>
  sceneOf(player)!.onBeforeDraw(callback);

/** Makes the stage clear, and gives a function that takes that back. */
export function clearBackground(player: Element): () => void {
  const { view } = sceneOf(player)!.host as PlayerHost;
  const { background } = view;
  view.background = '#00000000';
  return () => void (view.background = background);
}

/** The objects directly inside an element. Plain HTML around them is looked through. */
export const objectsIn = (parent: Element): Element[] =>
  [...parent.children].flatMap((child) =>
    isObject(child) || child.localName.startsWith('scene-') ? child : objectsIn(child),
  );

export function parentOf({ parentElement: parent }: Element): Element | undefined {
  return parent ? (isObject(parent) || isScope(parent) ? parent : parentOf(parent)) : undefined;
}

export const holdsObjects = (element: Element): boolean =>
  typeOf(element) === 'player' || wrapperOf(element)?.container !== undefined;

export const drawsNothing = (element: Element): boolean =>
  !nodeOf(element) || Boolean(nodeOf(element)!.component.definition.invisible) || typeOf(element) === 'audio';

export function isDrawn(element: Element): boolean {
  const wrapper = wrapperOf(element);
  return wrapper !== undefined && !drawsNothing(element) && isShown(wrapper.object);
}

/** Whether something else says where it goes. */
export function isLaidOut(element: Element): boolean {
  const parent = parentOf(element);
  if (!parent || nodeOf(element)?.component.definition.floats) return true;
  if (typeOf(parent) === 'group') return (valueOf<string>(parent, 'layout') ?? 'none') !== 'none';
  const flows = /^(question|math)$/.test(typeOf(element))
    ? /^(step|question|choice|target)$/.test(typeOf(parent))
    : /^(choice|target)$/.test(typeOf(element));
  return flows && !element.hasAttribute('x') && !element.hasAttribute('y');
}

/** Carries out the changes that wait for the end of the tick. */
export const settle = (element: Element): void => nodeOf(element)?.scene?.update();

/** From its own units to the stage. */
export const matrixOf = (element: Element): Matrix =>
  wrapperOf(element)!.object.getGlobalTransform(new pixi.Matrix(), false);

/** From the units that its `x` and `y` are in. */
export const outerMatrixOf = (element: Element): Matrix =>
  wrapperOf(element)!.object.parent!.getGlobalTransform(new pixi.Matrix(), false);

/** From the units that the objects in it are placed in. */
export const innerMatrixOf = (element: Element): Matrix =>
  wrapperOf(element)?.container?.getGlobalTransform(new pixi.Matrix(), false) ?? new pixi.Matrix();

export const boxOf = (element: Element): Box => wrapperOf(element)!.box;
export const boundsOf = (element: Element): Box => transformBox(boxOf(element), matrixOf(element));

export const MIDDLE = { x: 0.5, y: 0.5 };

export const pointIn = ({ x, y, width, height }: Box, share: Point): Point => ({
  x: x + share.x * width,
  y: y + share.y * height,
});

/** Whether the pointer would meet its ink, and not just its box. */
export function isInkAt(element: Element, point: Point): boolean {
  const { object } = wrapperOf(element)!;
  const { x, y } = matrixOf(element).applyInverse(point);
  const areas = [object, ...object.children].flatMap(({ hitArea }) => hitArea ?? []);
  return !areas.length || areas.some((area) => area.contains(x, y));
}

export interface Schedule {
  extent: number;
  spans: Map<Element, { start: number; end: number }>;
}

export const scheduleOf = (timeline: Element): Schedule =>
  (wrapperOf(timeline) as { schedule?: Schedule } | undefined)?.schedule ?? { extent: 0, spans: new Map() };
