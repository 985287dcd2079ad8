// While an object is dragged or glides, its position is on the top layer. Its home stays beneath.
import type { Prop } from '../../engine/props/definitions.js';
import type { SceneNode } from '../../engine/scene/node.js';
import { playTween, stopTweens, tweensOf } from '../../engine/time/tween.js';
import type { Point } from '../../engine/values/numbers.js';

const AXES = ['x', 'y'] as const;

const axesOf = ({ component }: SceneNode): Prop[] => AXES.map((axis) => component.props.get(axis)!);
const positionOf = ({ values }: SceneNode): Point => ({ x: values.x as number, y: values.y as number });

/** Lets `change` alter where an object rests, and glides it there from where it shows. */
function glide(node: SceneNode, change: () => void): void {
  const from = positionOf(node);
  stopGlide(node);
  change();
  for (const prop of axesOf(node)) node.clear(prop, 'held');
  // A layout may take it back, or let it go.
  node.scene?.changed(node);
  node.scene?.layOut();
  const [to, duration] = [positionOf(node), node.values.dropDuration as number];
  const isThere = to.x === from.x && to.y === from.y;
  if (isThere || !duration || !node.wrapper || !node.isAttached || node.scene!.clock.paused) return;
  const tracks = AXES.map((prop) => ({ prop, from: from[prop], to: to[prop] }));
  void playTween(
    node,
    { tracks, duration, delay: 0, easing: 'ease-out', repeat: 0, yoyo: false },
    undefined,
    'held',
  );
}

function stopGlide(node: SceneNode): void {
  for (const tween of tweensOf(node)) if (tween.layer === 'held') tween.stop(false);
}

export const glideTo = (node: SceneNode, { x, y }: Point): void =>
  glide(node, () => axesOf(node).forEach((prop, i) => node.assign(prop, i ? y : x, 'live')));

/** The position of an object during one drag. */
export class HeldPosition {
  /** Where it showed when it was picked up. */
  readonly start: Point;
  readonly #node: SceneNode;
  /** What its live layer held then. A script may write there during the drag. */
  #home: unknown[] = [];

  constructor(node: SceneNode) {
    this.#node = node;
    this.start = positionOf(node);
  }

  /** An object that is caught on its way keeps the end of that way as its home. */
  pickUp(): void {
    const node = this.#node;
    const shown = positionOf(node);
    stopGlide(node);
    const ends = AXES.map((axis) =>
      tweensOf(node)
        .find(({ props }) => props.has(axis))
        ?.endOf(axis),
    );
    stopTweens(node, AXES);
    this.#home = axesOf(node).map((prop, i) => ends[i] ?? node.entryAt(prop, 'live'));
    this.moveTo(shown);
    this.#restoreHome();
  }

  moveTo(position: Point): void {
    axesOf(this.#node).forEach((prop, i) => this.#node.assign(prop, position[AXES[i]], 'held'));
  }

  goHome(): void {
    glide(this.#node, () => this.#restoreHome());
  }

  /** It rests where it is, unless a layout has a place for it. */
  putDown(): void {
    const node = this.#node;
    glide(node, () => axesOf(node).forEach((prop) => node.commit(prop, 'held')));
  }

  #restoreHome(): void {
    axesOf(this.#node).forEach((prop, i) => this.#node.setEntry(prop, 'live', this.#home[i]));
  }
}
