import type { Member } from '../objects/member.js';
import type { Step } from '../run/step.js';
import type { Task } from '../run/tasks.js';
import { defineTask } from '../run/tasks.js';

interface Call {
  target: string;
  /** Whether `target` may be a `transition` name. */
  byTransition?: boolean;
  method: string;
  args?: unknown[];
  /** The method to call if its flow is interrupted. */
  stop?: string;
  /** The object reports its own failure. */
  isQuiet?: boolean;
}

/** Calls a method, or after a resume, finds the end of the call that the object goes on with. */
export const callOrResume = (task: Task, member: Member, method: string, ...args: unknown[]): unknown =>
  task.resumed?.resumedCall(member.element) ?? task.step.call(member, method, ...args);

/** Goes on when a result has come, unless the task has ended by then. A failure is reported. */
export function whenDone(task: Task, result: unknown, goOn: (value: unknown) => void, isQuiet = false): void {
  const { interpreter } = task.step.services;
  const failed = (error: unknown): unknown => void (isQuiet || interpreter.reportThrown(task.step, error));
  void Promise.resolve(result)
    .then((value) => value, failed)
    .then((value) => task.isActive && interpreter.together(() => goOn(value)));
}

const memberOf = (step: Step, { target, byTransition }: Call): Member | undefined =>
  step.target(target, byTransition ? 'transition' : 'name');

function waitFor(task: Task<Call>, member: Member, result: unknown): void {
  const { stop, isQuiet } = task.state;
  const cutShort = (): unknown => stop && member.element.isConnected && task.step.call(member, stop);
  task.endWithFlow(cutShort);
  task.onEnd(() => task.step.services.signal.aborted && cutShort());
  whenDone(task, result, task.finish, isQuiet);
}

const startCall = defineTask<Call>('call', {
  shape: { target: 'text', method: 'text', 'args?': ['any'], 'stop?': 'text' },
  run(task) {
    if (!task.resumed) return;
    const { method, args = [] } = task.state;
    const member = memberOf(task.step, task.state);
    if (member) waitFor(task, member, callOrResume(task, member, method, ...args));
    else task.finish();
  },
});

/** Calls a method of an object, and waits if it gives a promise. */
export function callAndWait(step: Step, call: Call): void {
  const member = memberOf(step, call);
  const result = step.call(member, call.method, ...(call.args ?? [])) as PromiseLike<unknown> | undefined;
  if (typeof result?.then === 'function') waitFor(startCall(step.waiting, call), member!, result);
}
