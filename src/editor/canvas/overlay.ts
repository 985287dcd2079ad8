// The lines and handles that are drawn over the stage.
import { nothing, svg, type TemplateResult } from 'lit';
import type { Matrix } from 'pixi.js';
import type { Point } from '../../sdk/index.js';
import { movable } from '../edits/arrange.js';
import type { Session } from '../session.js';
import { Frame, cornersOf } from './frame.js';
import type { Gesture } from './gestures.js';
import { boxOf, isDrawn, isScope, matrixOf } from './objects.js';

const lineThrough = (points: Point[]): string =>
  `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;

/** `view` leads from the stage to the window. */
export function renderOverlay(
  session: Session,
  view: Matrix,
  gesture?: Gesture,
  hovered?: Element,
): TemplateResult {
  const held = movable(session);
  const outlines = (elements: Element[]): string =>
    elements
      .filter((element) => isDrawn(element) && !isScope(element))
      .map((element) => `${lineThrough(cornersOf(boxOf(element), matrixOf(element).prepend(view)))}Z`)
      .join('');
  const frame = held.length ? new Frame(held) : undefined;
  const corners = frame ? cornersOf(frame.box, frame.matrix.clone().prepend(view)) : [];
  const handles = frame && (!gesture || gesture.label) ? frame.handles(view) : [];
  const guides = gesture?.guides?.map((ends) => lineThrough(ends.map((end) => view.apply(end))));
  const below = { x: (corners[0]?.x + corners[2]?.x) / 2, y: Math.max(...corners.map(({ y }) => y)) + 22 };
  return svg`
    <path class="hovered" d=${outlines(gesture?.touched ?? (hovered && !gesture ? [hovered] : []))}></path>
    <path class="selected" d=${outlines(session.selection) + (held.length > 1 ? `${lineThrough(corners)}Z` : '')}></path>
    <path class="guide" d=${guides?.join('') ?? ''}></path>
    <path class="area" d=${gesture?.area ? `${lineThrough(cornersOf(gesture.area, view))}Z` : ''}></path>
    ${handles.map(
      ({ share, at }) => svg`
      <rect class="handle" data-handle=${share ? `${share.x} ${share.y}` : 'turn'}
        x=${at.x - 4.5} y=${at.y - 4.5} width="9" height="9" rx=${share ? 2 : 5}></rect>`,
    )}
    ${gesture?.label ? svg`<text x=${below.x} y=${below.y}>${gesture.label}</text>` : nothing}`;
}
