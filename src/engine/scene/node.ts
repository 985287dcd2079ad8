import type { Container } from 'pixi.js';
import { loadPictureOnce } from '../assets/pictures.js';
import { isOwnValue, type Prop } from '../props/definitions.js';
import type { SceneObjectElement } from '../props/element-types.js';
import type { Layer } from '../props/layers.js';
import type { PropAccess } from '../props/prop-access.js';
import { PropValues } from '../props/prop-values.js';
import type { TweenOptions, TweenValues } from '../time/tween-options.js';
import { paced } from '../time/tasks.js';
import { startTween } from '../time/tween.js';
import type { StyleSource } from '../values/css-text.js';
import {
  isAbort,
  isSceneError,
  messageOf,
  optionalToAwait,
  sceneError,
  type SceneErrorCode,
} from '../values/errors.js';
import { valueTypes } from '../values/types.js';
import { Appearance, LOOK_PROPS, hasPlainLook } from './appearance.js';
import { CLOSED, NOT_JOINED, asPlay, authoring } from './authoring.js';
import { dispatchOnObject, sceneEvent } from './events.js';
import { NodeContext } from './node-context.js';
import { createPropsFor } from './prop-maps.js';
import { isCommonProp, type Component } from './registry.js';
import type { Scene } from './scene.js';
import { NODE } from './node-of.js';
import { Wrapper } from './wrapper.js';

type Method = (...args: unknown[]) => unknown;
const methodOf = (target: object, name: string): Method | undefined =>
  (target as Record<string, Method>)[name];

/** Whether the display object needs an update or a rebuild, at the end of the tick. */
const enum Pending {
  None,
  Update,
  Rebuild,
}

let unnamedCount = 0;

/** One object of a scene: its props, which last, and its wrapper, which lasts while it has a player. */
export class SceneNode extends PropValues implements PropAccess {
  readonly element: HTMLElement;
  readonly component: Component;
  scene: Scene | undefined = undefined;
  /** The object whose element is around this one's, or `null` at the top. */
  parent: SceneNode | null = null;
  /** False from its removal until the end of the tick, when it may turn out to have been a move. */
  isAttached = false;
  /** `object-name`, else `id`, else `''`. */
  name = '';
  /** Whether its element's attributes have been searched for slips. */
  isSpellChecked = false;

  /** `null` while it waits to be built with a crowd. */
  #wrapper: Wrapper | undefined | null = undefined;
  #context: NodeContext | undefined = undefined;
  #appearance: Appearance | undefined = undefined;
  #pending = Pending.None;
  /** Its number among the objects that have joined scenes. See `authoring`. */
  #joinedAs = NOT_JOINED;
  #leaveCallbacks: Set<() => void> | undefined = undefined;
  /** Faults from before it had a player, kept until there is one to hear them. */
  #heldFaults: [SceneErrorCode, string][] | undefined = undefined;

  constructor(element: HTMLElement, component: Component) {
    super(component.defaults);
    this.element = element;
    this.component = component;
  }

  get wrapper(): Wrapper | undefined {
    if (this.#wrapper === null) this.scene!.crowd.build();
    return this.#wrapper ?? undefined;
  }

  get layer(): Layer {
    return this.#isDrawn || this.#joinedAs <= authoring.closedUpTo ? 'live' : 'authored';
  }

  get #isDrawn(): boolean {
    return this.#joinedAs <= (this.scene?.closedUpTo ?? CLOSED);
  }

  /** From now on, only attributes are authored. */
  closeAuthoring(): void {
    this.#joinedAs = CLOSED;
  }

  protected get style(): StyleSource | undefined {
    return this.scene?.host.style;
  }

  get(name: string): unknown {
    return this.values[name];
  }

  set(name: string, input: unknown): unknown {
    return this.assign(this.component.props.get(name)!, input);
  }

  /** What a property's setter does, with a short cut for the plain values of an object that has never had a player. */
  override setProperty(prop: Prop, input: unknown): void {
    const isNew = this.#joinedAs === NOT_JOINED && !this.stacks && !this.spellings && !this.styled;
    if (isNew && prop.name !== 'objectName' && isOwnValue(prop, input)) this.values[prop.name] = input;
    else this.assign(prop, input);
  }

