import { Wrapper, type Box, type SceneObjectElement } from '../../../sdk/index.js';
import type { Entity } from './entity.js';

/** A symbol, so that it does not become a member of the tag. */
export const ENTITY = Symbol('entity');

export abstract class EntityWrapper<Own extends Entity> extends Wrapper {
  protected readonly [ENTITY]: Own;

  constructor(entity: Own) {
    super({
      name: entity.props.objectName,
      type: entity.props.type,
      object: entity.object,
      container: entity.content,
    });
    this[ENTITY] = entity;
    entity.render();
  }

  override get box(): Box {
    return this[ENTITY].box;
  }

  get cursor(): string | undefined {
    return this[ENTITY].cursor;
  }

  /** The element of a part that is a component or a text, or `null`. */
  getPart(name: string): SceneObjectElement | null {
    return this[ENTITY].getPart(name);
  }

  /** Runs its resolvers again, after its `data` has been changed in place. */
  refresh(): void {
    this[ENTITY].render();
  }

  override onPropsChange(props: Own['props']): void {
    this[ENTITY].render(props);
  }

  override onDestroy(): void {
    this[ENTITY].destroy();
  }
}
