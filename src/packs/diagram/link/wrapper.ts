import type { Accessibility, Point } from '../../../sdk/index.js';
import { ENTITY, EntityWrapper } from '../entities/wrapper.js';
import { matrixBetween, transform } from '../geometry.js';
import type { LinkEntity } from './entity.js';

export class LinkWrapper extends EntityWrapper<LinkEntity> {
  get accessibility(): Accessibility | undefined {
    const { editor, props, points, isSelected, spokenName: name } = this[ENTITY];
    if (!points.length) return undefined;
    // A label takes the place of the name.
    const description = props.label ? name : undefined;
    return editor.hasViewport && !editor.settings.readonly
      ? { name, focusable: true, aria: { description, pressed: isSelected } }
      : { role: 'img', name, aria: { description } };
  }

  /** Its route on the stage, from edge to edge: the corners of an elbow, or steps along a curve. Empty while an end is missing. */
  getPoints(): Point[] {
    // Brings it up to date.
    this.getBounds();
    const matrix = matrixBetween(this.object);
    return this[ENTITY].points.map((point) => transform(matrix, point));
  }
}