  /** The same as setting `x` and `y`, with a short cut for plain numbers. An axis that is left out stays. */
  moveTo(x: unknown, y: unknown): void {
    const { values, wrapper } = this;
    const isPlain = Number.isFinite(x) && Number.isFinite(y);
    if (!isPlain || !(this.isPositionLive || this.#makePositionLive())) {
      if (x != null) this.set('x', x);
      if (y != null) this.set('y', y);
      return;
    }
    if (values.x !== x || values.y !== y) this.edited();
    values.x = x;
    values.y = y;
    if (!wrapper) return;
    wrapper.object.position.set(x as number, y as number);
    this.scene!.changed(this);
  }

  #makePositionLive(): boolean {
    const { props, hasPositionSetters } = this.component;
    if (!this.#isDrawn || this.styled?.size || hasPositionSetters) return false;
    return (this.isPositionLive = this.raiseToLive(props.get('x')!) && this.raiseToLive(props.get('y')!));
  }

  report(code: SceneErrorCode, message: string): void {
    if (this.scene) this.scene.host.report(code, message, this);
    else if ((this.#heldFaults ??= []).length < 100) this.#heldFaults.push([code, message]);
  }

  /** Reports what a component threw or rejected with. */
  reportThrown(during: string, error: unknown): void {
    const arrival = (error as { arrival?: Promise<void> } | undefined)?.arrival;
    // It wants a type that is on its way, and starts again when that is here.
    if (arrival)
      this.scene?.loads.track(
        arrival.then(
          () => this.restart(),
          (failure) => this.reportThrown(during, failure),
        ),
      );
    else if (isSceneError(error)) this.report(error.code, error.message);
    else this.report('component', `${during} threw: ${messageOf(error)}`);
  }

  /** Fires a bubbling, composed event with the object's name, and says whether it was left uncancelled. */
  emit(type: string, detail?: object, cancelable = false): boolean {
    return dispatchOnObject(
      this.element,
      sceneEvent(type, { name: this.name || null, ...detail }, cancelable),
    );
  }

  /** Takes its name from `object-name` and `id` again. */
  rename(): void {
    const name = (this.values.objectName as string | undefined) || this.element.id;
    if (name === this.name) return;
    if (this.isAttached) this.scene!.names.remove(this);
    this.name = name;
    if (this.isAttached) this.scene!.names.add(this);
    if (this.wrapper && name) this.wrapper.name = name;
  }

  tween(to: TweenValues, options: TweenOptions): Promise<boolean> {
    this.#wrapperFor('tween');
    return paced(this, startTween(this, to, options));
  }

  currentWrapper(method: string): Wrapper {
    this.scene?.layOut(this);
    return this.#wrapperFor(method);
  }

  /** Calls one of the component's own methods. */
  call(method: string, args: unknown[]): unknown {
    if (this.#pending) this.scene?.flush();
    const wrapper = this.#wrapperFor(method);
    const run = methodOf(wrapper, method);
    if (!run) throw new TypeError(`This <${this.element.localName}> has no method ${method}().`);
    try {
      const result = asPlay(() => run.apply(wrapper, args));
      if (!(result instanceof Promise)) return result;
      result.then(
        () => this.touch(),
        () => this.touch(),
      );
      return paced(this, result);
    } finally {
      // The method may have moved the display object itself.
      for (const axis of this.wrapper === wrapper ? (['x', 'y'] as const) : [])
        if (wrapper.object[axis] !== this.values[axis]) this.set(axis, wrapper.object[axis]);
      this.touch();
    }
  }

  /** The component has changed its display object. */
  touch(): void {
    this.#appearance?.placePivot();
    this.scene?.changed(this);
    this.scene?.host.objectChanged(this);
  }

  /** Joins a scene for the first time since it was made or removed. `build` must follow. */
  enter(scene: Scene): void {
    this.scene = scene;
    if (this.#joinedAs !== CLOSED) this.#joinedAs = ++authoring.latest;
    if (this.#heldFaults)
      for (const [code, message] of this.#heldFaults.splice(0)) this.report(code, message);
    if (this.styled?.size) {
      scene.styledNodes.add(this);
      this.restyle(true);
    }
    if (scene.objectHooks.size)
      for (const hook of scene.objectHooks) hook(this.element as SceneObjectElement);
    this.#pending = Pending.None;
    this.#wrapper = null;
  }

  /** Calls back when it is removed from its scene. A rebuild or a move within it does not count. */
  onLeave(callback: () => void): () => void {
    const callbacks = (this.#leaveCallbacks ??= new Set()).add(callback);
    return () => void callbacks.delete(callback);
  }

  /** Gives up the wrapper and the scene. The props stay. */
  leave(): void {
    this.scene?.keepers.hold(this);
    if (this.#leaveCallbacks) for (const callback of this.#leaveCallbacks) callback();
    this.#leaveCallbacks = undefined;
    this.#release();
    this.scene?.styledNodes.delete(this);
    this.#joinedAs = this.#isDrawn ? CLOSED : NOT_JOINED;
    this.scene = undefined;
    this.parent = null;
    this.#pending = Pending.None;
  }

  /** Releases the wrapper now, and makes a new one at the end of the tick. */
  restart(): void {
    if (!this.isAttached) return;
    this.#queue(Pending.Rebuild);
    this.#release();
  }

  /** Hands over the prop changes that no setter took. */
  applyPending(): void {
    const work = this.#pending;
    this.#pending = Pending.None;
    if (!work || !this.isAttached) return;
    if (work === Pending.Rebuild || !this.wrapper) {
      this.#release();
      this.build(this.scene!.containerFor(this));
      this.scene!.rebuilt(this);
      return;
    }
    const { zIndex } = this.wrapper.object;
    try {
      const { wrapper } = this;
      asPlay(() => wrapper.onPropsChange!(createPropsFor(this, wrapper.object.parent!, wrapper.name)));
    } catch (error) {
      this.reportThrown('onPropsChange()', error);
    }
    if (zIndex !== this.wrapper?.object.zIndex) this.scene!.rebuilt(this);
    this.touch();
  }

  protected override edited(): void {
    const { scene } = this;
    if (scene && !scene.clock.isDecorating) scene.edits++;
  }

  protected apply(prop: Prop, changed: boolean, extra?: unknown[]): unknown {
    const { wrapper, scene } = this;
    if (prop.name === 'objectName') this.rename();
    if (!scene) return undefined;
    if (this.styled?.size) scene.styledNodes.add(this);
    if (wrapper) return this.#applyTo(wrapper, prop, changed, extra);
    // Its component threw. New props may suit it better.
    if (changed && this.isAttached) this.#queue(Pending.Rebuild);
    return undefined;
  }

  #applyTo(wrapper: Wrapper, prop: Prop, changed: boolean, extra: unknown[] = []): unknown {
    const { name } = prop;
    const { scene } = this;
    const isCommon = isCommonProp(name);
    if (isCommon && !changed) return undefined;
    const isDrawnByEngine = isCommon && this.#applyCommon(name, wrapper);
    const setter = methodOf(wrapper, prop.setter);
    let result: unknown;
    if (setter && setter !== methodOf(Wrapper.prototype, prop.setter)) {
      result = this.#callSetter(prop.setter, () => setter.call(wrapper, this.values[name], ...extra));
      this.#appearance?.placePivot();
    } else if (changed && !isDrawnByEngine && this.component.readers.has(name)) {
      this.#queue(wrapper.onPropsChange ? Pending.Update : Pending.Rebuild);
    }
    scene!.changed(this);
    if (!isDrawnByEngine || name === 'visible') scene!.host.objectChanged(this, name);
    return result;
  }

  /** What `element.set…()` does. */
  callSetter(prop: Prop, input: unknown, extra: unknown[]): unknown {
    const result = this.assign(prop, input, this.layer, extra);
    if (result !== undefined || prop.type !== valueTypes.image) return result;
    return optionalToAwait(
      loadPictureOnce((this.values[prop.name] as string | undefined) ?? '', this.element.baseURI),
    );
  }

  #callSetter(name: string, call: () => unknown): unknown {
    try {
      const result = asPlay(call);
      if (result instanceof Promise) {
        const context = this.#context;
        result.then(
          () => this.touch(),
          (error: unknown) =>
            !isAbort(error) && context === this.#context && this.reportThrown(`${name}()`, error),
        );
      }
      return result;
    } catch (error) {
      this.reportThrown(`${name}()`, error);
      return undefined;
    }
  }

  #applyCommon(name: string, wrapper: Wrapper): boolean {
    if (name === 'x' || name === 'y') wrapper.object[name] = this.values[name] as number;
    else if (LOOK_PROPS.has(name)) this.#appearanceOf(wrapper).apply(name);
    else return name === 'objectName';
    return true;
  }

  #appearanceOf(wrapper: Wrapper): Appearance {
    return (this.#appearance ??= new Appearance(
      wrapper,
      this.values,
      this.scene!,
      this.#context!,
      this.component.readers.has('scale'),
    ));
  }

  #queue(work: Pending): void {
    if (!this.#pending) this.scene!.queuePending(this);
    if (work > this.#pending) this.#pending = work;
  }

  #wrapperFor(method: string): Wrapper {
    if (this.wrapper) return this.wrapper;
    const subject = `<${this.element.localName}>.${method}()`;
    if (this.scene)
      throw sceneError('component', `${subject} cannot run, because the component's create() threw.`);
    throw sceneError(
      'missing-reference',
      `${subject} needs a player. Put the element in a <scene-player> that is in the page.`,
    );
  }

  /** Makes its wrapper. */
  build(parent: Container): void {
    this.#wrapper = undefined;
    const scene = this.scene!;
    const { component, values } = this;
    const { children } = parent;
    const siblings = children.length;
    const context = (this.#context = new NodeContext(this, scene));
    let wrapper: Wrapper | undefined;
    // As `asPlay` does, without a call and a list for each of many objects.
    const { closedUpTo } = authoring;
    try {
      const props = createPropsFor(this, parent, this.name || `${component.type}-${++unnamedCount}`);
      authoring.closedUpTo = authoring.latest;
      const made = component.definition.create(props as never, context as never) as
        Partial<Wrapper> | undefined;
      if (!made?.object || !(NODE in made))
        throw new TypeError('it must return createWrapper({name, type, object}).');
      wrapper = made as Wrapper;
    } catch (error) {
      this.reportThrown('create()', error);
    }
    authoring.closedUpTo = closedUpTo;

    if (children.length > siblings + 1 || children[siblings] !== wrapper?.object)
      this.#ownStrays(children.slice(siblings), wrapper?.object, context);
    if (!wrapper) return this.#release();

    const { object } = wrapper;
    this.#wrapper = wrapper;
    wrapper[NODE] = this;
    (object as Container & { [NODE]?: SceneNode })[NODE] = this;
    if (object.parent !== parent) parent.addChild(object);
    object.position.set(values.x as number, values.y as number);
    if (!hasPlainLook(values)) this.#appearanceOf(wrapper).applyAll();
    scene.host.built(this, wrapper);
    context.showParts();
  }

  /** Whatever else create() put in the parent goes when the wrapper does. */
  #ownStrays(added: Container[], object: Container | undefined, context: NodeContext): void {
    const scene = this.scene!;
    const strays = added.filter((child) => child !== object && !(NODE in child));
    if (strays.length) context.own(() => strays.forEach((stray) => scene.discard(stray)));
  }

  #release(): void {
    const { wrapper } = this;
    try {
      wrapper?.onDestroy?.();
    } catch (error) {
      this.reportThrown('onDestroy()', error);
    }
    this.#wrapper = undefined;
    this.#appearance?.destroy();
    this.#context?.dispose();
    this.#appearance = this.#context = undefined;
    if (!wrapper) return;
    this.scene!.discard(wrapper.object, wrapper.container);
    this.scene!.host.objectChanged(this);
  }
}
