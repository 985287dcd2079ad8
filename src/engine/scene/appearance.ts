import type { Container } from 'pixi.js';
import type { ComponentContext } from './context.js';
import { Effects } from '../filters/effects.js';
import type { FilterEntry } from '../filters/read.js';
import { onDemand } from '../assets/on-demand.js';
import * as fadeModule from '../render/fade.js';
import type { Fade } from '../render/fade.js';
import type { Scene } from './scene.js';
import type { Point } from '../values/numbers.js';
import { nodeOf } from './node-of.js';
import { type Wrapper } from './wrapper.js';

/** The common props that decide how an object looks, position aside. */
interface Look {
  scale: Point;
  rotation: number;
  opacity: number;
  visible: boolean;
  origin: Point | undefined;
  filters: readonly FilterEntry[];
}

export const LOOK_PROPS: ReadonlySet<string> = new Set([
  'scale',
  'rotation',
  'opacity',
  'visible',
  'origin',
  'filters',
]);

const fading = onDemand(fadeModule);

const copy = ({ x, y }: Point): Point => ({ x, y });
const UNSCALED: Point = { x: 1, y: 1 };

/** Whether an object needs no `Appearance`. Most do not, and are lighter without. */
export function hasPlainLook(values: object): boolean {
  const { scale, rotation, opacity, visible, origin, filters } = values as Look;
  return (
    scale.x === 1 && scale.y === 1 && !rotation && opacity === 1 && visible && !origin && !filters.length
  );
}

/** Keeps a display object's scale, rotation, opacity, origin and filters in step with its props. */
export class Appearance {
  readonly #wrapper: Wrapper;
  readonly #object: Container;
  readonly #look: Look;
  readonly #scene: Scene;
  readonly #context: ComponentContext;
  /** What `create` gave the object, as `sprite.width = 80` does. Props build on it. */
  readonly #ownScale: Point;
  readonly #ownPivot: Point;
  #effects: Effects | undefined;
  #fade: Fade | undefined;
  #stopFading: (() => void) | undefined;
  #followsBox = false;
  #stopLayout: (() => void) | undefined;

  constructor(
    wrapper: Wrapper,
    values: object,
    scene: Scene,
    context: ComponentContext,
    componentAppliesScale: boolean,
  ) {
    this.#wrapper = wrapper;
    this.#object = wrapper.object;
    this.#look = values as Look;
    this.#scene = scene;
    this.#context = context;
    this.#ownScale = componentAppliesScale ? UNSCALED : copy(wrapper.object.scale);
    this.#ownPivot = copy(wrapper.object.pivot);
  }

  applyAll(): void {
    const { rotation, opacity, visible, filters } = this.#look;
    this.apply('scale');
    if (rotation) this.apply('rotation');
    if (opacity !== 1) this.apply('opacity');
    if (!visible) this.apply('visible');
    this.apply(filters.length ? 'filters' : 'origin');
  }

  apply(name: string): void {
    const look = this.#look;
    const object = this.#object;
    if (name === 'scale') {
      const pulse = this.#effects?.scale ?? 1;
      object.scale.set(look.scale.x * this.#ownScale.x * pulse, look.scale.y * this.#ownScale.y * pulse);
    } else if (name === 'rotation') object.angle = look.rotation;
    else if (name === 'opacity') this.#applyOpacity();
    else if (name === 'visible') object.visible = look.visible;
    else {
      if (name === 'filters') this.#applyFilters();
      this.#followBox();
    }
  }

  /** Puts the pivot where `origin` says. To be called whenever the box may have changed. */
  placePivot(): void {
    if (!this.#followsBox) return;
    const { origin } = this.#look;
    const box = this.#wrapper.box;
    let x = origin ? box.x + origin.x * box.width : this.#ownPivot.x;
    let y = origin ? box.y + origin.y * box.height : this.#ownPivot.y;
    // A pulsation swells about the centre, wherever the origin is.
    const drift = 1 - 1 / (this.#effects?.scale ?? 1);
    x += (box.x + box.width / 2 - x) * drift;
    y += (box.y + box.height / 2 - y) * drift;
    this.#object.pivot.set(x, y);
  }

  destroy(): void {
    this.#effects?.destroy();
    this.#fade?.remove();
    this.#stopFading?.();
    this.#stopLayout?.();
  }

  #applyOpacity(): void {
    const alphaOf = (): number => this.#look.opacity * (this.#effects?.alpha ?? 1);
    this.#object.alpha = alphaOf();
    if (!this.#wrapper.container) return;
    if (alphaOf() < 1) {
      // Before each frame, because its children come and go without telling it.
      if (!this.#stopFading) fading.use(this.#context, ({ Fade }) => (this.#fade ??= new Fade(this.#object)));
      this.#stopFading ??= this.#scene.onBeforeDraw(() => this.#fade?.show(alphaOf()));
    } else {
      this.#fade?.remove();
      this.#stopFading?.();
      this.#stopFading = undefined;
    }
  }

  #applyFilters(): void {
    this.#effects ??= new Effects(this.#object, this.#scene.clock, this.#context, () => {
      this.apply('scale');
      this.apply('opacity');
      this.placePivot();
      this.#scene.changed();
    });
    this.#effects.apply(this.#look.filters);
  }

  #followBox(): void {
    const { origin, filters } = this.#look;
    this.#followsBox = Boolean(origin) || filters.some(({ name }) => name === 'pulsation');
    this.#stopLayout?.();
    this.#stopLayout = undefined;
    if (!this.#followsBox) return void this.#object.pivot.copyFrom(this.#ownPivot);
    this.placePivot();
    // A container's box changes with its children, which do not tell it.
    if (this.#wrapper.container)
      this.#stopLayout = this.#scene.onLayout(nodeOf(this.#object)!, () => this.placePivot());
  }
}
