import type { ActivityScore, SceneState } from '../../sdk/standalone.js';
import type { CourseState, RouteScore } from './course-state.js';

/** One play of a scene, at an instant. */
export interface Play {
  state: SceneState;
  score: ActivityScore;
}

/** The keys of a scene's state that a course goes by. */
interface Inside extends SceneState {
  score?: { phase?: string; max: number };
  activity?: { progress?: Record<string, unknown> };
}

const hasFinished = (state: Inside): boolean => state.score?.phase === 'finished';

/** What a course remembers of its scenes, by the names of their routes. */
export class Records {
  readonly scenes: Map<string, Inside>;
  readonly scores: Map<string, RouteScore>;

  constructor({ scenes = {}, scores = {} }: Partial<Pick<CourseState, 'scenes' | 'scores'>> = {}) {
    this.scenes = new Map(Object.entries(scenes));
    this.scores = new Map(Object.entries(scores));
  }

  toJSON(): Pick<CourseState, 'scenes' | 'scores'> {
    return { scenes: Object.fromEntries(this.scenes), scores: Object.fromEntries(this.scores) };
  }

  /** A finished play's score stands until another play finishes, so that a second look costs no marks. */
  note(name: string, { state, score }: Play): void {
    const isFinished = hasFinished(state);
    this.scenes.set(name, state);
    if (isFinished || (score.max && !this.scores.get(name)?.isFinished))
      this.scores.set(name, { ...score, isFinished });
  }

  /** A scene that has finished, or has led on by itself, has nothing to go on with. */
  leave(name: string, hasLedOn = false): void {
    const state = this.scenes.get(name);
    if (state && (hasLedOn || hasFinished(state))) this.scenes.delete(name);
  }

  /** A map or a menu shows progress as it was when it began, and so must begin again when that has changed. */
  isOutdated(name: string, template: string, progress: Map<string, unknown>): boolean {
    const { score, activity } = this.scenes.get(name) ?? {};
    if (score?.max || !template.includes('from-progress')) return false;
    return [...progress].some(
      ([key, value]) =>
        template.includes(key) && JSON.stringify(value) !== JSON.stringify(activity?.progress?.[key]),
    );
  }

  /** A scene's state without its progress, which the course has moved on since. */
  stateOf(name: string): SceneState | undefined {
    const state = this.scenes.get(name);
    return state && { ...state, activity: state.activity && { ...state.activity, progress: undefined } };
  }

  total(names: string[]): ActivityScore {
    const scores = [...new Set(names)].flatMap((name) => this.scores.get(name) ?? []);
    const [raw, max, correct, incorrect, mistake] = (
      ['raw', 'max', 'correct', 'incorrect', 'mistake'] as const
    ).map((key) => scores.reduce((sum, score) => sum + score[key], 0));
    const percentage = correct ? Math.round((100 * (correct - incorrect)) / correct) : 100;
    return { raw, max, scaled: max ? raw / max : 1, correct, incorrect, mistake, percentage };
  }
}
