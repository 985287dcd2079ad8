import '/scene-player.js';

/** As real activities are: many objects, each with an action, and a few of them in motion. */
function crowd(count) {
  const names = Array.from({ length: count }, (_, i) => `card-${i}`);
  const byName = (valueOf) => Object.fromEntries(names.map((name, i) => [name, valueOf(name, i)]));
  const click = (id) => ({ click: { on: 'click', type: 'action', id } });
  return {
    format: 'scene-player/1',
    objects: byName((name, i) => ({ type: 'rectangle', x: i, width: 20, height: 20, actions: click(name) })),
    'scene-objects': [names],
    actions: {
      ...byName((name) => ({ type: 'transition', 'transition-id': name, to: { y: 100, duration: 5 } })),
      start: { type: 'parallel', data: names.slice(0, 10).map((id) => ({ type: 'action', id })) },
    },
    triggers: { start: { on: 'start', action: 'start' } },
  };
}

async function play(template) {
  document.body.innerHTML = '<scene-player paused autostart muted></scene-player>';
  const player = document.body.firstChild;
  await player.ready;
  const began = performance.now();
  await player.load(template);
  const load = performance.now() - began;
  await player.advance(1000);
  const asked = performance.now();
  const state = player.getState();
  return { load, save: performance.now() - asked, size: JSON.stringify(state).length };
}

export async function measure({ story, count }) {
  const source = () => (story ? `/assets/activities/${story}.json` : crowd(count));
  await play(source());
  return play(source());
}
