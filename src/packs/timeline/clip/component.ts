import {
  Wrapper,
  pixi,
  type ComponentContext,
  type CreateProps,
  type PropDefinitions,
} from '../../../sdk/index.js';
import { needTimeline, timelineAround } from '../around.js';
import { Scope } from '../scope.js';

export const componentType = 'clip';
export const description =
  'A group that shows only for a span of its timeline, with time counted from its start. It needs `scene-player/timeline`.';

export const defaultProps = {
  at: {
    type: 'string',
    description: 'When it starts, as for a tween. If unset, at the end of the clip before it.',
  },
  duration: {
    type: 'duration',
    min: 0,
    description: 'If unset, it is as long as what it holds, and stays unless the next clip follows it.',
  },
} as const satisfies PropDefinitions;

export type ClipProps = CreateProps<typeof defaultProps>;

class ClipWrapper extends Wrapper {
  readonly #context: ComponentContext;

  constructor(props: ClipProps, context: ComponentContext) {
    const object = props.parent.addChild(new pixi.Container());
    super({ name: props.objectName, type: props.type, object, container: object });
    this.#context = context;
    Scope.of(context.element);
    needTimeline(context);
    this.onPropsChange();
  }

  override onPropsChange(): void {
    timelineAround(this.#context)?.changed();
  }
}

export function create(props: ClipProps, context: ComponentContext): Wrapper {
  return new ClipWrapper(props, context);
}
