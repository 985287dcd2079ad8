import { quote, type SceneErrorCode } from '../values/errors.js';
import { explainRefusal, isUnset, readProp, type Prop } from './definitions.js';
import { refersToStyle, substituteStyle, type StyleSource } from '../values/css-text.js';
import { toCssColor } from '../values/color.js';

/** Parsed points and lists are frozen and small, so they can be compared by content. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  return Object.isFrozen(a) && Object.isFrozen(b) && JSON.stringify(a) === JSON.stringify(b);
}

function describeDefault({ default: value, type }: Prop): string {
  if (value == null || value === '') return 'Ignoring it.';
  const isColor = typeof value === 'number' && type.read('red') !== undefined && !type.verbatim;
  return `Using ${quote(isColor ? toCssColor(value) : value)}.`;
}

/** The live prop values of one element: reads what is set, reports mistakes, follows `var(--x)`. */
export abstract class PropValues {
  /** Own keys are the props that have been set. The rest come from the prototype. */
  readonly values: Record<string, unknown>;
  /** The inputs that refer to the page's style, kept so that they can be read again. */
  protected styled: Map<Prop, string> | undefined = undefined;

  constructor(defaults: object) {
    this.values = Object.create(defaults) as Record<string, unknown>;
  }

  abstract report(code: SceneErrorCode, message: string): void;
  /** `undefined` while there is no player to resolve `var(--x)` on. */
  protected abstract get style(): StyleSource | undefined;
  protected abstract apply(prop: Prop, changed: boolean, extra?: unknown[]): unknown;

  /** Stores a value, and gives the result of applying it. `extra` goes to the wrapper's setter. */
  assign(prop: Prop, input: unknown, extra?: unknown[]): unknown {
    this.styled?.delete(prop);
    if (prop.takesAnyNumber && Number.isFinite(input)) {
      const changed = this.values[prop.name] !== input;
      this.values[prop.name] = input;
      return this.apply(prop, changed, extra);
    }
    if (!prop.type.verbatim && refersToStyle(input)) {
      (this.styled ??= new Map()).set(prop, input);
      input = this.#substitute(prop, input, true);
    }
    return this.apply(prop, this.#store(prop, this.#read(prop, input, true)), extra);
  }

  /** Whether its value comes from the page's style. */
  isStyled(prop: Prop): boolean {
    return this.styled?.has(prop) ?? false;
  }

  /** The typed value that `input` means, without storing it. An unreadable one is reported. */
  interpret(prop: Prop, input: unknown): unknown {
    const isStyled = !prop.type.verbatim && refersToStyle(input);
    return this.#read(prop, isStyled ? this.#substitute(prop, input, true) : input, true);
  }

  /** Reads the values that refer to the page's style again. */
  restyle(reportsFaults: boolean): void {
    for (const [prop, input] of this.styled ?? []) {
      const value = this.#read(prop, this.#substitute(prop, input, reportsFaults), reportsFaults);
      if (this.#store(prop, value)) this.apply(prop, true);
    }
  }

  /** `undefined` unsets the prop. Returns whether its value has changed. */
  #store({ name }: Prop, value: unknown): boolean {
    const before = this.values[name];
    if (value === undefined) delete this.values[name];
    else this.values[name] = value;
    return !isSameValue(before, this.values[name]);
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

  #read(prop: Prop, input: unknown, reportsFaults: boolean): unknown {
    if (isUnset(prop, input)) return undefined;
    const value = readProp(prop, input);
    if (!reportsFaults) return value;
    if (value === undefined) {
      this.report('bad-value', `${explainRefusal(prop, input)} ${describeDefault(prop)}`);
    } else if (prop.type.problems) {
      for (const problem of prop.type.problems(input)) {
        this.report('bad-value', `${prop.attribute}: ${problem} Leaving it out.`);
      }
    }
    return value;
  }
}
