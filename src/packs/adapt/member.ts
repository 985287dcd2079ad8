import { Wrapper, pixi, type ComponentContext } from '../../sdk/index.js';
import { Adapter } from './adapter.js';

/** A variant, a set or strings. It only tells the adapter of its player that it is there. */
export class MemberWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #adapter: Adapter;

  constructor({ objectName, type }: { objectName: string; type: string }, context: ComponentContext) {
    super({ name: objectName, type, object: new pixi.Container({ visible: false }) });
    this.#context = context;
    this.#adapter = Adapter.of(context.player);
    this.#adapter.add(context);
  }

  override onPropsChange(): void {
    this.#adapter.updateSoon();
  }

  override onDestroy(): void {
    this.#adapter.remove(this.#context);
  }
}
