import type { Container } from 'pixi.js';
import type { LinkEntity } from '../link/entity.js';
import type { NodeEntity } from '../node/entity.js';
import type { Entity } from './entity.js';

/** Each entity that has a player, by its element and by its display object. */
export const entities = new WeakMap<object, Entity>();

export const isNode = (entity: Entity | undefined): entity is NodeEntity => entity?.kind === 'node';
export const isLink = (entity: Entity | undefined): entity is LinkEntity => entity?.kind === 'link';

/** The innermost node or link that an event has come through. */
export function entityAt(event: Event): Entity | undefined {
  for (const target of event.composedPath()) if (entities.has(target)) return entities.get(target);
  return undefined;
}

/** The entities within a display object, in paint order. `isApart` says what not to look into. */
export function entitiesIn(
  parent: Container,
  isApart: (object: Container) => boolean,
  found: Entity[] = [],
): Entity[] {
  for (const child of parent.children) {
    const entity = entities.get(child);
    if (entity) found.push(entity);
    if (!isApart(child)) entitiesIn(entity?.content ?? child, isApart, found);
  }
  return found;
}
