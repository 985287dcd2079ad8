import '../../src/timeline.js';
import { mount } from './index.js';

export const BALL = '<scene-rect id="ball" width="20" height="20" fill="red"></scene-rect>';

export const tween = (attributes, target = 'ball') =>
  `<scene-tween target="${target}" ${attributes}></scene-tween>`;

/** A paused player with one timeline. */
export async function mountTimeline(inside, attributes = '', ofPlayer = 'paused') {
  const player = await mount(
    `<scene-timeline id="t" ${attributes}>${inside}</scene-timeline>`,
    `${ofPlayer} muted seed="1"`,
  );
  return { player, timeline: player.firstElementChild, ball: player.querySelector('#ball') };
}

/** What `read` gives at each of these times. */
export function sample(timeline, times, read) {
  return times.map((time) => {
    timeline.currentTime = time;
    return read();
  });
}
