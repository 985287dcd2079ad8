import { PICTURE, expectEqual, median, microtasks, profiled, scatterX, scatterY } from './tools.js';

const SEEKS = 40;
const shareOf = (index, step) => (index * step) % 1;

/** One track for each picture, all within ten seconds. */
const crowd = (count) =>
  Array.from({ length: count }, (_, i) => ({
    object: i,
    at: Math.round(5000 * shareOf(i, 0.618)),
    duration: 1000 + Math.round(4000 * shareOf(i, 0.414)),
    to: scatterX(i, 500),
  }));

/** Fifty pictures, each with one track after another for ten minutes. */
const longFilm = (count) =>
  Array.from({ length: count }, (_, i) => {
    const duration = 600_000 / Math.ceil(count / 50);
    return { object: i % 50, at: Math.floor(i / 50) * duration, duration, to: scatterX(i, 500) };
  });

async function openKit(tracks, objects) {
  await import('/timeline.js');
  const images = Array.from(
    { length: objects },
    (_, i) => `<scene-image id="i${i}" src="${PICTURE}" y="${scatterY(i)}"></scene-image>`,
  );
  const tweens = tracks.map(
    ({ object, at, duration, to }) =>
      `<scene-tween target="i${object}" at="${at}" duration="${duration}" to="x: ${to}"></scene-tween>`,
  );
  document.body.innerHTML = `<scene-player width="64" height="64" paused><scene-timeline>${images.join('')}${tweens.join('')}</scene-timeline></scene-player>`;
  const [player, timeline] = document.querySelectorAll('scene-player, scene-timeline');
  await player.ready;
  const { object } = timeline.firstChild[Symbol.for('scene-player:node')].wrapper;
  return {
    seek: (time) => (timeline.currentTime = time),
    drawn: () => player.app.render(),
    firstX: () => object.x,
  };
}

export async function measure({ subject, count, around }) {
  const tracks = around === undefined ? crowd(count) : longFilm(count);
  const open = subject === 'kit' ? openKit : (await import('/subjects/gsap.js')).open;
  const { seek, drawn, firstX } = await open(tracks, around === undefined ? count : 50);
  seek(tracks[0].duration / 2);
  expectEqual('The first picture, half way', firstX(), tracks[0].to / 2);
  const [scripts, wholes] = [[], []];
  await profiled('seek', async () => {
    // The first half warms the compiler up, and lets GSAP read each track's start.
    for (let i = -SEEKS; i < SEEKS; i++) {
      const share = shareOf(i + SEEKS + 1, 0.618);
      const began = performance.now();
      seek(around === undefined ? share * 10_000 : around - 1000 * share);
      await microtasks();
      const sought = performance.now();
      drawn();
      if (i >= 0) scripts.push(sought - began);
      if (i >= 0) wholes.push(performance.now() - began);
      await new Promise(requestAnimationFrame);
    }
  });
  return { script: median(scripts), whole: median(wholes) };
}
