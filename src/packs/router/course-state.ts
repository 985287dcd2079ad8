// The format of a saved course, and how it is checked.
import { type StateTools } from '../../sdk/internal.js';
import {
  sceneError,
  type ActivityScore,
  type ScenePlayerElement,
  type SceneState,
} from '../../sdk/standalone.js';

export const FORMAT = 'scene-player-course/1';
const FAMILY = /^scene-player-course\/(\d+)$/;

export interface RouteScore extends ActivityScore {
  /** Whether it is the score of a play that reached its finish. */
  isFinished: boolean;
}

/** What a router's `getState()` gives. It is plain JSON, and routes are known by their names. */
export interface CourseState {
  format: typeof FORMAT;
  /** `null` before the first scene. */
  route: string | null;
  /** The routes that led there, for the Back button. */
  trail: string[];
  progress: Record<string, unknown>;
  /** The current scene, and those that were left in mid-play. */
  scenes: Record<string, SceneState>;
  scores: Record<string, RouteScore>;
}

const COUNTS = {
  raw: 'count',
  max: 'count',
  correct: 'count',
  incorrect: 'count',
  mistake: 'count',
} as const;
const SHAPE = {
  trail: ['text'],
  progress: 'map',
  scenes: { '*': 'map' },
  scores: { '*': { ...COUNTS, isFinished: 'boolean' } },
} as const;

const refusal = (cause: string): Error => sceneError('bad-value', `setState: ${cause}`);

/** @internal A player lends these under a symbol, since they are no part of its API. */
export function stateToolsOf(player: ScenePlayerElement): Promise<StateTools> {
  const load = Reflect.get(player, Symbol.for('scene-player.stateTools')) as () => Promise<StateTools>;
  return load.call(player);
}

/** A copy of a state, or of its text. Throws unless it has the format that this version reads. */
export function parseCourse(input: unknown): CourseState {
  let state: Partial<CourseState> | null;
  try {
    state = JSON.parse(typeof input === 'string' ? input : JSON.stringify(input ?? null)) as typeof state;
  } catch {
    throw refusal('the state is damaged: it is cut off, or is not JSON.');
  }
  const format = String(state?.format);
  if (format === FORMAT) return state as CourseState;
  if (Number(FAMILY.exec(format)?.[1]) > 1)
    throw refusal(
      `the state is from a newer version of the kit: it is "${format}", and this one reads "${FORMAT}".`,
    );
  throw refusal(
    format.startsWith('scene-player-state/')
      ? "it is the state of one scene. Give it to the player, or save the router's getState()."
      : `it is not a state from a router's getState(). This version reads "${FORMAT}".`,
  );
}

/** Rejects unless the state is whole, and of the course with these routes, edited since or not. */
export async function checkCourse(
  state: CourseState,
  routes: string[],
  player: ScenePlayerElement,
): Promise<void> {
  const tools = await stateToolsOf(player);
  try {
    tools.checkShape(state, state.route === null ? SHAPE : { ...SHAPE, route: 'text' }, '');
    const overfull = Object.entries(state.scores).find(([, { raw, max }]) => raw > max);
    if (overfull) throw new Error(`scores.${overfull[0]}.raw is more than its max`);
  } catch (error) {
    throw refusal(`the state is damaged: ${(error as Error).message}.`);
  }
  const names = [state.route ?? [], state.trail, Object.keys({ ...state.scenes, ...state.scores })].flat();
  if (names.length && !names.some((name) => routes.includes(name)))
    throw refusal(`the state is of another course: this one has no route "${names[0]}".`);
  for (const [name, scene] of Object.entries(state.scenes)) {
    await tools.checkState(scene).catch((error: Error) => {
      throw refusal(`in the scene "${name}", ${error.message.replace('setState: ', '')}`);
    });
  }
}
