// The objects as a tree, with what is in front at the top.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { holdsObjects, isScope, objectsIn, typeOf } from '../canvas/objects.js';
import { moveTo } from '../edits/arrange.js';
import { kindOf, titleOf } from '../edits/names.js';
import { icon } from '../icons.js';
import type { Session } from '../session.js';
import type { Workspace } from '../workspace.js';
import { fieldOf, rove, track } from './controls.js';

interface Row {
  element: Element;
  level: number;
  /** Unset if it holds nothing. */
  isOpen?: boolean;
}

/** Other panels show these. */
const ELSEWHERE = /^scene-(variant|strings|step)$/;
/** Their order is one of reading, and not of painting. */
const READ_DOWN = /^scene-(question|lesson)$/;
/** A longer list shows only this many rows around the selection. */
const MOST_ROWS = 300;

const opened = new WeakMap<Element, boolean>();

function rowsIn(session: Session, parent: Element, level: number): Row[] {
  const children = objectsIn(parent).filter(
    (child) =>
      child === session.step ||
      !(ELSEWHERE.test(child.localName) || child.matches('scene-timeline scene-tween')),
  );
  return (READ_DOWN.test(parent.localName) ? children : children.reverse()).flatMap((element) => {
    if (/^(lesson|step)$/.test(typeOf(element))) return rowsIn(session, element, level);
    if (!element.firstElementChild) return { element, level };
    const inner = rowsIn(session, element, level + 1);
    const isOpen =
      session.selection.some((each) => each !== element && element.contains(each)) ||
      (opened.get(element) ?? isScope(element));
    return [{ element, level, isOpen: inner.length ? isOpen : undefined }, ...(isOpen ? inner : [])];
  });
}

/** A row is dropped above or below another, or into a group. */
function dragRows(session: Session, rows: Row[], down: PointerEvent): void {
  const tree = fieldOf(down).parentElement!;
  let drop: { item: HTMLElement; place: string } | undefined;
  const move = (_: unknown, { clientY }: PointerEvent): void => {
    drop?.item.removeAttribute('data-drop');
    const items = [...tree.querySelectorAll<HTMLElement>('[role=treeitem]')];
    const item = items.find((each) => each.getBoundingClientRect().bottom > clientY) ?? items.at(-1)!;
    const { top, height } = item.getBoundingClientRect();
    const [share, { element }] = [(clientY - top) / height, rows[Number(item.dataset.row)]];
    const takesIn =
      holdsObjects(element) && (isScope(element) || /^(group|choice|target)$/.test(typeOf(element)));
    drop = {
      item,
      place: (item.dataset.drop =
        takesIn && Math.abs(share - 0.5) < 0.25 ? 'in' : share < 0.5 ? 'above' : 'below'),
    };
    item.scrollIntoView({ block: 'nearest' });
  };
  const dragged = rows[Number(fieldOf(down).dataset.row)].element;
  track(down, move, (by) => {
    drop?.item.removeAttribute('data-drop');
    if (!by || !drop) return;
    const { element } = rows[Number(drop.item.dataset.row)];
    const elements = session.selection.includes(dragged) ? session.selection : [dragged];
    const isBefore = (drop.place === 'above') === READ_DOWN.test(element.parentElement!.localName);
    if (drop.place === 'in') moveTo(session, elements, element);
    else
      moveTo(
        session,
        elements,
        element.parentElement!,
        isBefore ? element : (element.nextElementSibling ?? undefined),
      );
  });
}

export function renderLayers({ session, problems }: Workspace): TemplateResult {
  const rows = rowsIn(session, session.player, 1);
  if (!rows.length)
    return html`
      <p class="hint">What you add is listed here.</p>
    `;
  const [selected, faulty] = [
    new Set(session.selection),
    new Set(problems.all.map(({ element }) => element)),
  ];
  const current = Math.max(
    0,
    rows.findIndex(({ element }) => selected.has(element)),
  );
  const first = Math.max(0, Math.min(current - (current % 100) - 100, rows.length - MOST_ROWS));
  const shown = rows.slice(first, first + MOST_ROWS);

  function choose(index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    const { element } = rows[index];
    const range = rows
      .slice(Math.min(current, index), Math.max(current, index) + 1)
      .map((row) => row.element);
    const toggled = selected.has(element)
      ? session.selection.filter((each) => each !== element)
      : [...selected, element];
    session.select(
      shiftKey && selected.size ? [...selected, ...range] : ctrlKey || metaKey ? toggled : [element],
    );
  }

  function fold(element: Element, isOpen: boolean): void {
    opened.set(element, isOpen);
    session.select([element]);
  }

  function onKey(event: KeyboardEvent): void {
    const item = rove(event, '[role=treeitem]', 'ArrowUp', 'ArrowDown');
    const index = Number((item ?? (event.target as HTMLElement)).dataset.row);
    if (item || event.key === ' ') choose(index, event);
    else if (/^Arrow(Left|Right)$/.test(event.key)) fold(rows[index].element, event.key === 'ArrowRight');
    else return;
    event.preventDefault();
  }

  function renderRow({ element, level, isOpen }: Row, place: number): TemplateResult {
    const index = first + place;
    const onDown = (event: PointerEvent): void => {
      if (event.button === 2 && !selected.has(element)) session.select([element]);
      if (event.button || event.pointerType === 'touch' || (event.target as Element).closest('.fold')) return;
      dragRows(session, rows, event);
    };
    const onClick = (event: MouseEvent): void =>
      isOpen !== undefined && (event.target as Element).closest('.fold')
        ? fold(element, !isOpen)
        : choose(index, event);
    return html`
      <div
        role="treeitem"
        data-row=${index}
        aria-level=${level}
        aria-selected=${selected.has(element)}
        aria-expanded=${isOpen ?? nothing}
        aria-description=${kindOf(element)}
        tabindex=${index === current ? 0 : -1}
        .style=${`padding-left: ${level * 14 - 12}px`}
        @pointerdown=${onDown}
        @click=${onClick}
      >
        <span class="fold">${isOpen === undefined ? nothing : icon(isOpen ? 'down' : 'right')}</span>
        ${icon(typeOf(element))}
        <span class="name">${titleOf(element)}</span>
        ${
          element.hasAttribute('hidden')
            ? html`
                <span role="img" aria-label="hidden">${icon('hide')}</span>
              `
            : nothing
        }
        ${
          faulty.has(element)
            ? html`
                <span class="fault" role="img" aria-label="has a problem">${icon('problems')}</span>
              `
            : nothing
        }
      </div>
    `;
  }

  const more = (count: number, index: number, where: string): unknown =>
    count > 0
      ? html`
          <button class="plain" @click=${() => session.select([rows[index].element])}>
            ${count} more ${where}
          </button>
        `
      : nothing;
  return html`
    ${more(first, first - 1, 'in front')}
    <div class="layers" role="tree" aria-label="Layers" aria-multiselectable="true" @keydown=${onKey}>
      ${repeat(shown, ({ element }) => element, renderRow)}
    </div>
    ${more(rows.length - first - shown.length, first + shown.length, 'behind')}
  `;
}
