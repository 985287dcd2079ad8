import type { Asking } from '../../../sdk/internal.js';
import type { QuestionView } from './view.js';

/** What a timeline's cue needs of a question that it waits for. */
export function askingOf(view: QuestionView): Asking {
  const { question, sheet, feedback } = view;
  const { element, narration, context } = question;
  return {
    get isAnswered() {
      return this.isDone || question.result.tries > 0;
    },
    get isDone() {
      return question.isDecision ? question.isAnswered : question.isDone;
    },
    get feedback() {
      return feedback.note.hidden ? '' : feedback.note.innerText.trim();
    },
    get hasFocus() {
      return sheet.focused !== null;
    },
    open(takesFocus) {
      narration.readPrompt(element.audio);
      context.player.announce(element.prompt ?? '');
      if (takesFocus) element.focus({ preventScroll: true });
    },
    close: () => narration.stop(),
  };
}
