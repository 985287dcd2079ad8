import { toCssColor } from '../values/color.js';
import { refersToStyle, substituteStyle, type StyleSource } from '../values/css-text.js';
import { quote, type SceneErrorCode } from '../values/errors.js';
import { explainRefusal, isUnset, readProp, type Prop } from './definitions.js';
import { EMPTY, LayerStack, OVERRIDDEN_BY, type Layer } from './layers.js';

/** Parsed points and lists are frozen and small, so they can be compared by content. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  return Object.isFrozen(a) && Object.isFrozen(b) && JSON.stringify(a) === JSON.stringify(b);
}

function describeDefault({ default: value, type }: Prop): string {
  if (value == null || value === '' || type.isWork) return 'Ignoring it.';
  const isColor = typeof value === 'number' && type.read('red') !== undefined && !type.verbatim;
  return `Using ${quote(isColor ? toCssColor(value) : value)}.`;
}

const isRefusedWork = (prop: Prop, input: unknown, entry: unknown): unknown =>
  prop.type.isWork && entry === undefined && !isUnset(prop, input) && input !== '';

/** What a layer holds: a typed value, `undefined` for the default, or text such as `var(--x)`. */
const isStyled = (prop: Prop, entry: unknown): entry is string => !prop.type.verbatim && refersToStyle(entry);

/** The prop values of one element, in layers. It reads what is set, reports mistakes and follows `var(--x)`. */
export abstract class PropValues {
  /** The top layer of each prop. Own keys are the props that are set; the rest come from the prototype. */
  readonly values: Record<string, unknown>;
  /** By name, for the props that have more than an authored value. */
  stacks: Record<string, LayerStack | undefined> | undefined = undefined;
  /** The authored inputs that are neither an attribute nor the same as their value. */
  protected spellings: Record<string, unknown> | undefined = undefined;
  /** The top layers that refer to the page's style, kept so that they can be read again. */
  protected styled: Map<Prop, string> | undefined = undefined;
  /** Whether `x` and `y` are known to be live and plain. Any change of layers or style clears it. */
  protected isPositionLive = false;

  constructor(defaults: object) {
    this.values = Object.create(defaults) as Record<string, unknown>;
  }

  abstract report(code: SceneErrorCode, message: string): void;
  /** The layer that properties and methods write to. */
  abstract get layer(): Layer;
  /** `undefined` while there is no player to resolve `var(--x)` on. */
  protected abstract get style(): StyleSource | undefined;
  protected abstract apply(prop: Prop, changed: boolean, extra?: unknown[]): unknown;
  /** Called when a live value has changed. */
  protected edited?(): void;

  /** Stores a value, and gives the result of applying it. `extra` goes to the wrapper's setter. */
  assign(prop: Prop, input: unknown, layer = this.layer, extra?: unknown[]): unknown {
    const entry = this.#entryFor(prop, input);
    if (isRefusedWork(prop, input, entry)) return undefined;
    if (layer === 'authored') this.#noteSpelling(prop, input, entry);
    const changed = this.#override(prop, entry, layer);
    if (changed && layer === 'live') this.edited?.();
    return this.apply(prop, changed, extra);
  }

  setProperty(prop: Prop, input: unknown): void {
    this.assign(prop, input);
  }

  /** The same as `assign` for an attribute, whose text the element keeps. */
  assignAttribute(prop: Prop, text: unknown): void {
    const entry = this.#entryFor(prop, text);
    if (isRefusedWork(prop, text, entry)) return;
    if (this.spellings) delete this.spellings[prop.name];
    this.apply(prop, this.#override(prop, entry, 'authored'));
  }

  /** What one layer holds, or `EMPTY`. */
  entryAt(prop: Prop, layer: Layer): unknown {
    const stack = this.stacks?.[prop.name];
    if (layer === (stack?.top ?? 'authored')) return this.#topEntry(prop);
    return stack?.covers(layer) ? stack[layer] : EMPTY;
  }

  /** Puts what `entryAt` gave into a layer, and leaves the other layers alone. */
  setEntry(prop: Prop, layer: Layer, entry: unknown): void {
    if (entry === EMPTY ? this.#empty(prop, layer) : this.#put(prop, entry, layer)) this.apply(prop, true);
  }

  clear(prop: Prop, layer: Layer): void {
    this.setEntry(prop, layer, EMPTY);
  }

  /** Makes the value of an animated layer live. */
  commit(prop: Prop, layer: Layer): void {
    const entry = this.entryAt(prop, layer);
    if (entry === EMPTY) return;
    this.setEntry(prop, 'live', entry);
    this.edited?.();
    this.clear(prop, layer);
  }

  /** What would show without this layer and those above it. */
  valueBeneath(prop: Prop, layer: Layer): unknown {
    const stack = this.stacks?.[prop.name];
    if (!stack || !(stack.top === layer || stack.covers(layer))) return this.values[prop.name];
    return this.#valueOf(prop, stack[stack.beneath(layer)]) ?? prop.default;
  }

  /** The authored value as it was written, or `undefined` if there is none. */
  writtenValue(prop: Prop, attribute: string | null): unknown {
    if (this.spellings && prop.name in this.spellings) return this.spellings[prop.name] ?? undefined;
    const entry = this.entryAt(prop, 'authored');
    if (attribute === null || typeof entry === 'boolean' || attribute === JSON.stringify(entry)) return entry;
    const read = isUnset(prop, attribute) ? undefined : readProp(prop, attribute);
    return JSON.stringify(read) === JSON.stringify(entry) ? attribute : entry;
  }

  /** The typed value that `input` means, without storing it. An unreadable one is reported, with what happens `instead`. */
  interpret(prop: Prop, input: unknown, instead?: string): unknown {
    return this.#read(
      prop,
      isStyled(prop, input) ? this.#substitute(prop, input, true) : input,
      true,
      instead,
    );
  }

  /** Reads the values that refer to the page's style again. */
  restyle(reportsFaults: boolean): void {
    for (const [prop, input] of this.styled ?? []) {
      const value = this.#read(prop, this.#substitute(prop, input, reportsFaults), reportsFaults);
      if (this.#store(prop, value)) this.apply(prop, true);
    }
  }

  /** Lets the owner write live values straight to `values`. False if a higher layer shows. */
  protected raiseToLive(prop: Prop): boolean {
    const stack = ((this.stacks ??= {})[prop.name] ??= new LayerStack());
    if (stack.top === 'authored') stack.raise('live', this.#topEntry(prop));
    return stack.top === 'live';
  }

  #entryFor(prop: Prop, input: unknown): unknown {
    if (prop.takesAnyNumber && Number.isFinite(input)) return input;
    const value = this.interpret(prop, input);
    return isStyled(prop, input) ? input : value;
  }

  #noteSpelling({ name }: Prop, input: unknown, entry: unknown): void {
    if (input !== entry) (this.spellings ??= {})[name] = input;
    else if (this.spellings) delete this.spellings[name];
  }

  #topEntry(prop: Prop): unknown {
    return (
      this.styled?.get(prop) ?? (Object.hasOwn(this.values, prop.name) ? this.values[prop.name] : undefined)
    );
  }

