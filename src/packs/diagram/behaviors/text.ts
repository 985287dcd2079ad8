import { centreOf, isRecord, type Box } from '../../../sdk/index.js';
import { ACCENT } from '../entities/chrome.js';
import type { Entity } from '../entities/entity.js';
import { INK, textOf, type Part } from '../entities/parts.js';
import { distance, matrixBetween } from '../geometry.js';
import { own } from '../values.js';

/** For a text that has no size of its own. */
const FIELD = { width: 140, height: 30 };

/** A text that a resolver only reads cannot be edited. */
const editableParts = ({ parts }: Entity): Part[] =>
  parts.filter(({ type, binding }) => type === 'text' && (!binding || binding.set));

function areaOf({ props }: Part): Box {
  const { x = 0, y = 0, width, height = FIELD.height } = props as Partial<Box>;
  return width === undefined
    ? { ...FIELD, x: x - FIELD.width / 2, y: y - FIELD.height / 2 }
    : { x, y, width, height };
}

function save(entity: Entity, part: Part, text: string): void {
  const { element, editor, kind, props } = entity;
  const [name, before] = [part.name, textOf(part)];
  if (text === before) return;
  const parts = isRecord(props.parts) ? props.parts : {};
  const given = own(parts, name);
  const hasProp = (kind === 'node' ? ['heading', 'text'] : ['label']).includes(name);
  if (part.binding)
    editor.commit('edit', [
      { type: 'text', id: entity.name || null, kind, element, part: name, text, before },
    ]);
  else if (hasProp && (isRecord(given) ? given.text : given) == null) entity.update({ [name]: text }, 'edit');
  else entity.update({ parts: { ...parts, [name]: isRecord(given) ? { ...given, text } : text } }, 'edit');
}

/** Puts a real text field over a part. Enter saves, Shift+Enter breaks the line, Tab goes to the next part. */
function open(entity: Entity, part: Part): void {
  const { context, editor, element } = entity;
  const area = areaOf(part);
  const size = Number(part.props['font-size']);
  const field = element.ownerDocument.createElement('textarea');
  Object.assign(field, {
    value: textOf(part),
    ariaLabel: editor.translate('editText', { name: entity.spokenName }),
    dir: 'auto',
  });
  field.part.add('text-field');
  Object.assign(field.style, {
    position: 'absolute',
    boxSizing: 'border-box',
    width: `${area.width}px`,
    margin: '0',
    padding: '3px 4px',
    border: '0',
    borderRadius: '4px',
    outline: `2px solid ${ACCENT}`,
    overflow: 'hidden',
    resize: 'none',
    transformOrigin: '0 0',
    background: '#fff',
    color: INK,
    fontSize: `${size}px`,
    fontWeight: part.props['font-weight'] ?? '',
    fontFamily: part.props['font-family'] ?? 'system-ui, sans-serif',
    textAlign: part.props.align,
  });

  const place = (): void => {
    field.style.height = '0';
    const height = field.scrollHeight;
    const share = { top: 0, bottom: 1 }[part.props['vertical-align'] as string] ?? 0.5;
    const { a, b, c, d, tx, ty } = matrixBetween(entity.content);
    field.style.height = `${height}px`;
    field.style.transform = `matrix(${[a, b, c, d, tx, ty].join()}) translate(${area.x}px, ${area.y + (area.height - height) * share}px)`;
  };
  const listening = new AbortController();
  const { signal } = listening;
  const undo = [context.addOverlay(field), context.onBeforeDraw(place)];
  const close = (isSaved: boolean): void => {
    listening.abort();
    for (const step of undo) step();
    if (isSaved) save(entity, part, field.value);
  };
  const onKey = (event: KeyboardEvent): void => {
    // The page's shortcuts must not hear typing.
    event.stopPropagation();
    const { key, shiftKey, isComposing } = event;
    if (isComposing || !(key === 'Escape' || key === 'Tab' || (key === 'Enter' && !shiftKey))) return;
    event.preventDefault();
    const index = editableParts(entity).findIndex(({ name }) => name === part.name);
    close(key !== 'Escape');
    if (entity.signal.aborted) return;
    // Brings its parts up to date too.
    element.focus({ preventScroll: true });
    const next = key === 'Tab' ? editableParts(entity)[index + (shiftKey ? -1 : 1)] : undefined;
    if (next) open(entity, next);
  };
  field.addEventListener('keydown', onKey, { signal });
  field.addEventListener('input', place, { signal });
  field.addEventListener('blur', () => close(true), { signal });
  entity.signal.addEventListener('abort', () => close(false), { signal });
  place();
  field.focus({ preventScroll: true });
  field.select();
}

function preferFilled(entity: Entity): Part[] {
  const parts = editableParts(entity);
  return parts.length === 2 && parts.some(textOf) ? parts.filter(textOf) : parts;
}

/** Opens a field on one of its texts, by default the first. Says whether it could. */
export function editText(entity: Entity, part: Part | undefined = preferFilled(entity)[0]): boolean {
  const { settings, isBusy } = entity.editor;
  if (!part || settings.readonly || isBusy || !entity.behaviors.includes('edit')) return false;
  open(entity, part);
  return true;
}

/** A double click edits the nearest text, and F2 the first. */
export function edit(entity: Entity): void {
  const start = (event: Event, part?: Part): void => {
    if (event.sceneObject === entity.element && !event.defaultPrevented && editText(entity, part))
      event.preventDefault();
  };
  entity.on('dblclick', (event) => {
    const point = entity.context.toLocal(event);
    const gap = (part: Part): number => distance(centreOf(areaOf(part)), point);
    start(event, preferFilled(entity).sort((a, b) => gap(a) - gap(b))[0]);
  });
  entity.on('keydown', (event) => event.key === 'F2' && start(event));
}

export function highlight(entity: Entity): void {
  for (const type of ['pointerenter', 'pointerleave'] as const) {
    entity.on(type, () => {
      entity.isHighlighted = type === 'pointerenter';
      entity.showParts();
    });
  }
}
