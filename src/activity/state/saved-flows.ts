// The running actions as tables. Flows and tasks refer to each other by their places in them.
import type { ResumeTools, StateShape } from '../../engine/scene/resume-tools.js';
import { Flow, FLOW_STATES } from '../run/flow.js';
import type { Job } from '../run/interpreter.js';
import type { Services } from '../run/services.js';
import type { Scope } from '../run/step.js';
import { Step } from '../run/step.js';
import { Task, taskKinds } from '../run/tasks.js';
import type { Data } from '../values.js';
import { isMap, own } from '../values.js';
import type { References } from './references.js';

interface SavedScope extends Pick<Scope, 'name' | 'branch' | 'isBackground'> {
  flow: number;
  params?: number;
  tags?: readonly string[];
  dialog?: number;
}

interface SavedFlow {
  parent?: number;
  owner?: number;
  state?: Flow['state'];
  tags?: string[];
  shed?: string[];
  branches?: number[];
  isSkipping?: boolean;
}

export interface SavedFlows {
  /** Oldest first. */
  flows: SavedFlow[];
  tasks: { kind: string; scope: SavedScope; state: unknown; elapsed?: number; blocks?: boolean }[];
  jobs: { do: Job['do']; action?: unknown; scope?: SavedScope; flow?: number; on?: string }[];
  /** Each different map of params, once. */
  params: Data[];
  /** The flows that wait for the user. */
  waiting: number[];
}

const SCOPE: StateShape = {
  flow: 'count',
  'params?': 'count',
  'tags?': ['text'],
  'dialog?': 'count',
  'name?': 'text',
  'branch?': 'count',
};

const SHAPE: StateShape = {
  flows: [
    {
      'parent?': 'count',
      'owner?': 'count',
      'state?': 'text',
      'tags?': ['text'],
      'shed?': ['text'],
      'branches?': ['count'],
    },
  ],
  tasks: [{ kind: 'text', scope: SCOPE, state: 'map', 'elapsed?': 'time' }],
  jobs: [{ do: 'text', 'scope?': SCOPE, 'flow?': 'count', 'on?': 'text' }],
  params: ['map'],
  waiting: ['count'],
};

/** What each kind of job must have. */
const JOB_KEYS = new Map(
  Object.entries({
    begin: 'scope',
    execute: 'scope',
    finish: 'scope',
    finished: 'flow',
    halted: 'flow',
    trigger: 'on',
  }),
);

const flowOf = (job: Job): Flow | undefined =>
  'scope' in job ? job.scope.flow : 'flow' in job ? job.flow : undefined;
const listed = <Item>(items: Iterable<Item> = []): Item[] | undefined =>
  [[...items]].find((list) => list.length);

/** All that can still bear on the play: what a timer, a job, a tag or a block leads to. */
function findRunning({ interpreter, gate, tasks: active }: Services): {
  flows: Flow[];
  tasks: Task[];
  jobs: Job[];
} {
  const allJobs = interpreter.jobs;
  const rerun = new Set(allJobs.map((job) => job.do === 'execute' && job.scope));
  // What a page's action has started is left out if that action starts again.
  const isKept = (flow: Flow | undefined): boolean => {
    for (let caller = flow?.caller; caller; caller = caller.scope.flow.caller)
      if (caller.startsAgain || rerun.has(caller.scope)) return false;
    return true;
  };
  const jobs = allJobs.filter((job) => isKept(flowOf(job)));
  const tasks = new Set([...active, ...gate.blockers].filter(({ step }) => isKept(step.scope.flow)));
  const tagged = new Set(
    [...interpreter.flows.tagged.values()].flatMap((flows) => [...flows]).filter(isKept),
  );
  // `finish-flows` reaches all inside a tagged flow.
  for (const flow of tagged) for (const child of flow.children) tagged.add(child);
  const waiting = [...gate.waiting].filter((flow) => flow.state === 'open' && isKept(flow));

  const reached = new Set<Flow | Task | Scope | undefined>([...tasks, ...tagged, ...waiting]);
  for (const job of jobs) reached.add('scope' in job ? job.scope : flowOf(job));
  const flows: Flow[] = [];
  for (const part of reached) {
    if (part instanceof Flow) {
      flows.push(part);
      reached.add(part.parent).add(part.owner instanceof Task ? part.owner : undefined);
    } else if (part instanceof Task) {
      tasks.add(part);
      reached.add(part.step.scope);
    } else reached.add(part?.flow).add(part?.dialog);
  }
  flows.sort((a, b) => a.age - b.age);
  // Passive tasks go by their flows, so that the order does not depend on how they were found.
  const owners = flows.map(({ owner }) => owner).filter((owner) => owner instanceof Task);
  const byAge = [...tasks].sort((a, b) => a.step.scope.flow.age - b.step.scope.flow.age);
  const passive = [...new Set([...owners, ...byAge])].filter((task) => !active.has(task));
  return { flows, tasks: [...passive, ...[...tasks].filter((task) => active.has(task))], jobs };
}

