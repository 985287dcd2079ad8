import { capitalize } from '../../engine/values/names.js';
import type { SceneNode } from '../../engine/scene/node.js';
import type { Prop } from '../../engine/props/definitions.js';
import { isCommonProp, type Component } from '../../engine/scene/registry.js';
import { NODE } from '../../engine/scene/node-of.js';
import { Wrapper, methodNames } from '../../engine/scene/wrapper.js';
import { DEFAULT_METHODS, type ObjectElement } from './object-element.js';

type Method = (this: ObjectElement, ...args: unknown[]) => unknown;

const inspected = new Set<Component>();

function defineMethod(prototype: object, name: string, value: Method): void {
  Object.defineProperty(prototype, name, { value, configurable: true, writable: true });
}

function definePropMethods(prototype: object, prop: Prop): void {
  const getter = `get${capitalize(prop.name)}`;
  if (!(getter in prototype)) {
    defineMethod(prototype, getter, function () {
      const node = this[NODE];
      return node.wrapper && getter in node.wrapper ? node.call(getter, []) : node.get(prop.name);
    });
  }
  if (!(prop.setter in prototype)) {
    defineMethod(prototype, prop.setter, function (input, ...extra) {
      return this[NODE].callSetter(prop, input, extra);
    });
  }
}

/** Returns a sentence for each method that the element cannot take. */
function defineWrapperMethods(prototype: object, component: Component, wrapper: object): string[] {
  const refusals: string[] = [];
  for (const name of methodNames(wrapper)) {
    const inherited = Reflect.get(Wrapper.prototype, name) as Method | undefined;
    if (DEFAULT_METHODS.has(name) && Reflect.get(wrapper, name) === inherited) continue;
    const setProp = [...component.props.values()].find((prop) => prop.setter === name);
    if (component.props.has(name)) refusals.push(`"${name}" is both a prop and a method. Rename one.`);
    else if (name in HTMLElement.prototype)
      refusals.push(`The method ${name}() belongs to every HTML element. Rename it.`);
    else if (setProp) definePropMethods(prototype, setProp);
    else if (!Object.hasOwn(prototype, name)) {
      defineMethod(prototype, name, function (...args) {
        const node = this[NODE];
        return !node.wrapper && DEFAULT_METHODS.has(name)
          ? inherited!.apply(this, args)
          : node.call(name, args);
      });
    }
    if (name === 'setX' || name === 'setY') component.hasPositionSetters = true;
  }
  return refusals;
}

/** The methods that are known before any object exists: `get…` and `set…`, and those of `wrapperClass`. */
export function defineMethods(prototype: object, component: Component): void {
  for (const name of component.readers.keys()) {
    if (!isCommonProp(name)) definePropMethods(prototype, component.props.get(name)!);
  }
  const { wrapperClass } = component.definition;
  if (wrapperClass) defineWrapperMethods(prototype, component, wrapperClass.prototype as object);
}

/** Gives the element whatever other methods its new wrapper has. */
export function exposeMethods(node: SceneNode, wrapper: Wrapper): void {
  const { component } = node;
  if (!inspected.has(component) || wrapper.constructor !== component.definition.wrapperClass)
    inspectWrapper(node, wrapper);
}

function inspectWrapper(node: SceneNode, wrapper: Wrapper): void {
  const { component, element } = node;
  const wrapperPrototype = Object.getPrototypeOf(wrapper) as object;
  const elementPrototype = Object.getPrototypeOf(element) as object;
  const isKnown = (key: string): boolean =>
    Object.hasOwn(elementPrototype, key) || typeof Reflect.get(wrapper, key) !== 'function';
  if (
    inspected.has(component) &&
    wrapperPrototype === Wrapper.prototype &&
    Object.keys(wrapper).every(isKnown)
  )
    return;
  inspected.add(component);
  for (const refusal of defineWrapperMethods(elementPrototype, component, wrapper))
    node.report('component', refusal);
}
