import type { ActionRunner } from '../../engine/scene/actions.js';
import type { TemplateTools } from '../../engine/scene/template-host.js';
import type { Step } from '../run/step.js';
import { defineFlipbookActions } from './flipbook.js';
import { defineFlowActions } from './flow.js';
import { defineHostActions } from './host.js';
import { defineObjectActions } from './objects.js';
import { defineProviderActions } from './providers.js';
import { defineQuestionActions } from './questions.js';
import { defineShellActions } from './shell.js';
import { defineSkeletonActions } from './skeleton.js';
import { defineSpeechActions } from './speech.js';
import { defineTestActions } from './tests.js';
import { defineTimerActions } from './timers.js';
import { defineTransitionActions } from './transition.js';
import { defineVariableActions } from './variables.js';
import { defineVideoActions } from './video.js';

const SUBJECTS = [
  defineFlipbookActions,
  defineFlowActions,
  defineHostActions,
  defineObjectActions,
  defineProviderActions,
  defineQuestionActions,
  defineShellActions,
  defineSkeletonActions,
  defineSpeechActions,
  defineTestActions,
  defineTimerActions,
  defineTransitionActions,
  defineVariableActions,
  defineVideoActions,
];

let builtIn: ReadonlyMap<string, ActionRunner<Step>> | undefined;

export function builtInActions({
  createActionRegistry,
}: Pick<TemplateTools, 'createActionRegistry'>): ReadonlyMap<string, ActionRunner<Step>> {
  if (!builtIn) {
    const { types, defineAction } = createActionRegistry<Step>();
    for (const defineSubject of SUBJECTS) defineSubject(defineAction);
    builtIn = types;
  }
  return builtIn;
}
