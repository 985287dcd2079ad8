import type { LoadOptions, RunningMotion, TemplateHost } from '../../engine/scene/template-host.js';
import type { SceneClock } from '../../engine/time/clock.js';
import type { DragPointer } from '../objects/bindings.js';
import type { Member, Members } from '../objects/members.js';
import type { Template } from '../template.js';
import type { ActionTable } from './action-table.js';
import type { Gate } from './gate.js';
import type { Interpreter } from './interpreter.js';
import type { Presence } from './presence.js';
import type { Sounds } from './sounds.js';
import type { Variables } from './variables.js';

/** What the built-in action types work with. It is only a list of parts, and each part names the few that it needs. */
export interface Services {
  readonly host: TemplateHost;
  readonly template: Template;
  readonly options: LoadOptions;
  /** Aborts when the scene ends. */
  readonly signal: AbortSignal;
  /** The player's clock. What is started through it stops when the scene ends. */
  readonly clock: SceneClock;
  readonly presence: Presence;
  readonly actions: ActionTable;
  readonly variables: Variables;
  readonly members: Members;
  readonly pointer: DragPointer;
  readonly interpreter: Interpreter;
  readonly gate: Gate;
  readonly sounds: Sounds;
  readonly progress: Map<string, unknown>;
  /** Intervals and timeout counters, by id. */
  readonly timers: Map<string, { cancel(): void; bump?: () => void }>;
  /** What stops each transition, by its tag. */
  readonly transitions: Map<string, () => void>;
  /** All that move, each with its object. */
  readonly motions: Map<RunningMotion, Member>;
  /** The ids that each provider has handed out. */
  readonly handedOut: Map<string, string[]>;
  readonly microphone: { recorder?: MediaRecorder };
}
