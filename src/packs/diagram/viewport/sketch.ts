// Draws a light entity for as long as it is in view. Its texts are painted as `<scene-text>` would, with no element.
import type { Graphics, Sprite } from 'pixi.js';
import { pixi, translate } from '../../../sdk/index.js';
import {
  isRightToLeft,
  layOutText,
  nodeOf,
  paintText,
  readProp,
  type Prop,
  type TextProps,
} from '../../../sdk/internal.js';
import type { Entity } from '../entities/entity.js';
import { textOf, type Part } from '../entities/parts.js';
import { drawShapes, type Shape } from '../shapes.js';

let textProps: Prop[] | undefined;

function spriteOf({ context, element }: Entity, part: Part, resolution: number): Sprite {
  textProps ??= [...nodeOf(context.createObject('text'))!.component.props.values()];
  const read = (prop: Prop): unknown =>
    (part.props[prop.attribute] == null ? undefined : readProp(prop, part.props[prop.attribute])) ??
    prop.default;
  const props = Object.fromEntries(textProps.map((prop) => [prop.attribute, read(prop)])) as TextProps & {
    x: number;
    y: number;
  };
  const text = translate(context.player, textOf(part));
  const layout = layOutText(text, props, element, isRightToLeft(text, context.getStyle('direction')));
  const resource = document.createElement('canvas');
  const { x, y, width, height } = paintText(resource, layout, props, resolution);
  const share = part.props.origin ? 0.5 : 0;
  return new pixi.Sprite({
    ...{
      x: props.x + x - share * layout.box.width,
      y: props.y + y - share * layout.box.height,
      width,
      height,
    },
    ...{ texture: new pixi.Texture({ source: new pixi.ImageSource({ resource }) }), roundPixels: true },
  });
}

export class Sketch {
  readonly #entity: Entity;
  readonly #body: Graphics;
  #shapes: Shape[] | undefined;
  #texts: { parts: Part[]; key: string; sprites: Sprite[] } | undefined;

  constructor(entity: Entity) {
    this.#entity = entity;
    this.#body = entity.object.addChildAt(new pixi.Graphics(), 0);
  }

  /** `resolution` is pixels for each of its units. */
  draw(resolution: number): void {
    const entity = this.#entity;
    const { shapes, parts, isHighlighted, content, context } = entity;
    if (shapes !== this.#shapes) drawShapes(this.#body, (this.#shapes = shapes));
    const key = `${resolution} ${isHighlighted} ${context.player.lang}`;
    if (this.#texts?.parts === parts && this.#texts.key === key) return;
    this.#dropTexts();
    const texts = entity.shownParts.filter((part) => part.type === 'text' && textOf(part));
    this.#texts = {
      parts,
      key,
      sprites: texts.map((part) => content.addChild(spriteOf(entity, part, resolution))),
    };
  }

  destroy(): void {
    this.#dropTexts();
    if (!this.#body.destroyed) this.#body.destroy();
  }

  #dropTexts(): void {
    for (const sprite of this.#texts?.sprites ?? [])
      if (!sprite.destroyed) sprite.destroy({ texture: true, textureSource: true });
  }
}
