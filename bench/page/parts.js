import { expectEqual, median, microtasks, profiled, readPixel } from './tools.js';

const FRAMES = 400;

const svgOf = (width, height, inside) =>
  URL.createObjectURL(
    new Blob(
      [`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${inside}</svg>`],
      {
        type: 'image/svg+xml',
      },
    ),
  );
const dot = (i, x, y) =>
  `<circle id="p${i}" cx="${x + 20}" cy="${y + 20}" r="20" fill="hsl(${7 * i} 80% 50%)"/>`;

/** The same dots in the same places: as the parts of one file, or each as a picture of its own. */
export async function measure({ count, kind }) {
  await import('/svg.js');
  const places = Array.from({ length: count }, (_, i) => [(i % 13) * 45, (Math.floor(i / 13) * 45) % 320]);
  const inside =
    kind === 'parts'
      ? `<scene-svg src="${svgOf(640, 360, places.map((place, i) => dot(i, ...place)).join(''))}">
          ${places.map((_, i) => `<scene-part name="p${i}"></scene-part>`).join('')}</scene-svg>`
      : places
          .map(
            ([x, y], i) =>
              `<scene-image src="${svgOf(40, 40, dot(i, 0, 0))}" x="${x}" y="${y}"></scene-image>`,
          )
          .join('');
  document.body.innerHTML = `<scene-player width="640" height="360" style="width: 640px" paused>${inside}</scene-player>`;
  const player = document.body.firstElementChild;
  await player.ready;
  await player.settled();
  const objects = [...player.querySelectorAll('scene-part, scene-image')].map((object) => [
    object,
    object.getPosition(),
  ]);
  const [script, whole] = [[], []];
  await profiled('frame', async () => {
    for (let frame = 1; frame <= FRAMES; frame++) {
      const start = performance.now();
      for (const [object, { x, y }] of objects) object.setPosition({ x: x + (frame % 30), y });
      await microtasks();
      player.app.render();
      script.push(performance.now() - start);
      readPixel(player.app.renderer.gl);
      whole.push(performance.now() - start);
    }
  });
  expectEqual('The first x', Math.round(objects[0][0].getBounds().x), FRAMES % 30);
  return { script: median(script), whole: median(whole) };
}
