import type { ActionOutcome, ActionRunner } from '../../engine/scene/actions.js';
import type { TemplateHost } from '../../engine/scene/template-host.js';
import type { SceneError } from '../../engine/values/errors.js';
import { LIMITS } from '../template.js';
import { isMap, isTruthy, listOf, mapOf, textOf, type Data } from '../values.js';
import type { ActionTable } from './action-table.js';
import type { FlowOwner } from './flow.js';
import { Flow, Flows } from './flow.js';
import type { Scope, Step } from './step.js';
import { startAgainOnResume } from './tasks.js';
import { withPlainTimes } from './times.js';

/** These act at once. The rest go through the queue, so a parallel's later child does not see their work. */
const IMMEDIATE =
  /^(action|set-variable|(start|end)-skip-region|(un)?mute-background-music|(show|hide|restore|highlight)-guide)$/;
const MAX_STACK = 100;

/** What the queue holds. It is data, so that a state can be taken in the middle of the queue's work. */
export type Job =
  | { do: 'begin'; action: unknown; scope: Scope }
  | { do: 'execute'; action: Data; scope: Scope }
  | { do: 'finish'; scope: Scope }
  | { do: ActionOutcome; flow: Flow }
  | { do: 'trigger'; on: string };

type Inherited = Partial<Pick<Scope, 'params' | 'tags' | 'name'>>;

interface Needs {
  host: Pick<
    TemplateHost,
    'asPlay' | 'edited' | 'messageOf' | 'nearestName' | 'pageActions' | 'report' | 'showSkipButton'
  >;
  /** Aborts when the scene ends. */
  signal: AbortSignal;
  actions: Pick<ActionTable, 'get' | 'triggeredBy'>;
  builtIn: ReadonlyMap<string, ActionRunner<Step>>;
  /** Fills in an action's keys. */
  intercept(action: Data): Data;
  stepIn(scope: Scope): Step;
  /** Whether more actions are waiting than any sound scene has. */
  isCrowded(): boolean;
}

/** Runs a scene's actions. Everything is a job on one queue, so scene time is exact. */
export class Interpreter {
  readonly flows = new Flows((flow, outcome) => this.later({ do: outcome, flow }));

  readonly #needs: Needs;
  /** What settles each root that a caller is waiting for. */
  readonly #awaited = new Set<(outcome: ActionOutcome) => void>();
  #queue: Job[] = [];
  #next = 0;
  /** What each call that is under way still has to do when the one inside it returns, outermost first. */
  readonly #unwinding: (() => Job[])[] = [];
  #isDraining = false;
  #stack = 0;
  /** Actions since time last passed. */
  #count = 0;
  #isOverLimit = false;
  /** The actions that have multiplied without end. They run no more. */
  readonly #runaways = new Set<string | undefined>();

