// Reads how the browser has laid HTML out, as shapes to paint.
import type { Box } from '../../../sdk/index.js';

export type Shape = Box &
  (
    | {
        kind: 'box';
        fill: string;
        stroke: string;
        radius: number;
        side: number;
        lip: number;
        isDashed: boolean;
      }
    | { kind: 'text'; color: string; text: string; font: string; direction: string }
    | { kind: 'icon'; color: string; name: string }
    // A change of `key` has it painted again.
    | { kind: 'own'; color: string; key?: unknown; paint(pen: CanvasRenderingContext2D): void }
  ) & { alpha: number };

/** Turns a rectangle of the page into one of the picture. */
export type Ruler = (rect: DOMRect) => Box;

/** An element may add shapes of its own. With `hidesWords`, they stand for all that is in it. */
export type Traced = HTMLElement & {
  ownShapes?: (measure: Ruler, style: CSSStyleDeclaration) => Shape[];
  hidesWords?: boolean;
};

const range = (): Range => document.createRange();

function linesOf(node: Text): { text: string; rect: DOMRect }[] {
  const [span, { data }] = [range(), node];
  span.selectNodeContents(node);
  const rects = span.getClientRects();
  if (rects.length === 1 && data === data.trim()) return [{ text: data, rect: rects[0] }];
  const lines: { start: number; end: number; rect: DOMRect }[] = [];
  for (const { 0: letter, index } of rects.length ? data.matchAll(/\S\p{M}*/gu) : []) {
    span.setStart(node, index);
    span.setEnd(node, index + letter.length);
    // Just after a break, some browsers also give an empty rectangle on the line before.
    const rect = [...span.getClientRects()].at(-1);
    if (!rect) continue;
    if (!(rect.y < (lines.at(-1)?.rect.y ?? -Infinity) + rect.height / 2))
      lines.push({ start: index, end: 0, rect });
    const line = lines.at(-1)!;
    const left = Math.min(line.rect.left, rect.left);
    line.rect = new DOMRect(
      left,
      line.rect.y,
      Math.max(line.rect.right, rect.right) - left,
      line.rect.height,
    );
    line.end = index + letter.length;
  }
  return lines.map(({ start, end, rect }) => ({
    text: data.slice(start, end).replace(/[ \t]+/g, ' '),
    rect,
  }));
}

/** The shapes of an element and of what is in it, except for the elements that `isApart` picks. */
export function trace(element: Traced, measure: Ruler, isApart: (inner: Element) => boolean): Shape[] {
  const style = getComputedStyle(element);
  if (style.display === 'none') return [];
  const { fill, stroke, color, direction } = style;
  const [side, lip, radius, alpha] = [
    style.borderTopWidth,
    style.borderBottomWidth,
    style.borderTopLeftRadius,
    style.fillOpacity,
  ].map(parseFloat);
  const box = { ...measure(element.getBoundingClientRect()), alpha };
  const font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const { icon } = element.dataset;
  const shapes: Shape[] = [];
  if (fill !== 'none' || stroke !== 'none')
    shapes.push({
      ...box,
      kind: 'box',
      fill,
      stroke,
      radius,
      side,
      lip,
      isDashed: style.borderTopStyle === 'dashed',
    });
  if (icon) shapes.push({ ...box, kind: 'icon', color, name: icon });
  shapes.push(...(element.ownShapes?.(measure, style) ?? []));
  for (const child of element.hidesWords ? [] : element.childNodes) {
    if (child.nodeType === Node.TEXT_NODE)
      for (const { text, rect } of linesOf(child as Text))
        shapes.push({ ...measure(rect), alpha, kind: 'text', color, font, direction, text });
    else if (!isApart(child as Element)) shapes.push(...trace(child as HTMLElement, measure, isApart));
  }
  return shapes;
}
