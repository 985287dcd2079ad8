import type { TemplateHost } from '../../engine/scene/template-host.js';
import { own, textOf, type Data } from '../values.js';
import { evaluate } from './expressions.js';

/** The player's variables, by a template's rules: any value is a name, and what is unset is `null`. */
export class Variables {
  readonly #host: Pick<TemplateHost, 'variables' | 'report'>;

  constructor(host: Pick<TemplateHost, 'variables' | 'report'>) {
    this.#host = host;
  }

  get(name: unknown): unknown {
    return this.#host.variables.get(textOf(name)) ?? null;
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
