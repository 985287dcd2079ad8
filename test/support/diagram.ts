import { expect, mount, record } from './index.js';
import '../../src/diagram.js';

/** A 600 by 400 player with a viewport that fills it. `$` finds an object by name. */
export async function mountDiagram(objects, attributes = '') {
  const player = await mount(
    `<scene-viewport ${attributes}>${objects}</scene-viewport>`,
    'width="600" height="400" paused',
  );
  return {
    player,
    viewport: player.firstElementChild,
    $: (name) => player.getObject(name),
    changes: record(player, 'scene-change'),
  };
}

export const node = (id, x, y, more = '') =>
  `<scene-node id="${id}" x="${x}" y="${y}" ${more} width="100" height="60"></scene-node>`;
export const link = (from, to, more = '') =>
  `<scene-link id="${from}${to}" from="${from}" to="${to}" ${more}></scene-link>`;

export const expectPoints = (element, points) =>
  expect(element.getPoints().map(({ x, y }) => [x, y].map((value) => Math.round(value) + 0))).to.deep.equal(
    points,
  );
export const expectAt = (element, x, y) => expect([element.x, element.y]).to.deep.equal([x, y]);
export const reasonsOf = (changes) => changes.map(({ detail }) => detail.reason);
