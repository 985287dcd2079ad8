import type { Accessibility, SceneObjectElement } from '../../../sdk/index.js';
import { ENTITY, EntityWrapper } from '../entities/wrapper.js';
import type { NodeEntity } from './entity.js';

export class NodeWrapper extends EntityWrapper<NodeEntity> {
  get accessibility(): Accessibility | undefined {
    const { editor, props, behaviors, isSelected, spokenName } = this[ENTITY];
    const isEdited = (): boolean =>
      !editor.settings.readonly && (behaviors.includes('resize') || behaviors.includes('connect'));
    // Without a role of its own, its texts are read as they stand.
    if (!props.draggable && !isEdited()) return undefined;
    return { name: spokenName, focusable: true, aria: { pressed: isSelected } };
  }

  /** The nodes that it carries, not counting those that they carry. */
  getMembers(): SceneObjectElement[] {
    const entity = this[ENTITY];
    return entity.editor
      .nodes()
      .flatMap((node) => (node.membership.container === entity ? node.element : []));
  }
}
