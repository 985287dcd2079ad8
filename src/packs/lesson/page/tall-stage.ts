import type { ComponentContext } from '../../../sdk/index.js';
import { PHONE } from './sheet.js';

/** In CSS pixels: the least and the most height that a lesson asks for there. */
const [LEAST, MOST] = [440, 640];

const stages = new WeakMap<Element, TallStage>();

/** A wide stage is a strip on a phone. This gives it the height of its box, and a taller box if the page allows. */
export class TallStage {
  readonly #context: ComponentContext;
  #seen = '';
  #widths = '';
  /** The height without this, in scene units. */
  #natural = 0;
  #isBoxFixed = false;

  private constructor(context: ComponentContext) {
    this.#context = context;
  }

  /** A player has one, however many lessons and questions take turns on its stage. */
  static of(context: ComponentContext): TallStage {
    const known = stages.get(context.player);
    if (known && !known.#context.signal.aborted) return known;
    return stages.set(context.player, new TallStage(context)).get(context.player)!;
  }

  /** Where the room that it has added begins, in scene units. */
  get top(): number | undefined {
    return this.#natural && this.#context.stageSize.height > 1.5 * this.#natural ? this.#natural : undefined;
  }

  follow(isWanted: boolean): void {
    const { stageSize, stageView, signal, player } = this.#context;
    const seen = String([
      isWanted,
      player.fit,
      stageSize.width,
      stageView.width,
      stageView.height,
      this.#below,
    ]);
    // Not at once: a frame may be under way, with the size that it began with.
    if (seen !== this.#seen)
      queueMicrotask(() => signal.aborted || this.#fit(isWanted && player.fit === 'contain'));
    this.#seen = seen;
  }

  /** The height of the bars below the stage, such as a timeline's, in CSS pixels. */
  get #below(): number {
    const { player } = this.#context;
    return parseFloat(getComputedStyle(player.shadowRoot!.querySelector('.frame')!).bottom) || 0;
  }

  #fit(isWanted: boolean): void {
    const context = this.#context;
    const give = (height?: number): void =>
      context.setLayer(context.player, 'animated', height ? { height: Math.round(height) } : {});
    const [{ width }, box] = [context.stageSize, context.stageView];
    const widths = String([isWanted, width, box.width, this.#below]);
    if (widths !== this.#widths) {
      this.#widths = widths;
      give();
      this.#natural = context.stageSize.height;
      this.#isBoxFixed = false;
      const { height } = context.stageView;
      if (isWanted && box.width < Math.min(PHONE, 0.7 * width) && height < LEAST) {
        const room = context.player.ownerDocument.defaultView!.innerHeight - 24 - this.#below;
        give((Math.max(LEAST, Math.min(room, MOST)) * width) / box.width);
      }
    }
    const view = context.stageView;
    if (!isWanted || !view.width || !view.height) return;
    this.#isBoxFixed ||= Math.abs((context.stageSize.height * view.width) / width - view.height) > 2;
    const isSmall = Math.min(view.width, (view.height * width) / this.#natural) < PHONE;
    if (this.#isBoxFixed) give(isSmall ? (view.height * width) / view.width : undefined);
  }
}
