import { messageOf, type Point } from '../../../sdk/index.js';
import type { Entity } from '../entities/entity.js';
import { entityAt } from '../entities/lookup.js';
import { own } from '../values.js';
import { copy, duplicate, paste } from './clipboard.js';
import type { Editor } from './editor.js';

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** How far an arrow key goes: one step of the grid, or five with Shift. */
export function arrowStep({ key, shiftKey }: KeyboardEvent, grid: number | undefined): Point | undefined {
  const [arrow, size] = [own(ARROWS, key), (grid || 10) * (shiftKey ? 5 : 1)];
  return arrow && { x: arrow.x * size, y: arrow.y * size };
}

/** On a keyboard without Latin letters, shortcuts go by the key's place. */
export const letterOf = ({ key, code }: KeyboardEvent): string =>
  (/^[a-z]$/i.test(key) ? key : (/^Key(.)$/.exec(code)?.[1] ?? '')).toLowerCase();

/** What the clipboard holds comes with the event that follows the key, if the browser sends one. */
function pasteSoon(editor: Editor): void {
  let text: string | undefined;
  const page = editor.root.ownerDocument;
  const take = ({ clipboardData }: ClipboardEvent): unknown => (text = clipboardData?.getData('text/plain'));
  page.addEventListener('paste', take, { once: true });
  setTimeout(() => {
    page.removeEventListener('paste', take);
    try {
      paste(editor, text);
    } catch (error) {
      editor.context.report('bad-value', messageOf(error));
    }
  });
}

/** A key that acts on the whole diagram. `focused` stands in for the selection if it is not in that. */
export function runEditingKey(editor: Editor, event: KeyboardEvent, focused?: Entity): void {
  if (event.defaultPrevented || editor.isBusy || event.altKey) return;
  const command = event.ctrlKey || event.metaKey ? letterOf(event) : '';
  const mayEdit = !editor.settings.readonly;
  const chosen = (): Entity[] => (focused && !focused.isSelected ? [focused] : editor.selection());

  if (command === 'a' || (event.key === 'Escape' && editor.selection().length)) {
    const all = command ? editor.entities().filter(({ behaviors }) => behaviors.includes('select')) : [];
    editor.select(all);
    editor.say('selected', { count: all.length });
  } else if (command === 'c' && editor.hasViewport) {
    if (!copy(editor, chosen())) return;
    editor.say('copied');
  } else if (!mayEdit) return;
  else if (command === 'z' || command === 'y') editor[command === 'y' || event.shiftKey ? 'redo' : 'undo']();
  else if (event.key === 'Delete' || event.key === 'Backspace') editor.remove(chosen());
  else if (!editor.hasViewport) return;
  else if (command === 'x') void (copy(editor, chosen()) && editor.remove(chosen()));
  else if (command === 'd') duplicate(editor, chosen());
  else return command === 'v' ? pasteSoon(editor) : undefined;
  event.preventDefault();
  // Otherwise the next key would find nothing to go to.
  if (focused && !focused.element.isConnected) editor.root.focus({ preventScroll: true });
}

/** Those keys work wherever in the diagram the focus is. */
export function takeEditingKeys(editor: Editor): void {
  editor.root.addEventListener('keydown', (event) => {
    const focused = entityAt(event);
    const isOwn = focused
      ? focused.element === event.sceneObject && focused.editor === editor
      : event.sceneObject === editor.root;
    if (isOwn) runEditingKey(editor, event, focused);
  });
}
