// The optional entry for lessons and questions. It brings the player with it.
import * as choice from './packs/lesson/choice/component.js';
import * as input from './packs/lesson/input/component.js';
import * as lesson from './packs/lesson/lesson/component.js';
import type { LessonResult } from './packs/lesson/lesson/lesson.js';
import type { QuestionResponse } from './packs/lesson/marking/spec.js';
import { defineFocus, defineProperty } from './packs/lesson/members.js';
import * as question from './packs/lesson/question/component.js';
import type { CheckResult, QuestionResult } from './packs/lesson/question/question.js';
import { fields, questions } from './packs/lesson/registry.js';
import * as step from './packs/lesson/step/component.js';
import * as target from './packs/lesson/target/component.js';
import { defineComponent, type ObjectEventDetail, type SceneElement } from './sdk/index.js';

export type { LessonMessages } from './packs/lesson/words.js';
export type { CheckResult, LessonResult, QuestionResponse, QuestionResult };

export type SceneLessonElement = SceneElement<typeof lesson> & {
  step: string;
  readonly result: LessonResult;
};
export type SceneStepElement = SceneElement<typeof step>;
export type SceneQuestionElement = SceneElement<typeof question> & {
  response: QuestionResponse;
  readonly result: QuestionResult;
};
export type SceneChoiceElement = SceneElement<typeof choice>;
export type SceneTargetElement = SceneElement<typeof target>;
export type SceneInputElement = SceneElement<typeof input>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-lesson': SceneLessonElement;
    'scene-step': SceneStepElement;
    'scene-question': SceneQuestionElement;
    'scene-choice': SceneChoiceElement;
    'scene-target': SceneTargetElement;
    'scene-input': SceneInputElement;
  }

  interface GlobalEventHandlersEventMap {
    'scene-step-change': CustomEvent<ObjectEventDetail & { step: string; previous: string }>;
    'scene-lesson-end': CustomEvent<ObjectEventDetail & { result: LessonResult }>;
    'scene-submit': CustomEvent<ObjectEventDetail & { value: string }>;
  }
}

// A second copy defers to the first, and each tag to one of that name that the page has defined.
const isFree = (tag: string): boolean => !customElements.get(tag);

if (isFree('scene-lesson')) {
  defineComponent(lesson);
  defineProperty('scene-lesson', 'step', 'goTo');
  defineProperty('scene-lesson', 'result');
}
if (isFree('scene-step')) defineComponent(step);
if (isFree('scene-question')) {
  defineComponent(question);
  defineProperty('scene-question', 'response', 'setResponse');
  defineProperty('scene-question', 'result');
  defineFocus('scene-question', questions);
}
if (isFree('scene-choice')) defineComponent(choice);
if (isFree('scene-target')) defineComponent(target);
if (isFree('scene-input')) {
  defineComponent(input);
  defineFocus('scene-input', fields);
}
