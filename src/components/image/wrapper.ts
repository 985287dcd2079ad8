import { Matrix, Rectangle, Texture } from 'pixi.js';
import { onDemand } from '../../engine/assets/on-demand.js';
import { QuadSprite } from '../../engine/render/quad-sprite.js';
import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { intersectBoxes } from '../../engine/values/boxes.js';
import type { Box } from '../../engine/values/numbers.js';
import { ARRANGE, CONTEXT, ENLARGEMENT, LOAD, PICTURE, PictureWrapper } from '../common/picture-wrapper.js';
import { RoundedBox } from '../common/rounded-box.js';
import { shapes } from '../common/shape-on-demand.js';
import type { ImageProps } from './component.js';
import * as framesModule from './frames.js';
import type { Frames } from './frames.js';
import { layOutImage, type ImageLayout } from './layout.js';

const animating = onDemand(framesModule);

const NO_PICTURE = { width: 0, height: 0 };
/** Fainter pixels than this let the pointer through. */
const SOLID_ENOUGH = 0.1;

/** The part of a texture that shows when it lies at `whole` and is cut to `part`. */
function crop({ source }: Texture, whole: Box, part: Box): Texture {
  const [across, down] = [source.width / whole.width, source.height / whole.height];
  const frame = new Rectangle(
    (part.x - whole.x) * across,
    (part.y - whole.y) * down,
    part.width * across,
    part.height * down,
  );
  const cropped = new Texture({ source, frame });
  // It needs no updates, and thousands of listeners on one source are slow to remove.
  // oxlint-disable-next-line typescript/unbound-method
  source.off('resize', cropped.update, cropped);
  return cropped;
}

/** The rounded outline as a polygon, flattened where it reaches past the picture. */
function outlineWithin(outline: RoundedBox, { x, y, width, height }: Box): number[] {
  return outline
    .points()
    .map((value, i) =>
      i % 2 ? Math.max(y, Math.min(y + height, value)) : Math.max(x, Math.min(x + width, value)),
    );
}

export class ImageWrapper extends PictureWrapper<QuadSprite> {
  #props: ImageProps;
  /** `null` while its code is on its way. */
  #frames: Frames | null | undefined;

  constructor(props: ImageProps, context: ComponentContext) {
    super(
      { name: props.objectName, type: props.type, object: props.parent.addChild(new QuadSprite()) },
      context,
    );
    this.#props = props;
    if (!this[LOAD](props.src ?? '', true)?.texture) this[ARRANGE]();
  }

  override get box(): Box {
    return this.#layout().box;
  }

  get accessibility(): Accessibility | undefined {
    const { alt } = this.#props;
    return alt ? { role: 'img', name: alt } : undefined;
  }

  override onPropsChange(props: ImageProps): void {
    this.#props = props;
    this[ARRANGE]();
  }

  protected [ENLARGEMENT](): number {
    const { width, height } = this.#layout().picture;
    return Math.max(width / this[PICTURE]!.width, height / this[PICTURE]!.height);
  }

  protected [ARRANGE](): void {
    const sprite = this.object;
    const texture = this.#animatedTexture() ?? this[PICTURE]?.texture;
    const layout = this.#layout();
    const { box, picture, clip } = layout;
    const shown = clip ? intersectBoxes(picture, clip) : picture;
    const outline = clip && new RoundedBox(clip, this.#props['border-radius']);
    if (sprite.children.length) sprite.children[0].destroy();

    sprite.cover(texture ? shown : box);
    this.#setHitArea(layout, outline);
    if (!texture || !shown.width || !shown.height) sprite.texture = Texture.EMPTY;
    else if (!outline?.isRounded) sprite.texture = clip ? crop(texture, picture, shown) : texture;
    else if (!shapes.current) shapes.use(this[CONTEXT], () => this[ARRANGE]());
    else {
      // A shape filled with the picture batches with its neighbours, which a mask would not.
      const matrix = new Matrix(
        picture.width / texture.width,
        0,
        0,
        picture.height / texture.height,
        picture.x,
        picture.y,
      );
      sprite.texture = Texture.EMPTY;
      sprite.addPart(
        shapes.current
          .batchedGraphics()
          .poly(outlineWithin(outline, shown))
          .fill({ texture, matrix, textureSpace: 'global' }),
      );
    }
  }

  #animatedTexture(): Texture | undefined {
    const { autoplay } = this.#props;
    if (autoplay && this.#frames === undefined) {
      this.#frames = null;
      animating.use(
        this[CONTEXT],
        ({ Frames }) => (this.#frames = new Frames(this[CONTEXT], () => this[ARRANGE]())),
      );
    }
    return this.#frames?.textureFor(autoplay ? this[PICTURE]?.url : undefined);
  }

  #layout(): ImageLayout {
    return layOutImage(this.#props, this[PICTURE] ?? NO_PICTURE);
  }

  #setHitArea({ box, picture }: ImageLayout, outline: RoundedBox | undefined): void {
    const file = this[PICTURE];
    const area = outline ?? (this.#props['image-size'] === 'contain' ? new RoundedBox(box) : undefined);
    if (file && this.#props['hit-test'] === 'pixels') {
      const alphaAt = (x: number, y: number): number =>
        file.alphaAt((x - picture.x) / picture.width, (y - picture.y) / picture.height);
      this.object.hitArea = {
        contains: (x, y) => (area?.contains(x, y) ?? true) && alphaAt(x, y) > SOLID_ENOUGH,
      };
    } else if (area || this.object.hitArea) this.object.hitArea = area;
  }
}
