import type { Action } from '../../engine/scene/actions.js';
import type { Member } from '../objects/member.js';
import { pagesOf } from '../objects/pseudo.js';
import type { Step } from '../run/step.js';
import { defineTask, followRoot } from '../run/tasks.js';
import { isTruthy, own, textOf } from '../values.js';
import { callOrResume, whenDone } from './calls.js';
import type { DefineAction } from './define.js';

const READING_TAG = 'flipbook-read-spread';
const PAUSE_BETWEEN_PAGES = 1000;

const openPages = (book: Member, step: Step): (number | null)[] =>
  (step.call(book, 'getPages') as (number | null)[] | undefined) ?? [];

function showControl(
  book: Member,
  which: 'prev' | 'next',
  visible: boolean,
  { services: { members } }: Step,
): void {
  const control = members.find(book.data[`${which}-control`]);
  if (control) members.patch(control, { visible });
}

/** Runs the actions of these pages, in place of any earlier reading. */
function read(book: Member, indices: (number | null)[], step: Step): void {
  step.services.interpreter.flows.remove(READING_TAG);
  const pages = pagesOf(book.data);
  const actions = indices.map((index) => own(pages[index ?? -1], 'action')).filter((id) => id != null);
  const data = actions.flatMap((id, i) => [{ type: 'empty', duration: i && PAUSE_BETWEEN_PAGES }, id]);
  // A reading that is cut short never finishes, and nor does the action that waits for it.
  step.detach({ type: 'sequence', tags: [READING_TAG], data }, step.params, followRoot(step.waiting, {}));
}

function shouldRead(action: Action, { services }: Step): boolean {
  return isTruthy(action.read ?? own(services.template.metadata.flipbook, 'read-page?') ?? true);
}

const startFlip = defineTask<{ target: string; method: string; reads: boolean }>('flip', {
  shape: { target: 'text', method: 'text' },
  run(task) {
    const { step, state } = task;
    const book = step.target(state.target, 'transition');
    if (!book) return task.finish();
    whenDone(task, callOrResume(task, book, state.method), (hasTurned) => {
      // A turn that ended just before the state was taken gives nothing.
      if (hasTurned === false || (!hasTurned && !task.resumed)) return task.finish();
      const pages = openPages(book, step);
      const isLast = pages.includes(pagesOf(book.data).length - 1);
      if (isLast && book.onFinish != null) step.services.interpreter.startRoot(book.onFinish);
      if (!state.reads) return task.finish();
      task.end();
      read(book, pages, step);
    });
  },
});

const flip = (method: string, action: Action, step: Step): void =>
  void startFlip(step.waiting, { target: textOf(action.target), method, reads: shouldRead(action, step) });

export function defineFlipbookActions(defineAction: DefineAction): void {
  const onBook = (type: string, run: (book: Member, action: Action, step: Step) => unknown): void =>
    defineAction(`flipbook-${type}`, (action, step) => {
      const book = step.target(action.target, 'transition');
      return book && run(book, action, step);
    });

  onBook('init', (book, action, step) => {
    book.onFinish = action['on-finish'];
    step.call(book, 'showSpread', 0);
    for (const which of ['prev', 'next'] as const) showControl(book, which, false, step);
  });
  onBook('read-cover', (book, action, step) => {
    showControl(book, 'next', true, step);
    if (shouldRead(action, step)) read(book, [0], step);
  });
  onBook('flip-forward', (_, action, step) => flip('flipForward', action, step));
  onBook('flip-backward', (_, action, step) => flip('flipBackward', action, step));
  onBook('read-left', (book, _, step) => read(book, [openPages(book, step)[0]], step));
  onBook('read-right', (book, _, step) => read(book, [openPages(book, step)[1]], step));
}
