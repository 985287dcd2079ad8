import { builtIn, type BehaviorDefinition } from '../entities/definitions.js';
import type { Entity } from '../entities/entity.js';
import { isLink, isNode } from '../entities/lookup.js';
import { bend } from './bend.js';
import { bind, connect } from './connect.js';
import { move } from './move.js';
import { resize } from './resize.js';
import { select } from './select.js';
import { edit, highlight } from './text.js';

const isAny = (entity: Entity): entity is Entity => Boolean(entity);

function behavior<Own extends Entity>(
  name: string,
  needs: string[],
  suits: (entity: Entity) => entity is Own,
  run: (entity: Own) => void,
): BehaviorDefinition {
  const made: BehaviorDefinition = {
    name,
    needs,
    attach: (entity) => void (suits(entity as Entity) && run(entity as Own)),
  };
  builtIn.add(made);
  return made;
}

export const BUILT_IN_BEHAVIORS: readonly BehaviorDefinition[] = [
  behavior('select', [], isAny, select),
  behavior('move', [], isNode, move),
  behavior('resize', ['controls'], isNode, resize),
  behavior('connect', ['controls'], isNode, connect),
  behavior('bend', ['start', 'end'], isLink, bend),
  behavior('highlight', ['text'], isAny, highlight),
  behavior('edit', ['text'], isAny, edit),
  behavior('bind', ['start', 'end'], isLink, bind),
  // The node that is moved does the work: it looks for the nodes that have this.
  behavior('contain', ['container'], isNode, () => undefined),
];
