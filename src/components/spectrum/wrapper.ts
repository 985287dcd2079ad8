import { Container } from 'pixi.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { onDemand } from '../../engine/assets/on-demand.js';
import type { Box } from '../../engine/values/numbers.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import type { SpectrumProps } from './component.js';
import * as displayModule from './display.js';

const display = onDemand(displayModule);

/** Frequencies are in Hz, and levels go from 0 to 1. */
export interface SpectrumBand {
  /** The middle of the band. */
  frequency: number;
  from: number;
  to: number;
  level: number;
  /** The held peak. Without `peak-hold`, the level. */
  peak: number;
}

export class SpectrumWrapper extends Wrapper {
  #props: SpectrumProps;
  #display: displayModule.SpectrumDisplay | undefined;

  constructor(props: SpectrumProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Container()) });
    this.#props = props;
    display.use(context, ({ SpectrumDisplay }) => {
      this.#display = new SpectrumDisplay(this.object, context);
      this.onPropsChange(this.#props);
    });
  }

  override get box(): Box {
    return { x: 0, y: 0, width: this.#props.width, height: this.#props.height };
  }

  /** Each band, lowest first, as `{frequency, from, to, level, peak}`: in Hz, and from 0 to 1. */
  getBands(): SpectrumBand[] {
    return this.#display?.getBands() ?? [];
  }

  override onPropsChange(props: SpectrumProps): void {
    this.#props = props;
    this.#display?.configure(props);
  }
}
