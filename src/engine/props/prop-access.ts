import { commonProps } from './common-props.js';
import { sceneError } from '../values/errors.js';
import { compileProp, explainRefusal, isUnset, readProp, type PropDefinitions } from './definitions.js';
import type { TweenOptions, TweenValues } from '../time/tween-options.js';
import type { Wrapper } from '../scene/wrapper.js';

/** What a wrapper's default methods need of the object that they belong to. */
export interface PropAccess {
  get(name: string): unknown;
  set(name: string, input: unknown): unknown;
  moveTo(x: unknown, y: unknown): void;
  tween(to: TweenValues, options: TweenOptions): Promise<boolean>;
  /** The wrapper, with all pending changes applied. Throws, naming `method`, if there is none. */
  currentWrapper(method: string): Wrapper;
}

/** The Pixi field behind each common prop that maps onto one directly. */
export const DISPLAY_FIELDS: Readonly<Record<string, string | undefined>> = {
  x: 'x',
  y: 'y',
  scale: 'scale',
  rotation: 'angle',
  opacity: 'alpha',
  visible: 'visible',
};

const tooEarly = (name: string): Error =>
  sceneError('component', `"${name}" is not available until create() has returned.`);

/** For a wrapper that has no element yet, as inside `create`: props are the display object's. */
export function detachedProps(wrapper: Wrapper): PropAccess {
  const display = wrapper.object as unknown as Record<string, unknown>;
  const fieldFor = (name: string): string => {
    const field = DISPLAY_FIELDS[name];
    if (field) return field;
    throw tooEarly(name);
  };
  const set = (name: string, input: unknown): void => {
    const prop = compileProp(name, (commonProps as PropDefinitions)[name]);
    const value = isUnset(prop, input) ? prop.default : readProp(prop, input);
    if (value === undefined) throw sceneError('bad-value', explainRefusal(prop, input));
    display[fieldFor(name)] = value;
  };
  return {
    get: (name) =>
      name === 'scale' ? { x: wrapper.object.scale.x, y: wrapper.object.scale.y } : display[fieldFor(name)],
    set,
    moveTo(x, y) {
      if (x != null) set('x', x);
      if (y != null) set('y', y);
    },
    tween: () => {
      throw tooEarly('tween');
    },
    currentWrapper: () => wrapper,
  };
}