export function saveFlows(services: Services, references: References): SavedFlows | undefined {
  const { flows, tasks, jobs } = findRunning(services);
  if (!flows.length && !jobs.length) return undefined;
  const places = new Map<unknown, number>(
    [...flows.entries(), ...tasks.entries()].map(([i, part]) => [part, i]),
  );
  const params: Data[] = [];
  const packedParams = references.pack(
    [...tasks.map(({ step }) => step.scope), ...jobs.map((job) => 'scope' in job && job.scope)].map(
      (scope) => scope && scope.params,
    ),
  ) as Data[];
  const paramPlaces = new Map<string, number | undefined>([['{}', undefined]]);
  const saveScope = ({ flow, tags, dialog, name, branch, isBackground }: Scope, i: number): SavedScope => {
    const text = JSON.stringify(packedParams[i]);
    if (!paramPlaces.has(text)) paramPlaces.set(text, params.push(packedParams[i]) - 1);
    return {
      flow: places.get(flow)!,
      params: paramPlaces.get(text),
      tags: listed(tags),
      dialog: places.get(dialog),
      name,
      branch,
      isBackground,
    };
  };
  const states = references.pack(
    tasks.map((task) => task.definition.save?.(task) ?? task.state),
  ) as unknown[];
  const actions = references.pack(jobs.map((job) => ('action' in job ? job.action : undefined))) as unknown[];
  return {
    flows: flows.map(({ parent, owner, state, tags, shed, branches, isSkipping }) => ({
      parent: places.get(parent),
      owner: places.get(owner),
      state: state === 'open' ? undefined : state,
      tags: listed(tags),
      shed: listed(shed),
      branches: branches && [...branches],
      isSkipping: isSkipping || undefined,
    })),
    tasks: tasks.map((task, i) => ({
      kind: task.kind,
      scope: saveScope(task.step.scope, i),
      state: states[i],
      elapsed: task.definition.isPassive ? undefined : +task.elapsed.toFixed(6),
      blocks: services.gate.blockers.has(task) || undefined,
    })),
    jobs: jobs.map((job, i) => ({
      do: job.do,
      action: actions[i],
      scope: 'scope' in job ? saveScope(job.scope, tasks.length + i) : undefined,
      flow: 'flow' in job ? places.get(job.flow) : undefined,
      on: 'on' in job ? job.on : undefined,
    })),
    params,
    waiting: [...services.gate.waiting].flatMap((flow) =>
      flow.state === 'open' ? (places.get(flow) ?? []) : [],
    ),
  };
}

/** Throws unless the tables are whole, and no flow waits for itself. */
export function checkFlows(value: unknown, checkShape: ResumeTools['checkShape'], path: string): void {
  checkShape(value, SHAPE, path);
  const { flows, tasks, jobs, params, waiting } = value as SavedFlows;
  const demand = (holds: unknown, place: string): void => {
    if (!holds) throw new Error(`${path}.${place} does not fit the rest`);
  };
  const isScope = (scope: SavedScope | undefined): boolean =>
    !scope ||
    (scope.flow < flows.length &&
      (scope.params ?? -1) < params.length &&
      (scope.dialog ?? -1) < tasks.length);
  tasks.forEach(({ kind, scope, state }, i) => {
    demand(taskKinds.has(kind) && isScope(scope), `tasks[${i}]`);
    checkShape(state, taskKinds.get(kind)!.shape, `${path}.tasks[${i}].state`);
  });
  flows.forEach(({ parent = -1, owner, state = 'open' }, i) =>
    demand(
      parent < i && (owner === undefined || tasks[owner]?.scope.flow < i) && FLOW_STATES.includes(state),
      `flows[${i}]`,
    ),
  );
  jobs.forEach((job, i) => {
    const hasAction = job.do !== 'execute' || isMap(job.action);
    demand(
      own(job, JOB_KEYS.get(job.do)) !== undefined &&
        hasAction &&
        isScope(job.scope) &&
        (job.flow ?? -1) < flows.length,
      `jobs[${i}]`,
    );
  });
  demand(
    waiting.every((flow) => flow < flows.length),
    'waiting',
  );
}

/** Sets going what was saved. Its references have been unpacked, and it has been checked. */
export function resumeFlows(saved: SavedFlows, services: Services, tools: ResumeTools): void {
  const { interpreter, gate } = services;
  const flows: Flow[] = [];
  for (const { parent, state = 'open', tags = [], shed = [], branches, isSkipping } of saved.flows) {
    const flow = new Flow(flows[parent ?? -1]);
    Object.assign(flow, { state, isSkipping: Boolean(isSkipping), branches: branches && new Set(branches) });
    if (state !== 'open') flow.parent?.children.delete(flow);
    for (const tag of tags) interpreter.flows.tag(flow, tag);
    for (const tag of shed) flow.shed.add(tag);
    flows.push(flow);
  }
  const scopeOf = ({ flow, params, tags = [], name, branch, isBackground }: SavedScope): Scope => ({
    ...{ flow: flows[flow], params: saved.params[params ?? -1] ?? {} },
    ...{ tags, name, branch, isBackground },
  });
  const tasks = saved.tasks.map(
    ({ kind, scope, state, elapsed }) =>
      new Task(kind, new Step(services, scopeOf(scope)).waiting, state as object, elapsed),
  );
  saved.flows.forEach(({ owner }, i) => {
    if (owner !== undefined) [flows[i].owner, tasks[owner].flow] = [tasks[owner], flows[i]];
  });
  saved.tasks.forEach(({ scope, blocks }, i) => {
    tasks[i].step.scope.dialog = tasks[scope.dialog ?? -1];
    tasks[i].resumed = tools;
    if (blocks) gate.blockers.add(tasks[i]);
  });
  for (const flow of saved.waiting) gate.waiting.add(flows[flow]);

  interpreter.together(() => {
    for (const { scope, flow, ...job } of saved.jobs) {
      const parts = scope
        ? { scope: { ...scopeOf(scope), dialog: tasks[scope.dialog ?? -1] } }
        : { flow: flows[flow ?? -1] };
      interpreter.later({ ...job, ...(job.do !== 'trigger' && parts) } as Job);
    }
    for (const task of tasks) {
      try {
        task.start();
      } catch (error) {
        interpreter.reportThrown(task.step, error);
        task.finish();
      }
    }
  });
}
