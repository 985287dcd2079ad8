import type { Entity } from '../entities/entity.js';

const extendsSelection = (event: MouseEvent | KeyboardEvent): boolean =>
  event.shiftKey || event.ctrlKey || event.metaKey;

/** A press selects, so that a drag moves the selection. With Shift, Ctrl or Cmd it adds and takes away. */
export function select(entity: Entity): void {
  function choose(isToggle: boolean): void {
    const { editor } = entity;
    const others = isToggle ? editor.selection().filter((each) => each !== entity) : [];
    editor.select(isToggle && entity.isSelected ? others : [...others, entity]);
  }
  // Without a viewport there is no background on which to clear a selection, so only handles need one.
  const isSelectable = (): boolean => entity.editor.hasViewport || entity.behaviors.includes('resize');

  entity.on('pointerdown', (event) => {
    if (event.button === 0 && isSelectable() && (extendsSelection(event) || !entity.isSelected))
      choose(extendsSelection(event));
  });
  entity.on('click', (event) => isSelectable() && !extendsSelection(event) && choose(false));
  entity.on('keydown', (event) => {
    if (event.key !== ' ' || event.sceneObject !== entity.element || entity.editor.isBusy || !isSelectable())
      return;
    event.preventDefault();
    if (event.repeat) return;
    if (extendsSelection(event)) choose(true);
    else entity.element.click();
    entity.editor.say('selected', { count: entity.editor.selection().length });
  });
}
