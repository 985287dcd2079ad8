// While a few objects of a crowded scene are dragged, the rest are drawn as two pictures: those behind, and those in front.
import type { Container } from 'pixi.js';
import { pixi, type ScenePlayerElement } from '../../sdk/index.js';
import { clearBackground, wrapperOf } from './objects.js';

/** Fewer tags than this are as quick to draw as the pictures. */
const CROWD = 200;

/** What is drawn before the first moving object, from there to the last, and after that. */
function divide(stage: Container, moving: Set<Container>): [Container[], Container[], Container[]] {
  const around = new Set<Container>();
  for (const object of moving)
    for (let parent = object.parent; parent; parent = parent.parent) around.add(parent);
  // What draws something of its own stays whole.
  const partsOf = (parent: Container): Container[] =>
    parent.children.flatMap((child) =>
      child === parent.mask || !child.renderable
        ? []
        : around.has(child) && child.constructor === pixi.Container
          ? partsOf(child)
          : child,
    );
  const parts = partsOf(stage);
  const moves = (part: Container): boolean => moving.has(part) || around.has(part);
  const [first, last] = [parts.findIndex(moves), parts.findLastIndex(moves)];
  return [parts.slice(0, first), parts.slice(first, last + 1), parts.slice(last + 1)];
}

function setDrawn(parts: Container[], isDrawn: boolean): void {
  for (const part of parts) part.renderable = isDrawn;
}

/** A copy of what the player's canvas shows now, placed to cover it. */
function copyOf(player: ScenePlayerElement): HTMLCanvasElement {
  player.invalidate();
  player.app.render();
  const { canvas } = player.app;
  const copy = Object.assign(document.createElement('canvas'), {
    width: canvas.width,
    height: canvas.height,
  });
  copy.getContext('2d')!.drawImage(canvas, 0, 0);
  const [own, whole] = [canvas, player].map((node) => node.getBoundingClientRect());
  const [left, width] = [own.x - whole.x, own.width].map((length) => `${(100 * length) / whole.width}%`);
  const [top, height] = [own.y - whole.y, own.height].map((length) => `${(100 * length) / whole.height}%`);
  Object.assign(copy.style, { position: 'absolute', left, top, width, height });
  return copy;
}

/** Gives a function that ends it. */
export function freezeAround(player: ScenePlayerElement, elements: Element[]): () => void {
  if (!elements.length || player.getElementsByTagName('*').length < CROWD) return () => undefined;
  // A diagram's links follow its nodes.
  const moving = new Set(
    elements.map((element) => wrapperOf(element.closest('scene-viewport') ?? element)!.object),
  );
  const [behind, between, inFront] = divide(player.app.stage, moving);
  setDrawn([...between, ...inFront], false);
  const back = copyOf(player);
  const restoreBackground = clearBackground(player);
  setDrawn(behind, false);
  setDrawn(inFront, true);
  const front = inFront.length ? [copyOf(player)] : [];
  setDrawn(inFront, false);
  setDrawn(between, true);
  player.before(back);
  player.after(...front);
  player.invalidate();
  return () => {
    setDrawn([...behind, ...inFront], true);
    restoreBackground();
    player.invalidate();
    for (const picture of [back, ...front]) picture.remove();
  };
}
