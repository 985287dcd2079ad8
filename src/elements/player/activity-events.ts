import type { ObjectEventDetail } from '../../engine/props/element-types.js';
import type { ActivityScore } from '../../engine/scene/score.js';

export interface ActivityEndDetail extends ObjectEventDetail {
  score: ActivityScore;
  /** Milliseconds of scene time since the activity started. */
  time: number;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'scene-activity-start': CustomEvent<ObjectEventDetail>;
    'scene-activity-stop': CustomEvent<ActivityEndDetail>;
    'scene-activity-finish': CustomEvent<ActivityEndDetail>;
    'scene-answer': CustomEvent<
      ObjectEventDetail & { isCorrect: boolean; score: ActivityScore } & Partial<
          Record<'concept' | 'option' | 'question' | 'answer' | 'response' | 'result', unknown>
        >
    >;
    'scene-concept': CustomEvent<ObjectEventDetail & { concept: unknown }>;
    'scene-navigate': CustomEvent<
      ObjectEventDetail & { kind: 'scene' | 'location' | 'exit'; to: string | null }
    >;
    'scene-progress-change': CustomEvent<
      ObjectEventDetail & { key: string; value: unknown; progress: Record<string, unknown> }
    >;
    'scene-guide': CustomEvent<ObjectEventDetail & { change: 'show' | 'hide' | 'highlight' }>;
    'scene-question': CustomEvent<
      ObjectEventDetail & {
        question: Record<string, unknown>;
        answer(result: boolean | 'skip'): void;
      }
    >;
    'scene-question-hide': CustomEvent<ObjectEventDetail>;
    'scene-screenshot': CustomEvent<ObjectEventDetail & { blob: Blob }>;
    'scene-recording': CustomEvent<ObjectEventDetail & { blob: Blob; url: string }>;
  }
}
