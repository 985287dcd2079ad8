// Choosing the node that a link is to end at, by pointer or by keyboard.
import { boxContains, centreOf, isShown, transformBox, type Point } from '../../../sdk/index.js';
import type { Entity } from '../entities/entity.js';
import { distance, grow, matrixBetween, transform } from '../geometry.js';
import { endOf, freeEnd, portOf, portsOf, type End } from '../link/ends.js';
import type { NodeEntity } from '../node/entity.js';
import { startGesture, trackPointer } from './gesture.js';
import { letterOf } from './keys.js';

export interface Target {
  node?: NodeEntity;
  port?: string;
  /** In the units of the entity that is choosing. */
  end: End;
}

export interface Choice {
  /** A node that cannot be chosen. */
  except: Entity | undefined;
  /** Shows where the link would end. It is called with nothing when the gesture is over. */
  show(end?: End): void;
  take(target: Target): void;
}

/** How near a port the pointer must be, in CSS pixels. */
const PORT_REACH = 12;

/** Shows which node a gesture is about to choose. Either may have been removed meanwhile. */
export function moveTargetMark(from: NodeEntity | undefined, to: NodeEntity | undefined): void {
  for (const node of from === to ? [] : [from, to]) {
    if (!node || node.signal.aborted) continue;
    node.isTarget = node === to;
    node.showChrome();
  }
}

/** Starts to choose. `event` is the press on a handle, or the key. */
export function chooseTarget(entity: Entity, event: PointerEvent | KeyboardEvent, choice: Choice): void {
  const { editor, object } = entity;
  const candidates = editor
    .nodes()
    .filter((node) => node !== choice.except && node.behaviors.includes('connect') && isShown(node.object))
    .map((node) => ({ node, box: transformBox(node.box, matrixBetween(node.object, object)) }));
  const targetAt = (node: NodeEntity, port?: string): Target => ({
    node,
    port,
    end: endOf(node, port, object),
  });
  let chosen: Target | undefined;

  function aim(target: Target | undefined): void {
    moveTargetMark(chosen?.node, target?.node);
    chosen = target;
    if (!entity.signal.aborted) choice.show(target?.end);
  }

  function end(isCancelled: boolean): void {
    const target = chosen;
    aim(undefined);
    if (isCancelled || target?.node?.signal.aborted) editor.say('notConnected');
    else if (target) choice.take(target);
  }

  function under(point: Point): Target {
    const reach = PORT_REACH * entity.chrome.pixel;
    for (const { node } of candidates.filter(({ box }) => boxContains(grow(box, reach), point)).reverse()) {
      if (node.signal.aborted) continue;
      const matrix = matrixBetween(node.object, object);
      const port = Object.keys(portsOf(node)).find(
        (name) => distance(transform(matrix, portOf(node, name)!), point) < reach,
      );
      if (port || node.covers(matrix.applyInverse(point))) return targetAt(node, port);
    }
    return { end: freeEnd(point) };
  }

  if (event.type !== 'keydown')
    return trackPointer(
      entity,
      event as PointerEvent,
      (move) => aim(under(entity.context.toLocal(move))),
      end,
    );

  event.preventDefault();
  if (!candidates.length) return editor.say('noTarget');
  const here = centreOf(entity.box);
  candidates.sort((a, b) => distance(here, centreOf(a.box)) - distance(here, centreOf(b.box)));
  let index = 0;
  const nextPort = (): string | undefined => {
    const ports = Object.keys(portsOf(candidates[index].node));
    return ports[ports.indexOf(chosen?.port ?? '') + 1];
  };
  const visit = (by: number, port?: string): void => {
    index = (index + by + candidates.length) % candidates.length;
    const { node } = candidates[index];
    if (node.signal.aborted) return finish(true);
    aim(targetAt(node, port));
    editor.say('choosing', { name: port ? `${node.spokenName}, ${port}` : node.spokenName });
    editor.reveal(node);
  };
  const onKey = (press: KeyboardEvent): void => {
    const { key, shiftKey } = press;
    if (key === 'Enter' || key === ' ') finish(false);
    else if (letterOf(press) === 'p') visit(0, nextPort());
    else if (/Tab$/.test(key)) visit(shiftKey ? -1 : 1);
    else if (key.startsWith('Arrow')) visit(/Left|Up/.test(key) ? -1 : 1);
    else return;
    press.preventDefault();
    press.stopImmediatePropagation();
  };
  const { signal, finish } = startGesture(entity, end);
  entity.element.addEventListener('keydown', onKey, { signal, capture: true });
  entity.element.addEventListener('blur', () => finish(true), { signal });
  visit(0);
}
