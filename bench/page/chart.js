import { expectEqual, profiled, readPixel } from './tools.js';

const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function openKit(folder) {
  await import(`${folder}/scene-player.js`);
  await import(`${folder}/diagram.js`);
  document.body.innerHTML = '<scene-player width="1200" height="700"></scene-player>';
  const player = document.body.firstElementChild;
  await player.ready;
  return async (nodes, isFar) => {
    const tags = [
      ...nodes.map(
        ({ id, x, y, heading }) =>
          `<scene-node id="${id}" x="${x}" y="${y}" heading="${heading}" controls></scene-node>`,
      ),
      ...nodes.map(({ id, next }) => `<scene-link from="${id}" to="${next}" route="elbow"></scene-link>`),
    ];
    player.innerHTML = `<scene-viewport editable ${isFar ? 'auto-fit' : ''}>${tags.join('')}</scene-viewport>`;
    await player.settled();
    readPixel(player.app.renderer.gl);
    return () => player.querySelector('scene-link').getPoints().length > 1;
  };
}

export async function measure({ subject, count, view }) {
  const nodes = Array.from({ length: count }, (_, i) => ({
    ...{ id: `n${i}`, next: `n${(i + 1) % count}`, heading: `Step ${i}` },
    ...{ x: (i % 50) * 220, y: Math.floor(i / 50) * 120 },
  }));
  const show =
    subject === 'react-flow'
      ? (await import('/subjects/react-flow.js')).show
      : await openKit(subject === 'kit' ? '' : '/released');
  return profiled('show', async () => {
    const start = performance.now();
    const hasLinks = await show(nodes, view === 'far');
    await painted();
    const time = performance.now() - start;
    expectEqual('Whether its links are there', hasLinks(), true);
    return { show: time };
  });
}