  #valueOf(prop: Prop, entry: unknown): unknown {
    return isStyled(prop, entry) ? this.#read(prop, this.#substitute(prop, entry, false), false) : entry;
  }

  /** This and the next three return whether the prop's value has changed. */
  #override(prop: Prop, entry: unknown, layer: Layer): boolean {
    const stack = this.stacks?.[prop.name];
    if (!stack?.covers(layer)) return this.#put(prop, entry, layer);
    const before = this.values[prop.name];
    stack[layer] = entry;
    for (const above of OVERRIDDEN_BY[layer] ?? []) this.#empty(prop, above);
    return !isSameValue(before, this.values[prop.name]);
  }

  #put(prop: Prop, entry: unknown, layer: Layer): boolean {
    if (layer !== (this.stacks?.[prop.name]?.top ?? 'authored')) {
      const stack = ((this.stacks ??= {})[prop.name] ??= new LayerStack());
      if (stack.covers(layer)) {
        stack[layer] = entry;
        return false;
      }
      stack.raise(layer, this.#topEntry(prop));
      this.isPositionLive = false;
    }
    return this.#show(prop, entry);
  }

  #empty(prop: Prop, layer: Layer): boolean {
    const stack = this.stacks?.[prop.name];
    if (stack?.covers(layer)) stack[layer] = EMPTY;
    if (stack?.top !== layer) return false;
    const entry = stack.lower();
    if (stack.top === 'authored') this.stacks![prop.name] = undefined;
    this.isPositionLive = false;
    return this.#show(prop, entry);
  }

  #show(prop: Prop, entry: unknown): boolean {
    this.styled?.delete(prop);
    if (!isStyled(prop, entry)) return this.#store(prop, entry);
    (this.styled ??= new Map()).set(prop, entry);
    this.isPositionLive = false;
    return this.#store(prop, this.#valueOf(prop, entry));
  }

  /** `undefined` unsets the prop. */
  #store({ name }: Prop, value: unknown): boolean {
    const before = this.values[name];
    if (value === undefined) delete this.values[name];
    else this.values[name] = value;
    return !isSameValue(before, value ?? this.values[name]);
  }

  #substitute(prop: Prop, input: string, reportsFaults: boolean): string | undefined {
    if (!this.style) return undefined;
    const text = substituteStyle(input, this.style);
    if (text === undefined && reportsFaults) {
      const advice = 'Define it on the player or an ancestor, or add a fallback: var(--name, value).';
      this.report('bad-value', `${prop.attribute}=${quote(input)} uses an unset variable. ${advice}`);
    }
    return text;
  }

  #read(prop: Prop, input: unknown, reportsFaults: boolean, instead?: string): unknown {
    if (isUnset(prop, input)) return undefined;
    const value = readProp(prop, input);
    if (!reportsFaults) return value;
    if (value === undefined) {
      const isOverCeiling =
        prop.definition.isCeiling && (prop.type.read(input) as number) > prop.definition.max!;
      this.report(
        isOverCeiling ? 'limit' : 'bad-value',
        `${explainRefusal(prop, input)} ${instead ?? describeDefault(prop)}`,
      );
    } else if (prop.type.problems) {
      for (const problem of prop.type.problems(input)) {
        this.report('bad-value', `${prop.attribute}: ${problem} Leaving it out.`);
      }
    }
    return value;
  }
}
