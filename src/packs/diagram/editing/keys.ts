import type { Point } from '../../../sdk/index.js';
import { entityAt } from '../entities/lookup.js';
import { own } from '../values.js';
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

/** The keys that act on the whole diagram, wherever in it the focus is. */
export function takeEditingKeys(editor: Editor): void {
  editor.root.addEventListener('keydown', (event) => {
    const focused = entityAt(event);
    const isOwn = focused
      ? focused.element === event.sceneObject && focused.editor === editor
      : event.sceneObject === editor.root;
    if (!isOwn || event.defaultPrevented || editor.isBusy || event.altKey) return;
    const command = event.ctrlKey || event.metaKey ? letterOf(event) : '';
    const mayEdit = !editor.settings.readonly;

    if (command === 'a' || (event.key === 'Escape' && editor.selection().length)) {
      const chosen = command ? editor.entities().filter(({ behaviors }) => behaviors.includes('select')) : [];
      editor.select(chosen);
      editor.say('selected', { count: chosen.length });
    } else if (mayEdit && (command === 'z' || command === 'y')) {
      if (command === 'y' || event.shiftKey) editor.redo();
      else editor.undo();
    } else if (mayEdit && (event.key === 'Delete' || event.key === 'Backspace')) {
      editor.remove(focused && !focused.isSelected ? [focused] : editor.selection());
    } else return;
    event.preventDefault();
    // Otherwise the next key would find nothing to go to.
    if (focused && !focused.element.isConnected) editor.root.focus({ preventScroll: true });
  });
}
