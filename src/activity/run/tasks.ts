// Whatever an action waits for is a task: a kind, and a state that is plain data. One function of the kind
// sets it going from its state, when it is new and when it is resumed alike.
import type { ActionOutcome } from '../../engine/scene/actions.js';
import type { ResumeTools, StateShape } from '../../engine/scene/resume-tools.js';
import type { Data } from '../values.js';
import type { Flow } from './flow.js';
import type { Step } from './step.js';

export interface TaskKind<State> {
  readonly shape: StateShape;
  /** It waits only for a flow that it owns, and lasts no longer than that flow can be reached. */
  readonly isPassive?: boolean;
  run(task: Task<State>): void;
  /** What a state holds of it, if that is not its `state` as it is. */
  save?(task: Task<State>): State;
}

/** Of the kinds, by name. Saved states hold the names. */
export const taskKinds = new Map<string, TaskKind<never>>();

export class Task<State = unknown> {
  readonly kind: string;
  readonly step: Step;
  readonly state: State;
  /** Set if it comes from a saved state. */
  resumed: ResumeTools | undefined;
  /** The flow that it waits for. */
  flow: Flow | undefined;
  /** Hears the end of a flow that it owns. */
  onFlowEnd: ((outcome: ActionOutcome, flow: Flow) => void) | undefined;
  /** Whether that flow's end would do no more than end its own step. */
  isAtEnd = (): boolean => false;

  #began: number;
  #cancel: (() => void) | undefined;
  #cleanups: (() => void)[] | undefined;

  constructor(kind: string, step: Step, state: State, elapsed = 0) {
    this.kind = kind;
    this.step = step;
    this.state = state;
    this.#began = step.clock.now - elapsed;
  }

  get definition(): TaskKind<State> {
    return taskKinds.get(this.kind) as unknown as TaskKind<State>;
  }

  /** Since it began, or since `restartTime()`. */
  get elapsed(): number {
    return this.step.clock.now - this.#began;
  }

  get isActive(): boolean {
    return this.step.services.tasks.has(this);
  }

  start(): this {
    if (!this.definition.isPassive) this.step.services.tasks.add(this);
    this.definition.run(this);
    return this;
  }

  restartTime(): void {
    this.#began = this.step.clock.now;
    // Timers that are due together fire in the order of their setting, and a resume sets them in this order.
    if (this.step.services.tasks.delete(this)) this.step.services.tasks.add(this);
  }

  /** Calls back when `elapsed` reaches a time, in place of any earlier callback. */
  at(time: number, callback: () => void): void {
    const { clock, interpreter } = this.step.services;
    const { elapsed } = this;
    this.#cancel?.();
    // Rounded, so that timers that were due together still are after a resume.
    const delay = elapsed < 1e-3 ? time : +(time - elapsed).toFixed(4);
    this.#cancel = clock.after(delay, () => interpreter.together(callback), time >= 1);
  }

  onEnd(cleanup: () => void): void {
    (this.#cleanups ??= []).push(cleanup);
  }

  /** Ends it when its flow is interrupted, after calling back. */
  endWithFlow(callback?: () => void): void {
    const { flow } = this.step.scope;
    const interrupt = (): void => {
      this.end();
      callback?.();
    };
    if (flow.state === 'open') flow.interrupts.add(interrupt);
    else if (flow.state !== 'finished') interrupt();
    this.onEnd(() => flow.interrupts.delete(interrupt));
  }

  end(): void {
    this.step.services.tasks.delete(this);
    this.#cancel?.();
    for (const cleanup of this.#cleanups?.splice(0) ?? []) cleanup();
  }

  /** Ends it, and lets what waits for its action go on. */
  readonly finish = (): void => {
    this.end();
    this.step.services.interpreter.later({ do: 'finish', scope: this.step.scope });
  };
}

/** Adds a kind of task. Gives the function that starts one. */
export function defineTask<State>(
  name: string,
  kind: TaskKind<State>,
): (step: Step, state: State) => Task<State> {
  taskKinds.set(name, kind as unknown as TaskKind<never>);
  return (step, state) => new Task(name, step, state).start();
}

/** Waits for a root that it owns, and ends its step as that root ends. */
export const followRoot = defineTask<object>('follow', {
  shape: {},
  isPassive: true,
  run(task) {
    task.onFlowEnd = (outcome) => (outcome === 'finished' ? task.finish() : task.step.halt());
  },
});

/** For an action whose wait is not data, such as a promise: a resume starts the action again. */
export const startAgainOnResume = defineTask<{ action: Data }>('again', {
  shape: { action: 'map' },
  run(task) {
    const { step, state } = task;
    if (!task.resumed) {
      step.startsAgain = true;
      task.onEnd(() => (step.startsAgain = false));
      return task.endWithFlow();
    }
    task.end();
    step.services.interpreter.later({ do: 'execute', action: state.action, scope: step.scope });
  },
});
