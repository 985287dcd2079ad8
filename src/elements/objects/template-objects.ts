// How a template reaches elements: through the table of props, never through the DOM's own members.
import { asPlay } from '../../engine/scene/authoring.js';
import { createObject } from '../../engine/scene/registry.js';
import type { TemplateHost } from '../../engine/scene/template-host.js';
import { nodeOf } from '../../engine/scene/node-of.js';
import { methodNames } from '../../engine/scene/wrapper.js';
import { Animation } from '../../engine/time/animation.js';
import type { SceneClock } from '../../engine/time/clock.js';
import { camelCase } from '../../engine/values/names.js';
import { dragStops } from '../input/key-drag.js';

export const templateObjects = (
  clock: SceneClock,
): Pick<
  TemplateHost,
  'createObject' | 'setProps' | 'typeOf' | 'methodOf' | 'trackTo' | 'animation' | 'asPlay' | 'setDragStops'
> => ({
  asPlay,
  setProps: (element, props) => element.setProps(props),
  setDragStops: (element, stops) =>
    dragStops.set(nodeOf(element)!, () => stops().map((stop) => nodeOf(stop)!)),
  typeOf: (element) => nodeOf(element)!.component.type,

  createObject(type, props) {
    const element = createObject(type, props);
    nodeOf(element)!.closeAuthoring();
    return element;
  },

  methodOf(element, name) {
    const { wrapper, component } = nodeOf(element)!;
    const isSetter = [...component.props.values()].some((prop) => prop.setter === name);
    const isOwn =
      isSetter || (wrapper !== undefined && name in wrapper && methodNames(wrapper).includes(name));
    const method: unknown = isOwn && !(name in HTMLElement.prototype) && Reflect.get(element, name);
    return typeof method === 'function' ? (method.bind(element) as () => unknown) : undefined;
  },

  trackTo(element, key, end, start) {
    const node = nodeOf(element)!;
    const prop = node.component.props.get(camelCase(key));
    const to = prop && 'blend' in prop.type ? node.interpret(prop, end, 'It is not animated.') : undefined;
    const from = start == null ? undefined : prop?.type.read(start);
    return to === undefined ? undefined : { prop: prop!.name, from, to };
  },

  animation(element, motion, onEnd) {
    const animation = new Animation(nodeOf(element)!, clock, motion, { onEnd });
    return {
      get motion() {
        return animation.motion;
      },
      start: (elapsed) => animation.start(elapsed),
      stop: () => animation.stop(),
      retarget: (other) => animation.retarget(nodeOf(other)!),
    };
  },
});
