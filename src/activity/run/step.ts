import type { ActionContext, SceneVariables } from '../../engine/scene/actions.js';
import type { SceneClock } from '../../engine/time/clock.js';
import type { SceneErrorCode } from '../../engine/values/errors.js';
import type { Member } from '../objects/member.js';
import { textOf, type Data } from '../values.js';
import type { FlowOwner } from './flow.js';
import { Flow } from './flow.js';
import type { Job } from './interpreter.js';
import type { Services } from './services.js';
import type { Task } from './tasks.js';

/** Where an action runs, and what it inherits. */
export interface Scope {
  flow: Flow;
  params: Data;
  tags: readonly string[];
  /** The sequence of the dialog that it is in. */
  dialog?: Task<{ isSkipping?: boolean }>;
  /** The named action that it is part of, for messages. */
  name?: string;
  /** Which child of a parallel it is, if its flow is a parallel's. */
  branch?: number;
  /** Nothing waits for it. */
  isBackground?: boolean;
}

/** One run of one action: the context of every action type, with more for the built-in ones. */
export class Step implements ActionContext {
  readonly services: Services;
  readonly scope: Scope;
  /** Whether the action finishes later, or never, instead of on return. */
  isPending = false;
  /** Whether it waits for something that is not data: a promise, or a call of what `defer` gave. */
  isDeferred = false;
  again: Task | undefined;
  /** Whether a resume would start it again. */
  startsAgain = false;
  #abort: AbortController | undefined;

  constructor(services: Services, scope: Scope) {
    this.services = services;
    this.scope = scope;
  }

  get params(): Data {
    return this.scope.params;
  }

  get variables(): SceneVariables {
    const { variables, edited } = this.services.host;
    return {
      get: (name) => variables.get(name),
      set: (name, value) => void [variables.set(name, value), edited()],
    };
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
      new Promise((resolve) => this.detach(action, { ...this.params, ...params }, resolve, this));
  }

  readonly report = (code: SceneErrorCode, message: string): void => {
    const { name } = this.scope;
    this.services.host.report(code, name ? `In the action "${name}": ${message}` : message);
  };

  readonly defer = (): (() => void) => {
    this.isPending = this.isDeferred = true;
    return () => {
      this.isDeferred = false;
      this.again?.end();
      this.services.interpreter.later({ do: 'finish', scope: this.scope });
    };
  };

  /** It finishes when a task does. */
  get waiting(): this {
    this.isPending = true;
    return this;
  }

  /** It never will finish. */
  halt(): void {
    this.isPending = true;
    this.services.interpreter.halt(this.scope);
  }

  /** Runs a name or an inline action in this flow, and finishes with it. With none, it finishes. */
  branch(action: unknown, params = this.params): void {
    if (action == null) return;
    this.isPending = true;
    this.services.interpreter.begin(action, { ...this.scope, params, tags: this.tags });
  }

  /** Fires an event and then branches. A state that a listener takes holds the branch. */
  emitThenBranch(type: string, detail: object, action: unknown): void {
    this.isPending = action != null;
    const rest = (): Job[] =>
      action == null ? [] : [{ do: 'begin', action, scope: { ...this.scope, tags: this.tags } }];
    this.services.interpreter.before(rest, () => this.emit(type, detail));
    this.branch(action);
  }

  /** Starts an action as a new root with these tags, and does not wait. */
  detach(action: unknown, params = this.params, owner?: FlowOwner, caller?: Step): void {
    const inherited = { params, tags: this.tags, name: this.scope.name };
    if (action != null || owner)
      this.services.interpreter.startRoot(action ?? { type: 'empty' }, inherited, owner, caller);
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

/** A step that no action runs in, for a task of the scene itself. */
export const looseStep = (services: Services): Step =>
  new Step(services, { flow: new Flow(), params: {}, tags: [] });
