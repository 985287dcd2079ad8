// Reads a state of any released version, and gives it in today's.
import type { ResumeKit } from '../elements/state/resuming.js';
import type { WholeState } from '../elements/state/saved-state.js';
import type { StateShape } from '../engine/scene/resume-tools.js';
import { checkShape, Damage, isMap, MOTION } from './shapes.js';

type Data = Record<string, unknown>;

const FAMILY = /^scene-player-state\/(\d+)$/;
const LATEST = 2;

const SHARED = {
  'objects?': { '*': 'map' },
  'drops?': { '*': 'text' },
  'variables?': 'map',
} as const satisfies StateShape;

const VERSION_1 = {
  ...SHARED,
  'activity?': {
    'hasBegun?': 'boolean',
    'score?': {
      'correct?': 'count',
      'incorrect?': 'count',
      'mistake?': 'count',
      'isFirstAttempt?': 'boolean',
    },
    'retyped?': { '*': 'map' },
  },
} as const satisfies StateShape;

const VERSION_2 = {
  objects: SHARED['objects?'],
  drops: SHARED['drops?'],
  variables: 'map',
  'activity?': 'map',
  'scene?': {
    names: ['text'],
    count: 'count',
    'hash?': 'text',
    'id?': 'text',
    'url?': 'text',
    'route?': 'text',
  },
  'random?': 'count',
  'score?': {
    raw: 'count',
    max: 'count',
    correct: 'count',
    incorrect: 'count',
    mistake: 'count',
    'phase?': 'text',
    elapsed: 'time',
    questions: [['any']],
  },
  'kept?': 'map',
  'tweens?': { '*': [{ ...MOTION, elapsed: 'number', props: ['text'] }] },
  'places?': { '*': ['number'] },
} as const satisfies StateShape;

interface Activity1 {
  hasBegun?: boolean;
  time?: number | null;
  score?: { correct?: number; incorrect?: number; mistake?: number; isFirstAttempt?: boolean };
  retyped?: Record<string, Data>;
}

function fromVersion1(state: Data): Data {
  const { objects = {}, drops = {}, variables = {} } = state;
  // The format stays, since it tells that tweens were not saved.
  const common = { format: state.format, objects, drops, variables };
  if (!state.activity) return common;
  const { time, score = {}, retyped = {}, ...activity } = state.activity as Activity1;
  const { correct = 0, incorrect = 0, mistake = 0, isFirstAttempt = false } = score;
  return {
    ...common,
    // It has no count of questions. Each right answer ended one, and `incorrect` of them took more than one attempt.
    score: {
      ...{
        correct,
        incorrect,
        mistake,
        raw: Math.max(0, correct - incorrect),
        max: Math.max(correct, incorrect),
      },
      ...{ phase: time == null ? undefined : 'started', elapsed: time ?? 0, questions: [] },
    },
    activity: {
      ...activity,
      grading: {
        isFirstAttempt,
        isMarked: isFirstAttempt || incorrect > 0,
        answered: incorrect && !isFirstAttempt ? [''] : [],
      },
      members: {
        changed: Object.fromEntries(
          Object.entries(retyped).map(([name, data]) => [name, { built: data, data }]),
        ),
      },
    },
  };
}

/** Says why a state is refused. */
export const refusal = (kit: ResumeKit, cause: string): Error =>
  kit.sceneError('bad-value', `setState: ${cause}`);

/** Turns the damage that `check` finds into a refusal. */
export function refuseDamage(kit: ResumeKit, check: () => void): void {
  try {
    check();
  } catch (error) {
    throw refusal(kit, `the state is damaged: ${kit.messageOf(error)}.`);
  }
}

/** Throws unless it is a whole state that this version can read. A template checks its own part later. */
export function readState(input: unknown, kit: ResumeKit): WholeState {
  if (typeof input === 'string' && /^\s*\{/.test(input))
    throw refusal(kit, 'the state is damaged: its text is cut off, or is not JSON.');
  const version = Number(isMap(input) && FAMILY.exec(String(input.format))?.[1]);
  if (version > LATEST)
    throw refusal(
      kit,
      `the state is from a newer version of the kit: it is "scene-player-state/${version}", and this one reads up to ${LATEST}.`,
    );
  if (!version)
    throw refusal(
      kit,
      `${kit.quote(input)} is not a state from a player's getState(). This version reads "scene-player-state/${LATEST}".`,
    );

  let state = input as Data;
  refuseDamage(kit, () => {
    if (version === 1) {
      checkShape(state, VERSION_1, '');
      state = fromVersion1(state);
    }
    checkShape(state, VERSION_2, '');
    const { score } = state as Partial<WholeState>;
    if (score && score.raw > score.max) throw new Damage('score.raw is more than score.max');
  });
  return state as unknown as WholeState;
}
