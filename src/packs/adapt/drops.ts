import { centreOf, type ScenePlayerElement } from '../../sdk/index.js';

/** Notes where each dropped object lies in its zone. Returns a function that puts it there again, once the zone has moved. */
export function holdDrops(player: ScenePlayerElement): () => void {
  const held = Object.entries(player.getState().drops).flatMap((names) => {
    const [object, zone] = names.map((name) => player.getObject(name));
    if (!object || !zone) return [];
    const [{ x, y }, area] = [centreOf(object.getBounds()), zone.getBounds()];
    return { object, zone, across: (x - area.x) / area.width, down: (y - area.y) / area.height };
  });
  return () => {
    for (const { object, zone, across, down } of held) {
      const [area, from, { x, y }] = [zone.getBounds(), centreOf(object.getBounds()), object.getPosition()];
      const [dx, dy] = [area.x + across * area.width - from.x, area.y + down * area.height - from.y];
      // A trial step tells how its parents turn and scale it.
      object.setPosition(x + 1, y);
      const to = centreOf(object.getBounds());
      const [a, b] = [to.x - from.x, to.y - from.y];
      const size = a * a + b * b;
      object.setPosition(x + ((a * dx + b * dy) / size || 0), y + ((a * dy - b * dx) / size || 0));
    }
  };
}
