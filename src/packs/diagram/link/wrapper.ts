import type { Accessibility, Point } from '../../../sdk/index.js';
import { ENTITY, EntityWrapper } from '../entities/wrapper.js';
import { matrixBetween, transform } from '../geometry.js';
import type { LinkEntity } from './entity.js';

export class LinkWrapper extends EntityWrapper<LinkEntity> {
  get accessibility(): Accessibility | undefined {
    const link = this[ENTITY];
    if (!link.hasEnds) return undefined;
    const { editor, props } = link;
    const isEdited = editor.hasViewport && !editor.settings.readonly;
    return {
      ...(isEdited ? { focusable: true } : { role: 'img' }),
      // As an attribute, since the kit would name it by its `label` alone. The kit mostly asks only whether there is one.
      get aria() {
        const label = props.label
          ? editor.translate('labelledLink', { label: props.label, link: link.spokenName })
          : link.spokenName;
        return { label, pressed: isEdited ? link.isSelected : undefined };
      },
    };
  }

  /** Its route on the stage, from edge to edge: the corners of an elbow, or steps along a curve. Empty while an end is missing. */
  getPoints(): Point[] {
    // Brings it up to date.
    this.getBounds();
    if (this[ENTITY].points.length) this[ENTITY].editor.chart.router.refine([this[ENTITY]]);
    const matrix = matrixBetween(this.object);
    return this[ENTITY].points.map((point) => transform(matrix, point));
  }
}
