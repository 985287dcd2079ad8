import { Wrapper, pixi, transformBox, type Box, type ComponentContext } from '../../../sdk/index.js';
import { TIME } from '../../../sdk/internal.js';
import { needTimeline, timelineAround } from '../around.js';
import { conceal } from '../timeline.js';
import type { CueProps } from './component.js';
import { Cue, cues } from './cue.js';

export class CueWrapper extends Wrapper {
  readonly #cue: Cue;
  /** Dims the timeline behind a question. */
  readonly #shade: InstanceType<typeof pixi.Sprite>;

  constructor(props: CueProps, context: ComponentContext) {
    const shade = new pixi.Sprite({
      texture: pixi.Texture.WHITE,
      tint: 0x11132b,
      alpha: 0.6,
      eventMode: 'none',
      visible: false,
    });
    const container = new pixi.Container();
    const object = props.parent.addChild(new pixi.Container({ children: [shade, container] }));
    super({ name: props.objectName, type: props.type, object, container });
    const cue = (this.#cue = new Cue(context));
    this.#shade = shade;
    // What it holds is there while the timeline stands, and so goes by the clock.
    Object.assign(context.element, { [TIME]: undefined });
    cues.set(cue.node, cue);
    needTimeline(context);
    context.onLayout(() => this.#dim());
    this.onPropsChange();
  }

  /** What it holds comes and goes, and must not make room for itself in a layout. */
  override get box(): Box {
    return { x: 0, y: 0, width: 0, height: 0 };
  }

  override onPropsChange(): void {
    timelineAround(this.#cue.context)?.changed();
  }

  override onDestroy(): void {
    const { node, context } = this.#cue;
    cues.delete(node);
    conceal(node, false);
    timelineAround(context)?.changed();
  }

  #dim(): void {
    const cue = this.#cue;
    const timeline =
      this.object.visible && cue.questions.length ? timelineAround(cue.context)?.node.wrapper : undefined;
    this.#shade.visible = timeline !== undefined;
    if (!timeline) return;
    const [own, its] = [this, timeline].map(({ object }) =>
      object.getGlobalTransform(new pixi.Matrix(), false),
    );
    Object.assign(this.#shade, transformBox(timeline.box, own.invert().append(its)));
  }
}
