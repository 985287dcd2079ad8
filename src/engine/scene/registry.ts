import { commonProps } from '../props/common-props.js';
import { compileProp, type Prop, type PropDefinitions } from '../props/definitions.js';
import type { CreateProps, ElementProps, SceneObjectElement } from '../props/element-types.js';
import { messageOf, quote, sceneError } from '../values/errors.js';
import { isRecord } from '../values/numbers.js';
import type { ComponentContext } from './context.js';
import { importAdvice, imports, isLoadedByAnotherCopy, loadEntry } from './imports.js';
import { pageWide } from './page-wide.js';
import { Wrapper, methodNames } from './wrapper.js';

/** What `defineComponent` takes, and what a built-in `component.ts` exports. */
export interface ComponentDefinition<
  Props extends PropDefinitions = PropDefinitions,
  Made extends Wrapper = Wrapper,
> {
  /** Unique. Gives the tag `<scene-TYPE>` and the template type. */
  readonly componentType: string;
  readonly defaultProps: Props;
  /** Makes the display object. Runs when the tag joins a player, and again on a rebuild. */
  create(
    props: CreateProps<Props>,
    context: ComponentContext & { readonly element: ElementProps<Props> },
  ): Made;
  /** Replaces `scene-TYPE`. */
  readonly tagName?: string;
  /** The class that `create` returns, if any. Its methods are then on the tag from the start. */
  readonly wrapperClass?: abstract new (...args: never[]) => Made;
  /** It draws nothing and acts on the object around it, so it may stand inside any object. */
  readonly invisible?: boolean;
  /** It places itself by other objects, as a link does, so a layout gives it no cell. */
  readonly floats?: boolean;
  /** One sentence for editors and the reference. */
  readonly description?: string;
  /** The events that it fires, each with a sentence for the reference. `scene-NAME` gives the attribute `action-NAME`. */
  readonly events?: Readonly<Record<string, string>>;
}

/** A registered component, with its lookup tables. */
export interface Component {
  readonly type: string;
  readonly tagName: string;
  readonly definition: ComponentDefinition;
  /** Its own props and the common ones, by property name. */
  readonly props: ReadonlyMap<string, Prop>;
  /** The default of each property. */
  readonly defaults: Readonly<Record<string, unknown>>;
  /** The keys of `defaultProps` that read each property. */
  readonly readers: ReadonlyMap<string, readonly string[]>;
  /** What `create` receives when nothing is set. */
  readonly createDefaults: Readonly<Record<string, unknown>>;
  /** Its `create` only makes a display object, so it may wait for a `Crowd`. */
  readonly isPlain: boolean;
  /** Set once a wrapper is seen to have `setX` or `setY`, which moves must then call. */
  hasPositionSetters: boolean;
}

const COMMON = new Map(
  Object.entries(commonProps).map(([key, definition]) => {
    const prop = compileProp(key, definition);
    return [prop.name, prop];
  }),
);
const FRAMEWORK_NAMES = ['key', 'ref', 'is', 'class', 'children'];
/** Common props that came after pages could use these names for props and methods of their own. */
const GIVES_WAY = ['capacity', 'hitShape'];
/** The lengths of the kit's own tags. Curves and canvases cost more the larger they are. */
const LENGTH = /(width|height|radius|size|blur|thickness|spacing)$/i;
const CEILING = { max: 100_000_000, isCeiling: true };
const CREATE_KEYS = ['parent', 'type'];

const registry = pageWide('registry', {
  components: new Map<string, Component>(),
  listeners: [] as ((component: Component) => void)[],
});

export const isCommonProp = (name: string): boolean => COMMON.has(name);

function checkPropName(key: string, prop: Prop, methods: string[]): void {
  const { name, attribute } = prop;
  if (CREATE_KEYS.includes(key)) throw new TypeError(`create() already receives "${key}". Rename the prop.`);
  if (COMMON.has(name)) return;
  const isOwned = name in HTMLElement.prototype || FRAMEWORK_NAMES.includes(name) || /^on/.test(attribute);
  if (isOwned) throw new TypeError(`the platform or a framework owns the name "${name}". Rename the prop.`);
  if (methods.includes(name)) throw new TypeError(`"${name}" is both a prop and a method. Rename one.`);
}

