import type { ActionOutcome, ActionRunner } from '../../engine/scene/actions.js';
import type { TemplateHost } from '../../engine/scene/template-host.js';
import type { SceneError } from '../../engine/values/errors.js';
import { LIMITS } from '../template.js';
import { isMap, isTruthy, listOf, mapOf, textOf, type Data } from '../values.js';
import type { ActionTable } from './action-table.js';
import { Flow, Flows } from './flow.js';
import type { Scope, Step } from './step.js';

/** These act at once. The rest go through the queue, so a parallel's later child does not see their work. */
const IMMEDIATE =
  /^(action|set-variable|(start|end)-skip-region|(un)?mute-background-music|(show|hide|restore|highlight)-guide)$/;
const MAX_STACK = 100;
const nothing = (): void => undefined;

interface Needs {
  host: Pick<
    TemplateHost,
    'asPlay' | 'messageOf' | 'nearestName' | 'pageActions' | 'report' | 'showSkipButton'
  >;
  /** Aborts when the scene ends. */
  signal: AbortSignal;
  actions: Pick<ActionTable, 'get'>;
  builtIn: ReadonlyMap<string, ActionRunner<Step>>;
  /** Fills in an action's keys. */
  intercept(action: Data): Data;
  stepIn(scope: Scope): Step;
}

/** Runs a scene's actions. Everything is a callback on one queue, so scene time is exact. */
export class Interpreter {
  readonly flows = new Flows((job) => this.later(job));

  readonly #needs: Needs;
  /** What settles each root that a caller is waiting for. */
  readonly #awaited = new Set<(outcome: ActionOutcome) => void>();
  #queue: (() => void)[] = [];
  #isDraining = false;
  #stack = 0;
  /** Actions since time last passed. */
  #count = 0;
  #isOverLimit = false;

  constructor(needs: Needs) {
    this.#needs = needs;
    needs.signal.addEventListener('abort', () => this.#haltAll());
  }

  /** Runs a job after those that are waiting; at once if there are none. */
  later(job: () => void): void {
    if (this.#needs.signal.aborted) return;
    this.#queue.push(job);
    if (this.#isDraining) return;
    this.#isDraining = true;
    try {
      while (this.#queue.length) {
        for (const each of this.#queue.splice(0))
          if (!this.#needs.signal.aborted) this.#needs.host.asPlay(each);
      }
    } finally {
      this.#isDraining = false;
    }
  }

  /** Cuts short all that may be skipped. */
  skip(): void {
    this.flows.forceFinish('skip', true);
    this.#needs.host.showSkipButton(false);
  }

  timePassed(): void {
    this.#count = 0;
    this.#isOverLimit = false;
  }

  startRoot(
    action: unknown,
    inherited: Partial<Pick<Scope, 'params' | 'tags' | 'name'>> = {},
    onEnd?: (outcome: ActionOutcome) => void,
  ): void {
    const end = (outcome: ActionOutcome): void => {
      if (this.#awaited.delete(end)) onEnd!(outcome);
    };
    if (onEnd) this.#awaited.add(end);
    if (this.#needs.signal.aborted) return end('halted');
    const flow = new Flow(
      undefined,
      () => end('finished'),
      () => end('halted'),
    );
    this.later(() => this.begin(action, { params: {}, tags: [], ...inherited, ...this.endsOf(flow) }));
  }

  /** The part of a scope that makes an action the occupant of a flow. */
  endsOf(flow: Flow): Pick<Scope, 'flow' | 'finish' | 'halt'> {
    return {
      flow,
      finish: () => this.flows.finish(flow),
      halt: () => flow.state === 'open' && this.later(flow.onHalt),
    };
  }

  /** Starts a named or inline action. */
  begin(reference: unknown, outer: Scope): void {
    if (!this.#mayRun()) return outer.halt();
    const scope = isMap(reference) ? { ...outer } : { ...outer, name: textOf(reference) };
    const written = isMap(reference) ? reference : this.#needs.actions.get(scope.name!);
    if (!isMap(written)) {
      this.#needs.stepIn(outer).report('missing-reference', `There is no action "${scope.name}".`);
      return scope.finish();
    }
    const unique = written['unique-tag'];
    if (unique != null && this.flows.has(textOf(unique))) return scope.finish();

    this.#guard(this.#needs.stepIn(scope), (step) => {
      const params = { ...mapOf(written.params), ...scope.params };
      const action = this.#needs.intercept({
        ...written,
        params,
        tags: [...scope.tags, ...listOf(written.tags)],
      });
      scope.params = mapOf(action.params);
      scope.tags = [...new Set([...listOf(action.tags), ...listOf(action['unique-tag'])].map(textOf))];
      for (const tag of isTruthy(action.skippable) ? [...scope.tags, 'skip'] : scope.tags) {
        scope.flow.shed.delete(tag);
        this.flows.tag(scope.flow, tag);
      }

      const isBackground = isTruthy(action['return-immediately']);
      if (isBackground) Object.assign(scope, { finish: nothing, halt: nothing });
      const execute = (): void => this.#execute(action, step);
      if (IMMEDIATE.test(textOf(action.type)) && this.#stack < MAX_STACK) execute();
      else this.later(execute);
      if (isBackground) outer.finish();
    });
  }

  #execute(action: Data, step: Step): void {
    if (step.scope.flow.state === 'removed') return;
    const { host, builtIn } = this.#needs;
    const type = textOf(action.type);
    const run = host.pageActions.get(type) ?? builtIn.get(type);
    this.#guard(step, () => {
      if (!run) {
        const meant = host.nearestName(type, [...builtIn.keys(), ...host.pageActions.keys()]);
        step.report(
          'unknown-type',
          `There is no action type "${type}".${meant ? ` Did you mean "${meant}"?` : ''}`,
        );
      }
      const result = run?.(action, step) as PromiseLike<unknown> | undefined;
      if (typeof result?.then === 'function') {
        const finish = step.defer();
        result.then(finish, (error: unknown) => {
          this.#reportThrown(step, error);
          finish();
        });
      } else if (!step.isPending) step.scope.finish();
    });
  }

  /** An action that throws is reported, and finishes. */
  #guard(step: Step, work: (step: Step) => void): void {
    this.#stack++;
    try {
      work(step);
    } catch (error) {
      this.#reportThrown(step, error);
      step.scope.finish();
    } finally {
      this.#stack--;
    }
  }

  #reportThrown(step: Step, error: unknown): void {
    const { name, code } = (error ?? {}) as Partial<SceneError>;
    if (name !== 'AbortError')
      step.report(name === 'SceneError' ? code! : 'component', this.#needs.host.messageOf(error));
  }

  #mayRun(): boolean {
    // Promises alone never let this timer fire, so a loop through them is caught too.
    if (this.#count++ === 0) setTimeout(() => this.timePassed());
    if (this.#count <= LIMITS.actions) return true;
    if (!this.#isOverLimit)
      this.#needs.host.report(
        'limit',
        'More than 100,000 actions ran without time passing. The loop is stopped.',
      );
    this.#isOverLimit = true;
    return false;
  }

  #haltAll(): void {
    this.#queue = [];
    for (const end of this.#awaited) end('halted');
  }
}
