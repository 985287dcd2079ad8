import type { Action } from '../../engine/scene/actions.js';
import type { Step } from '../run/step.js';
import { isEqual, isMap, isTruthy, listOf, mapOf, numberOf, own, textOf } from '../values.js';
import type { DefineAction } from './define.js';

const has = (list: unknown[], value: unknown): boolean => list.some((item) => isEqual(item, value));
const selectionOf = ({ id }: Action, { services }: Step): unknown[] => listOf(services.variables.get(id));
const isAssessment = ({ services }: Step): boolean =>
  own(services.template.metadata['assessment-settings'], 'is-assessment') === true;

/** Puts an entry at a position, and shifts those between there and where it was. */
function reposition(selection: unknown[], value: unknown, position: number): unknown[] {
  const entries = selection.filter(isMap);
  const from = numberOf(entries.find((entry) => isEqual(entry.value, value))?.position) ?? entries.length;
  const others = entries
    .filter((entry) => !isEqual(entry.value, value))
    .map((entry) => {
      const place = numberOf(entry.position) ?? 0;
      const shift = place >= position && place < from ? 1 : place <= position && place > from ? -1 : 0;
      return { ...entry, position: place + shift };
    });
  return [...others, { value, position }];
}

function pick(action: Action, step: Step): void {
  const { id, value } = action;
  const selection = selectionOf(action, step);
  const position = numberOf(action.position);
  if (position !== undefined) return step.services.variables.set(id, reposition(selection, value, position));
  const isSelected = has(selection, value);
  if (!isSelected && selection.length >= (numberOf(action['restrict-count']) ?? Infinity)) return;
  step.services.variables.set(
    id,
    isSelected ? selection.filter((item) => !isEqual(item, value)) : [...selection, value],
  );
  step.branch(action[isSelected ? 'on-uncheck' : 'on-check'], { value });
}

function check(action: Action, step: Step): void {
  const [selection, answer] = [selectionOf(action, step), listOf(action.answer)];
  const isCorrect =
    selection.every((item) => has(answer, item)) && answer.every((item) => has(selection, item));
  const { grading, host } = step.services;
  grading.check(isCorrect, textOf(action.id));
  step.emitThenBranch(
    'scene-answer',
    { isCorrect, question: action.id, answer: selection, score: host.score.detail },
    action[isAssessment(step) ? 'finish' : isCorrect ? 'success' : 'fail'],
  );
}

export function defineQuestionActions(defineAction: DefineAction): void {
  defineAction('question-pick', pick);
  defineAction('question-check', check);
  defineAction('question-test', (action, step) =>
    step.branch(has(selectionOf(action, step), action.value) ? action.success : action.fail),
  );
  defineAction('question-count-answers', (action, step) => {
    const [count, wanted] = [selectionOf(action, step).length, listOf(action.answer).length];
    step.branch(
      action[!count ? 'empty' : count < wanted ? 'partial' : count === wanted ? 'full' : 'overfull'],
    );
  });
  defineAction('question-highlight', (action, step) => {
    for (const value of isAssessment(step) ? [] : selectionOf(action, step)) {
      const branch = has(listOf(action.answer), value) ? action.success : action.fail;
      if (branch != null) step.services.interpreter.startRoot(branch, { params: { value } });
    }
  });
  defineAction('question-reset', (action, step) => {
    const kept = isTruthy(action['incorrect-only?']) ? listOf(action.answer) : [];
    step.services.variables.set(
      action.id,
      selectionOf(action, step).filter((item) => has(kept, item)),
    );
  });
  defineAction('question-arrange', (action, step) => {
    for (const { value, position } of selectionOf(action, step).filter(isMap)) {
      const member = step.target(own(action.options, value));
      const { x, y } = mapOf(own(own(action.placeholders, position), 'offset'));
      if (member) step.services.members.patch(member, { x, y });
    }
  });
}
