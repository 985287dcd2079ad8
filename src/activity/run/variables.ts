import type { TemplateHost } from '../../engine/scene/template-host.js';
import { listOf, own, textOf, type Data } from '../values.js';
import { evaluate } from './expressions.js';

/** The player's variables, by a template's rules: any value is a name, and what is unset is `null`. */
export class Variables {
  readonly #host: Pick<TemplateHost, 'variables' | 'report'>;
  /** The lists that `append` has made, and that no action has read since. */
  readonly #unshared = new WeakSet<object>();

  constructor(host: Pick<TemplateHost, 'variables' | 'report'>) {
    this.#host = host;
  }

  get(name: unknown): unknown {
    const value = this.#host.variables.get(textOf(name)) ?? null;
    this.#unshared.delete(value as object);
    return value;
  }

  /** Adds to a list. It is copied only if something else may hold it, so that a long run of these takes linear time. */
  append(name: string, item: unknown): void {
    const before = this.#host.variables.get(name);
    const list = this.#unshared.has(before as object) ? (before as unknown[]) : [...listOf(before)];
    list.push(item);
    this.#unshared.add(list);
    this.set(name, list);
  }

  set(name: unknown, value: unknown): void {
    this.#host.variables.set(textOf(name), value ?? null);
  }

  evaluate(expression: unknown, params: Data): unknown {
    const lookup = { variable: (name: string) => this.get(name), param: (name: string) => own(params, name) };
    return evaluate(expression, lookup, (operator, known) =>
      this.#host.report('bad-value', `"${textOf(operator)}" is not an operator. Try ${known.join(' ')}.`),
    );
  }
}
