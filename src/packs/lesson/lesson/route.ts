import type { ComponentContext } from '../../../sdk/index.js';
import { shuffled } from '../marking/chance.js';
import { objectsIn } from '../objects.js';
import { RESULT } from '../problems.js';
import { steps } from '../registry.js';
import type { Step } from '../step/wrapper.js';

/** The ways through a lesson's steps. Steps are known by their names, and `result` is the end. */
export class Route {
  readonly #context: ComponentContext;
  readonly #draw: () => { pick: number | undefined; seed: number };

  constructor(context: ComponentContext, draw: () => { pick: number | undefined; seed: number }) {
    [this.#context, this.#draw] = [context, draw];
  }

  /** In the order of the markup. Of two with one name, the later has a number after it. */
  get steps(): Map<string, Step> {
    const found = new Map<string, Step>();
    this.#entries().forEach(([name, step], i) =>
      found.set(found.has(name) ? `${name} ${i + 1}` : name, step),
    );
    return found;
  }

  get names(): string[] {
    return this.#entries().map(([name]) => name);
  }

  /** Its result screen has another name if a step has taken that one. */
  get end(): string {
    return this.names.includes(RESULT) ? `${RESULT} screen` : RESULT;
  }

  get first(): string | undefined {
    return this.#planned()[0];
  }

  /** Where Next leads. */
  after(name: string): string {
    return this.#waysOn(this.steps, this.#planned(), name)[0];
  }

  /** The steps that the learner has seen or has yet to see, as far as the answers so far tell. */
  path(trail: readonly string[]): string[] {
    const [all, planned] = [this.steps, this.#planned()];
    const path = new Set<string>();
    for (const start of [planned[0], trail.at(-1)]) {
      const untaken: string[] = [];
      for (let name: string | undefined = start; name && all.has(name) && !path.has(name);) {
        path.add(name);
        const [next, ...others] = this.#waysOn(all, planned, name);
        untaken.push(...others);
        // A branch that leads back, as to a second try, does not end the lesson.
        name = path.has(next) && start === planned[0] ? untaken.findLast((other) => !path.has(other)) : next;
      }
    }
    return [...new Set([...path, ...trail])].filter((name) => all.has(name));
  }

  /** The path without the steps of a branch that has led back, for counting. */
  straightPath(trail: readonly string[]): string[] {
    const kept: string[] = [];
    for (const name of trail)
      kept.splice(kept.includes(name) ? kept.indexOf(name) : kept.length, Infinity, name);
    return this.path(kept);
  }

  #entries(): [string, Step][] {
    return objectsIn(this.#context.element, this.#context)
      .flatMap((element) => steps.get(element) ?? [])
      .map((step, i) => [
        step.element.name?.trim() || step.element.objectName || step.element.id || String(i + 1),
        step,
      ]);
  }

  /** All steps but those that are hidden, and those with questions that the draw has left out. */
  #planned(): string[] {
    const { pick, seed } = this.#draw();
    const all = [...this.steps].filter(([, { element }]) => !element.hidden);
    const pool = pick ? all.flatMap(([name, step]) => (step.questions.length ? name : [])) : [];
    const left = new Set(shuffled(pool, seed, String).slice(pick));
    return all.flatMap(([name]) => (left.has(name) ? [] : name));
  }

  /** Where a step leads: by the chosen answer if that branches, then without it, and then by the others. */
  #waysOn(all: Map<string, Step>, planned: string[], name: string): string[] {
    const [step, names] = [all.get(name), [...all.keys()]];
    const end = all.has(RESULT) ? `${RESULT} screen` : RESULT;
    const leads = (way: string | undefined): way is string => all.has(way!) || way === RESULT || way === end;
    const following = names.slice(names.indexOf(name) + 1).find((each) => planned.includes(each)) ?? end;
    const questions = step?.questions ?? [];
    return [
      ...questions.map((question) => question.branch),
      [step?.element.goto?.trim()].find(leads) ?? following,
      ...questions.flatMap(({ choices }) => choices.map(({ element }) => element.goto?.trim())),
    ].filter(leads);
  }
}
