import type { ActionContext, ActionOutcome, SceneVariables } from '../../engine/scene/actions.js';
import type { SceneClock } from '../../engine/time/clock.js';
import type { SceneErrorCode } from '../../engine/values/errors.js';
import type { Member } from '../objects/members.js';
import { textOf, type Data } from '../values.js';
import type { Flow } from './flow.js';
import type { Services } from './services.js';

/** What a dialog's steps share. */
export interface Dialog {
  isSkipping: boolean;
}

/** Where an action runs, and what it inherits. */
export interface Scope {
  flow: Flow;
  params: Data;
  tags: readonly string[];
  dialog?: Dialog;
  /** The named action that it is part of, for messages. */
  name?: string;
  finish(this: void): void;
  /** Tells whoever waits that it never will finish. */
  halt(this: void): void;
}

/** One run of one action: the context of every action type, with more for the built-in ones. */
export class Step implements ActionContext {
  readonly services: Services;
  readonly scope: Scope;
  /** Whether the action finishes later, or never, instead of on return. */
  isPending = false;
  #abort: AbortController | undefined;

  constructor(services: Services, scope: Scope) {
    this.services = services;
    this.scope = scope;
  }

  get params(): Data {
    return this.scope.params;
  }

  get variables(): SceneVariables {
    return this.services.host.variables;
  }

  get clock(): SceneClock {
    return this.services.clock;
  }

  get random(): () => number {
    return () => this.services.host.random.next();
  }

  /** The tags that its children get. */
  get tags(): string[] {
    return this.scope.tags.filter((tag) => !this.scope.flow.shed.has(tag));
  }

  get signal(): AbortSignal {
    if (!this.#abort) {
      const { flow } = this.scope;
      const abort = (this.#abort = new AbortController());
      if (flow.state === 'open') flow.interrupts.add(() => abort.abort());
      else if (flow.state !== 'finished') abort.abort();
    }
    return AbortSignal.any([this.#abort.signal, this.services.signal]);
  }

  get getObject(): ActionContext['getObject'] {
    return this.services.host.getObject;
  }

  get emit(): ActionContext['emit'] {
    return (type, detail, options) => this.services.host.emit(type, detail, options?.cancelable);
  }

  get run(): ActionContext['run'] {
    return (action, params) =>
      new Promise((resolve) => this.detach(action, { ...this.params, ...params }, resolve));
  }

  readonly report = (code: SceneErrorCode, message: string): void => {
    const { name } = this.scope;
    this.services.host.report(code, name ? `In the action "${name}": ${message}` : message);
  };

  readonly defer = (): (() => void) => {
    this.isPending = true;
    return () => this.services.interpreter.later(this.scope.finish);
  };

  /** It never will finish. */
  halt(): void {
    this.isPending = true;
    this.scope.halt();
  }

  /** Runs a name or an inline action in this flow, and finishes with it. With none, it finishes. */
  branch(action: unknown, params = this.params): void {
    if (action == null) return;
    this.isPending = true;
    this.services.interpreter.begin(action, { ...this.scope, params, tags: this.tags });
  }

  /** Starts an action as a new root with these tags, and does not wait. */
  detach(action: unknown, params = this.params, onEnd?: (outcome: ActionOutcome) => void): void {
    if (action == null) onEnd?.('finished');
    else
      this.services.interpreter.startRoot(action, { params, tags: this.tags, name: this.scope.name }, onEnd);
  }

  /** The object with a name. One that is missing is reported. */
  target(name: unknown, by: 'name' | 'transition' | 'skeleton' = 'name'): Member | undefined {
    const member = this.services.members.find(name, by);
    if (!member) this.report('missing-reference', `There is no object "${textOf(name)}".`);
    return member;
  }

  /** Calls a component's method. One that it lacks is reported. */
  call(member: Member | undefined, name: string, ...args: unknown[]): unknown {
    const method = member && this.services.host.methodOf(member.element, name);
    if (member && !method)
      this.report('missing-reference', `The object "${member.name}" cannot do ${name}().`);
    return method?.(...args);
  }
}
