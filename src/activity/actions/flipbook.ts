import type { Action } from '../../engine/scene/actions.js';
import type { Member } from '../objects/members.js';
import { pagesOf } from '../objects/pseudo.js';
import type { Step } from '../run/step.js';
import { isTruthy, own } from '../values.js';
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
function read(book: Member, indices: (number | null)[], step: Step): Promise<unknown> {
  step.services.interpreter.flows.remove(READING_TAG);
  const pages = pagesOf(book.data);
  const actions = indices.map((index) => own(pages[index ?? -1], 'action')).filter((id) => id != null);
  const data = actions.flatMap((id, i) => [{ type: 'empty', duration: i && PAUSE_BETWEEN_PAGES }, id]);
  const reading = step.run({ type: 'sequence', tags: [READING_TAG], data });
  // A reading that is cut short never finishes, and nor does the action that waits for it.
  return new Promise(
    (resolve) => void reading.then((outcome) => (outcome === 'halted' ? step.halt() : resolve(outcome))),
  );
}

function shouldRead(action: Action, { services }: Step): boolean {
  return isTruthy(action.read ?? own(services.template.metadata.flipbook, 'read-page?') ?? true);
}

async function flip(method: string, book: Member, action: Action, step: Step): Promise<void> {
  const { interpreter, signal } = step.services;
  const hasTurned = await step.call(book, method);
  if (!hasTurned || signal.aborted) return;
  const pages = openPages(book, step);
  const isLast = pages.includes(pagesOf(book.data).length - 1);
  if (isLast && book.onFinish != null) interpreter.startRoot(book.onFinish);
  if (shouldRead(action, step)) await read(book, pages, step);
}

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
    return shouldRead(action, step) && read(book, [0], step);
  });
  onBook('flip-forward', (book, action, step) => flip('flipForward', book, action, step));
  onBook('flip-backward', (book, action, step) => flip('flipBackward', book, action, step));
  onBook('read-left', (book, _, step) => read(book, [openPages(book, step)[0]], step));
  onBook('read-right', (book, _, step) => read(book, [openPages(book, step)[1]], step));
}