  constructor(needs: Needs) {
    this.#needs = needs;
    needs.signal.addEventListener('abort', () => this.#haltAll());
  }

  /** All that is still to do before time passes, in order. */
  get jobs(): Job[] {
    return [...[...this.#unwinding].reverse().flatMap((rest) => rest()), ...this.#queue.slice(this.#next)];
  }

  /** Runs a job after those that are waiting; at once if there are none. */
  later(job: Job): void {
    if (this.#needs.signal.aborted) return;
    this.#queue.push(job);
    if (!this.#isDraining) this.together(() => undefined);
  }

  /** Does some work, and only then the jobs that it has queued. */
  together(work: () => void): void {
    const { host, signal } = this.#needs;
    if (this.#isDraining) return work();
    this.#isDraining = true;
    try {
      host.asPlay(work);
    } finally {
      try {
        while (this.#next < this.#queue.length && !signal.aborted) {
          const job = this.#queue[this.#next++];
          host.asPlay(() => this.#do(job));
        }
      } finally {
        [this.#queue, this.#next, this.#isDraining] = [[], 0, false];
        host.edited();
      }
    }
  }

  /** Does work that may reach the page. A state that is taken meanwhile holds `rest`, which the caller does afterwards. */
  before<Result>(rest: () => Job[], work: () => Result): Result {
    this.#unwinding.push(rest);
    try {
      return work();
    } finally {
      this.#unwinding.pop();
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

  startRoot(action: unknown, inherited: Inherited = {}, owner?: FlowOwner, caller?: Step): void {
    const flow = new Flow(undefined, owner);
    flow.caller = caller;
    if (typeof owner === 'function') {
      const end = (outcome: ActionOutcome): void => void (this.#awaited.delete(end) && owner(outcome));
      this.#awaited.add((flow.owner = end));
      if (this.#needs.signal.aborted) return end('halted');
    }
    this.later({ do: 'begin', action, scope: { params: {}, tags: [], ...inherited, flow } });
  }

  /** An action has finished. */
  finish({ flow, branch, isBackground }: Scope): void {
    if (isBackground) return;
    if (branch === undefined || (flow.branches?.delete(branch) && !flow.branches.size))
      this.flows.finish(flow);
  }

  /** Tells whoever waits for an action that it never will finish. */
  halt({ flow, isBackground }: Scope): void {
    if (!isBackground && flow.state === 'open') this.later({ do: 'halted', flow });
  }

  /** Starts a named or inline action. */
  begin(reference: unknown, outer: Scope): void {
    if (!this.#mayRun()) return this.halt(outer);
    const scope = isMap(reference) ? { ...outer } : { ...outer, name: textOf(reference) };
    const written = isMap(reference) ? reference : this.#needs.actions.get(scope.name!);
    if (!isMap(written)) {
      this.#needs.stepIn(outer).report('missing-reference', `There is no action "${scope.name}".`);
      return this.finish(scope);
    }
    if (this.#isRunaway(scope)) return this.halt(outer);
    const unique = written['unique-tag'];
    if (unique != null && this.flows.has(textOf(unique))) return this.finish(scope);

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
      if (isBackground) scope.isBackground = true;
      if (IMMEDIATE.test(textOf(action.type)) && this.#stack < MAX_STACK)
        this.before(
          () => (isBackground ? [{ do: 'finish', scope: outer }] : []),
          () => this.#execute(action, step),
        );
      else this.later({ do: 'execute', action, scope });
      if (isBackground) this.finish(outer);
    });
  }

  #do(job: Job): void {
    if (job.do === 'begin') this.begin(job.action, job.scope);
    else if (job.do === 'execute') this.#execute(job.action, this.#needs.stepIn(job.scope));
    else if (job.do === 'finish') this.finish(job.scope);
    else if (job.do === 'trigger')
      for (const action of this.#needs.actions.triggeredBy(job.on)) this.startRoot(action);
    else {
      const { flow } = job;
      const { owner } = flow;
      if (flow.state !== 'open') flow.owner = undefined;
      if (typeof owner === 'function') owner(job.do);
      else owner?.onFlowEnd?.(job.do, flow);
    }
  }

  #execute(action: Data, step: Step): void {
    const { scope } = step;
    if (scope.flow.state === 'removed') return;
    const { host, builtIn } = this.#needs;
    const type = textOf(action.type);
    const pages = host.pageActions.get(type);
    const run = pages ?? builtIn.get(type);
    // If the page saves from within an action of its own, that counts as done unless it is known to wait.
    const rest = (): Job[] =>
      pages && (step.isPending || pages.constructor.name === 'AsyncFunction')
        ? [{ do: 'execute', action, scope }]
        : step.isPending
          ? []
          : [{ do: 'finish', scope }];
    this.#guard(step, () => {
      if (!run) {
        const meant = host.nearestName(type, [...builtIn.keys(), ...host.pageActions.keys()]);
        step.report(
          'unknown-type',
          `There is no action type "${type}".${meant ? ` Did you mean "${meant}"?` : ''}`,
        );
      }
      const plain = pages ? action : withPlainTimes(action, (text) => step.report('bad-value', text));
      const result = this.before(rest, () => run?.(plain, step)) as PromiseLike<unknown> | undefined;
      if (typeof result?.then === 'function') {
        const finish = step.defer();
        result.then(finish, (error: unknown) => {
          this.reportThrown(step, error);
          finish();
        });
      }
      if (step.isDeferred) step.again = startAgainOnResume(step, { action });
      else if (!step.isPending) this.finish(scope);
    });
  }

  /** An action that throws is reported, and finishes. */
  #guard(step: Step, work: (step: Step) => void): void {
    this.#stack++;
    try {
      work(step);
    } catch (error) {
      this.reportThrown(step, error);
      this.finish(step.scope);
    } finally {
      this.#stack--;
    }
  }

  reportThrown(step: Step, error: unknown): void {
    const { name, code } = (error ?? {}) as Partial<SceneError>;
    if (name !== 'AbortError')
      step.report(name === 'SceneError' ? code! : 'component', this.#needs.host.messageOf(error));
  }

  #isRunaway(scope: Scope): boolean {
    if (this.#runaways.has(scope.name) && scope.name !== undefined) return true;
    if (!this.#needs.isCrowded()) return false;
    this.#runaways.add(scope.name);
    this.#needs
      .stepIn(scope)
      .report('limit', 'More than 10,000 actions are waiting at once. This one runs no more.');
    return true;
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
    for (const end of this.#awaited) end('halted');
  }
}
