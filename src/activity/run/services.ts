import type { LoadOptions, RunningMotion, TemplateHost } from '../../engine/scene/template-host.js';
import { builtInActions } from '../actions/index.js';
import type { Guide } from '../guide.js';
import type { DragPointer } from '../objects/bindings.js';
import type { Member } from '../objects/member.js';
import type { Members } from '../objects/members.js';
import type { Template } from '../template.js';
import type { Data } from '../values.js';
import { LIMITS } from '../template.js';
import type { ActionTable } from './action-table.js';
import { Gate } from './gate.js';
import { Grading } from './grading.js';
import { intercept } from './interceptors.js';
import { Interpreter } from './interpreter.js';
import type { Presence } from './presence.js';
import type { ScopedClock } from './scoped-clock.js';
import { scopedClock } from './scoped-clock.js';
import { Sounds } from './sounds.js';
import { Step } from './step.js';
import type { Task } from './tasks.js';
import type { Variables } from './variables.js';

/** The parts that last as long as the scene. */
export interface SceneParts {
  readonly host: TemplateHost;
  readonly template: Template;
  readonly options: LoadOptions;
  readonly presence: Presence;
  readonly actions: ActionTable;
  readonly variables: Variables;
  readonly members: Members;
  readonly pointer: DragPointer;
  readonly guide: Guide;
  readonly progress: Map<string, unknown>;
  readonly microphone: { recorder?: MediaRecorder };
  /** Runs an object's binding for an event. */
  readonly fire: (member: Member, on: string, payload?: Data) => void;
}

/** What the built-in action types work with. All but the scene's parts is made anew when a state is applied. */
export interface Services extends SceneParts {
  /** Aborts when the scene ends, or a state is applied. */
  readonly signal: AbortSignal;
  /** The player's clock. What is started through it stops with `signal`. */
  readonly clock: ScopedClock;
  readonly interpreter: Interpreter;
  readonly gate: Gate;
  readonly grading: Grading;
  readonly sounds: Sounds;
  /** All that wait for something other than a flow. */
  readonly tasks: Set<Task>;
  /** Intervals and timeout counters, by id. */
  readonly timers: Map<string, Task>;
  /** The latest transition with each tag. */
  readonly transitions: Map<string, Task>;
  /** All that move, each with its object. */
  readonly motions: Map<RunningMotion, Member>;
  /** The bindings that take no event until their action has ended. */
  readonly throttled: WeakSet<object>;
  /** The ids that each provider has handed out. */
  readonly handedOut: Map<string, string[]>;
}

export function createServices(parts: SceneParts, signal: AbortSignal): Services {
  const { host, actions } = parts;
  const interpreter = new Interpreter({
    host,
    signal,
    actions,
    builtIn: builtInActions(host),
    intercept: (action) => intercept(action, parts),
    stepIn: (scope) => new Step(services, scope),
    // Each object may well have a few of its own.
    isCrowded: () => services.tasks.size > LIMITS.waiting + 2 * parts.members.byId.size,
  });
  const services: Services = {
    ...parts,
    signal,
    clock: scopedClock(host, signal, () => interpreter.timePassed()),
    interpreter,
    gate: new Gate(() => services),
    grading: new Grading(host.score),
    sounds: new Sounds(parts),
    tasks: new Set(),
    timers: new Map(),
    transitions: new Map(),
    motions: new Map(),
    throttled: new WeakSet(),
    handedOut: new Map(),
  };
  return services;
}