function compile(definition: ComponentDefinition, isBuiltIn: boolean): Component {
  const { componentType: type, defaultProps, tagName = `scene-${type}` } = definition;
  if (!isRecord(defaultProps)) throw new TypeError('defaultProps is missing. Give {} for no props.');
  if (typeof definition.create !== 'function') throw new TypeError('create is missing. Give a function.');
  if (registry.components.has(type)) throw new TypeError('that componentType is taken.');
  if (!/^[a-z][a-z\d._]*-[a-z\d._-]*$/.test(tagName)) {
    throw new TypeError(`<${tagName}> is not a valid tag. Use lower-case letters, digits and hyphens.`);
  }
  if (
    tagName === 'scene-player' ||
    customElements.get(tagName) ||
    getComponents().some((other) => other.tagName === tagName)
  ) {
    throw new TypeError(`the tag <${tagName}> is taken. Give another tagName.`);
  }

  const methods = methodNames((definition.wrapperClass ?? Wrapper).prototype as object);
  const props = new Map<string, Prop>();
  const readers = new Map<string, string[]>();
  const initial: [string, unknown][] = [
    ['parent', null],
    ['type', type],
    ['objectName', ''],
  ];
  for (const [key, entry] of Object.entries(defaultProps)) {
    if (!isRecord(entry)) throw new TypeError(`the prop "${key}" must be like {default: ${quote(entry)}}.`);
    let prop = compileProp(
      key,
      isBuiltIn && LENGTH.test(key) && !entry.max ? { ...entry, ...CEILING } : entry,
    );
    checkPropName(key, prop, methods);
    const common = COMMON.get(prop.name);
    if (common && !GIVES_WAY.includes(prop.name))
      prop = compileProp(key, { ...common.definition, ...entry, type: common.type });
    // Several keys may read one incoming name. The first decides how it is read.
    if (!props.has(prop.name)) props.set(prop.name, prop);
    readers.set(prop.name, [...(readers.get(prop.name) ?? []), key]);
    if (prop.default !== undefined) initial.push([key, prop.default]);
  }
  for (const [name, prop] of COMMON) if (!props.has(name) && !methods.includes(name)) props.set(name, prop);

  // Not enumerable, so that a loop over an object's values meets only those that are set.
  const defaults = {};
  for (const [name, prop] of props)
    Object.defineProperty(defaults, name, { value: prop.default, writable: true });
  const createDefaults = Object.fromEntries(initial);
  const isPlain = isBuiltIn && 'isPlain' in definition;
  return {
    type,
    tagName,
    definition,
    props,
    defaults,
    readers,
    createDefaults,
    isPlain,
    hasPositionSetters: false,
  };
}

export function registerComponent(definition: ComponentDefinition, isBuiltIn = false): Component {
  const type = (definition as Partial<ComponentDefinition> | undefined)?.componentType;
  if (typeof type !== 'string' || !type) {
    throw new TypeError('defineComponent: componentType is missing. Give a name, such as "lamp".');
  }
  let component: Component;
  try {
    component = compile(definition, isBuiltIn);
  } catch (error) {
    throw new TypeError(`defineComponent("${type}"): ${messageOf(error)}`, { cause: error });
  }
  registry.components.set(type, component);
  for (const listener of registry.listeners) listener(component);
  return component;
}

/** Registers one of the kit's own components, unless an earlier copy of the kit has. */
export function registerBuiltIn(definition: { readonly componentType: string }): void {
  if (!registry.components.has(definition.componentType) && !isLoadedByAnotherCopy())
    registerComponent(definition as ComponentDefinition, true);
}

export const getComponent = (type: string): Component | undefined => registry.components.get(type);

/** A promise if a type is missing and the page lets the kit load it. */
export const loadType = (type: string): Promise<void> | undefined =>
  getComponent(type) ? undefined : loadEntry(imports.entries.get(type));

/** A new element of a type, with those of the props that it declares. For a type on its way, the error has an `arrival`. */
export function createObject(
  type: string,
  props: Readonly<Record<string, unknown>> = {},
): SceneObjectElement {
  const component = getComponent(type);
  if (!component) {
    const advice = importAdvice(type) ?? 'Import it, or define it first.';
    throw Object.assign(sceneError('unknown-type', `There is no type ${quote(type)}. ${advice}`), {
      arrival: loadType(type),
    });
  }
  const element = document.createElement(component.tagName) as SceneObjectElement;
  element.setProps(props);
  return element;
}

export const getComponents = (): Component[] => [...registry.components.values()];

/** Calls `listener` for each component, now and as more are registered. Returns a function that stops it. */
export function forEveryComponent(listener: (component: Component) => void): () => void {
  registry.listeners.push(listener);
  getComponents().forEach(listener);
  return () => (registry.listeners = registry.listeners.filter((other) => other !== listener));
}
