import type { Container } from 'pixi.js';
import {
  objectToCanvas,
  quote,
  readColor,
  sceneError,
  toCssColor,
  transformBox,
  type Box,
  type ColorValue,
  type ComponentContext,
  type SceneObjectElement,
} from '../../../sdk/index.js';
import { entities } from '../entities/lookup.js';
import { boxAround, cornersOf, grow, matrixBetween } from '../geometry.js';
import type { Shape } from '../shapes.js';
import type { Camera } from '../viewport/camera.js';

export interface ExportOptions {
  /** Room around the diagram. The default is 20. */
  padding?: number;
  /** A CSS colour. The default is the viewport's `fill`, or else clear. */
  background?: string;
  /** Pixels for each unit of a PNG, and of pictures in an SVG. The default is 1. */
  scale?: number;
}

export interface Placement {
  /** From its own units to the diagram's, in the order of CSS's `matrix()`. */
  transform: [number, number, number, number, number, number];
  opacity: number;
  /** The object that it belongs to. */
  element: SceneObjectElement;
}

export type DrawnShape = Shape<string> & Placement;

export interface DrawnText extends Placement {
  /** Each with its left end on the baseline. */
  lines: { text: string; x: number; y: number }[];
  /** As CSS's `font`. */
  font: string;
  direction: string;
  fill: string;
  /** An outline behind the letters, and its whole width. */
  stroke?: string;
  strokeWidth?: number;
}

/** Any other component, as pixels. */
export interface DrawnImage extends Placement, Box {
  canvas: HTMLCanvasElement;
}

/** Gets a diagram in paint order. Colours are `#rrggbb` or `#rrggbbaa`. */
export interface DiagramRenderer<Result> {
  begin(page: { box: Box; scale: number; background: string | undefined }): void;
  shape(shape: DrawnShape): void;
  text(text: DrawnText): void;
  image(image: DrawnImage): void;
  end(): Result;
}

const toCss = (color: ColorValue | undefined): string | undefined =>
  color === undefined ? undefined : toCssColor(color);

/** The elements within one, parts too, by their display objects. */
function elementsIn(
  parent: ParentNode,
  context: ComponentContext,
  found = new Map<Container, SceneObjectElement>(),
): typeof found {
  for (const element of parent.querySelectorAll('*')) {
    const wrapper = context.getWrapper(element);
    if (wrapper) found.set(wrapper.object, element as SceneObjectElement);
    if (element.shadowRoot) elementsIn(element.shadowRoot, context, found);
  }
  return found;
}

export function renderDiagram<Result>(
  camera: Camera,
  renderer: DiagramRenderer<Result>,
  options: ExportOptions,
): Result {
  const { padding = 20, scale = 1 } = options;
  if (!(scale > 0 && padding >= 0))
    throw sceneError(
      'bad-value',
      `The scale (${scale}) must be above 0, and the padding (${padding}) 0 or more.`,
    );
  const background = options.background == null ? camera.props.fill : readColor(options.background);
  if (options.background != null && background === undefined)
    throw sceneError(
      'bad-value',
      `The background ${quote(options.background)} is not a colour. Try "white".`,
    );
  const { context, content } = camera;
  const elements = elementsIn(context.element, context);
  const steps: (() => void)[] = [];
  const boxes: Box[] = [];
  const holdsEntities = (object: Container): boolean =>
    object.children.some((child) => entities.has(child) || holdsEntities(child));

  function visit(object: Container, outerOpacity: number): void {
    if (!object.visible) return;
    const [element, entity, opacity] = [
      elements.get(object),
      entities.get(object),
      outerOpacity * object.alpha,
    ];
    const visitAll = (parent: Container): void => parent.children.forEach((child) => visit(child, opacity));
    if (!element) return;
    const wrapper = context.getWrapper(element)!;
    const matrix = matrixBetween(object, content);
    const placement: Placement = {
      element,
      opacity,
      transform: [matrix.a, matrix.b, matrix.c, matrix.d, matrix.tx, matrix.ty],
    };

    if (entity) {
      for (const shape of entity.shapes) {
        boxes.push(transformBox(boxAround(shape.points), matrix));
        steps.push(() =>
          renderer.shape({ ...shape, fill: toCss(shape.fill), stroke: toCss(shape.stroke), ...placement }),
        );
      }
      if (entity.content.visible) visitAll(entity.content);
    } else if (wrapper.type === 'text') {
      const text = element as HTMLElementTagNameMap['scene-text'];
      const paint = {
        fill: toCss(text.fill)!,
        stroke: toCss(text.stroke),
        strokeWidth: 2 * text.strokeWidth,
      };
      boxes.push(transformBox(wrapper.box, matrix));
      steps.push(() => renderer.text({ ...text.getLines(), ...paint, ...placement }));
    } else if (wrapper.container && holdsEntities(wrapper.container)) visitAll(wrapper.container);
    else {
      const { x, y, width, height } = object.getLocalBounds();
      if (!(width >= 1 && height >= 1)) return;
      boxes.push(transformBox({ x, y, width, height }, matrix));
      const canvas = objectToCanvas(
        object,
        context.player,
        Math.min(2 * scale * Math.hypot(matrix.a, matrix.b), 4096 / Math.max(width, height)),
      );
      // Its own opacity is in the pixels.
      steps.push(() => renderer.image({ ...placement, opacity: outerOpacity, x, y, width, height, canvas }));
    }
  }

  for (const child of content.children) visit(child, 1);
  const { x, y, width, height } = grow(boxAround(boxes.flatMap(cornersOf)), padding);
  const whole = (value: number): number => Math.round(value) + 0;
  const box = {
    x: whole(x),
    y: whole(y),
    width: Math.max(1, whole(width)),
    height: Math.max(1, whole(height)),
  };
  renderer.begin({ box, scale, background: toCss(background) });
  for (const step of steps) step();
  return renderer.end();
}
