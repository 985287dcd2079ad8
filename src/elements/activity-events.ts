export interface ActivityScore {
  correct: number;
  /** Questions that were answered wrongly at the first attempt. */
  incorrect: number;
  /** All wrong answers. */
  mistake: number;
  percentage: number;
}

export interface ActivityEndDetail {
  score: ActivityScore;
  /** Milliseconds of scene time since the activity started. */
  time: number;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'scene-activity-start': CustomEvent<object>;
    'scene-activity-stop': CustomEvent<ActivityEndDetail>;
    'scene-activity-finish': CustomEvent<ActivityEndDetail>;
    'scene-answer': CustomEvent<
      { isCorrect: boolean; score: ActivityScore } & Partial<
        Record<'concept' | 'option' | 'question' | 'answer', unknown>
      >
    >;
    'scene-concept': CustomEvent<{ concept: unknown }>;
    'scene-navigate': CustomEvent<{ kind: 'scene' | 'location' | 'exit'; to: string | null }>;
    'scene-progress-change': CustomEvent<{ key: string; value: unknown; progress: Record<string, unknown> }>;
    'scene-guide': CustomEvent<{ change: 'show' | 'hide' | 'highlight' }>;
    'scene-question': CustomEvent<{
      question: Record<string, unknown>;
      answer(result: boolean | 'skip'): void;
    }>;
    'scene-question-hide': CustomEvent<object>;
    'scene-screenshot': CustomEvent<{ blob: Blob }>;
    'scene-recording': CustomEvent<{ blob: Blob; url: string }>;
  }
}
