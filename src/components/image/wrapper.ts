import { Matrix, Rectangle, Texture, type IHitArea } from 'pixi.js';
import { onDemand } from '../../engine/assets/on-demand.js';
import type { Picture } from '../../engine/assets/pictures.js';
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

/** The part of an area in which a picture that lies at `whole` is not clear. */
function solidPartOf(file: Picture, whole: Box, area: RoundedBox | undefined): IHitArea {
  return {
    contains: (x, y) =>
      (area?.contains(x, y) ?? true) &&
      file.alphaAt((x - whole.x) / whole.width, (y - whole.y) / whole.height) > SOLID_ENOUGH,
  };
}

export class ImageWrapper extends PictureWrapper<QuadSprite> {
  #props: ImageProps;
  /** `null` while its code is on its way. */
  #frames: Frames | null | undefined;

  constructor(props: ImageProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: new QuadSprite() }, context);
    this.#props = props;
    if (!this[LOAD](props.src ?? '', true)?.texture) this[ARRANGE]();
    // Last, so that the stage need not hear of its first changes.
    props.parent.addChild(this.object);
  }

  override get box(): Box {
    return { ...this.#layout().box };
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

  // What is rare is in other functions: a closure in this one would cost every image its memory.
  protected [ARRANGE](): void {
    const sprite = this.object;
    const props = this.#props;
    const file = this[PICTURE];
    const texture = ((props.autoplay || this.#frames) && this.#animatedTexture()) || file?.texture;
    const { box, picture, clip } = this.#layout();
    const shown = clip ? intersectBoxes(picture, clip) : picture;
    const outline = clip && new RoundedBox(clip, props['border-radius']);
    if (sprite.children.length) sprite.children[0].destroy();

    sprite.cover(texture ? shown : box);
    const area = outline ?? (props['image-size'] === 'contain' ? new RoundedBox(box) : undefined);
    if (file && props['hit-test'] === 'pixels') sprite.hitArea = solidPartOf(file, picture, area);
    else if (area || sprite.hitArea) sprite.hitArea = area;

    if (!texture || !shown.width || !shown.height) sprite.texture = Texture.EMPTY;
    else if (outline?.isRounded) this.#fillOutline(outlineWithin(outline, shown), texture, picture);
    else sprite.texture = clip ? crop(texture, picture, shown) : texture;
  }

  /** A shape filled with the picture batches with its neighbours, which a mask would not. */
  #fillOutline(outline: number[], texture: Texture, { x, y, width, height }: Box): void {
    if (!shapes.current) return shapes.use(this[CONTEXT], () => this[ARRANGE]());
    const matrix = new Matrix(width / texture.width, 0, 0, height / texture.height, x, y);
    this.object.texture = Texture.EMPTY;
    this.object.addPart(
      shapes.current.batchedGraphics().poly(outline).fill({ texture, matrix, textureSpace: 'global' }),
    );
  }

  #animatedTexture(): Texture | undefined {
    const { autoplay } = this.#props;
    if (this.#frames === undefined) {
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
}
