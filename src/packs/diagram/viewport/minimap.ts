// A small picture of the whole diagram in a corner of the viewport. A press on it goes there.
import { centreOf, toCssColor, uniteBoxes, type Box } from '../../../sdk/index.js';
import { ACCENT } from '../entities/chrome.js';
import { grow, matrixBetween } from '../geometry.js';
import type { Camera } from './camera.js';

/** In CSS pixels. It is smaller in a small viewport. */
const [WIDTH, HEIGHT, INSET] = [168, 112, 10];
const SHARPNESS = 2;

export class Minimap {
  readonly #camera: Camera;
  readonly #node = Object.assign(document.createElement('div'), { ariaHidden: 'true' });
  readonly #canvas = Object.assign(document.createElement('canvas'), {
    width: SHARPNESS * WIDTH,
    height: SHARPNESS * HEIGHT,
  });
  readonly #window = document.createElement('div');
  readonly #stops: (() => void)[];
  /** The part of the content that it shows, and the chart's version then. */
  #area: Box = { x: 0, y: 0, width: 1, height: 1 };
  #version = -1;

  constructor(camera: Camera) {
    const [node, { context }] = [this.#node, (this.#camera = camera)];
    node.part.add('minimap');
    node.style.cssText = `position: absolute; width: ${WIDTH}px; height: ${HEIGHT}px; overflow: hidden; border-radius: 8px; background: #fffe;
      box-shadow: 0 0 0 1px #c3c9ee, 0 2px 8px #232a5422; transform-origin: 0 0; cursor: pointer; touch-action: none; pointer-events: auto`;
    this.#canvas.style.cssText = 'display: block; width: 100%; height: 100%';
    this.#window.style.cssText = `position: absolute; box-sizing: border-box; border: 1.5px solid ${ACCENT}; border-radius: 3px; background: ${ACCENT}12`;
    node.append(this.#canvas, this.#window);
    for (const type of ['pointerdown', 'pointermove'] as const)
      node.addEventListener(type, (event) => this.#onPointer(event));
    this.#stops = [context.addOverlay(node), context.onBeforeDraw(() => this.#follow())];
  }

  destroy(): void {
    for (const stop of this.#stops) stop();
  }

  #onPointer(event: PointerEvent): void {
    event.stopPropagation();
    if (event.type === 'pointerdown') this.#node.setPointerCapture(event.pointerId);
    if (!this.#node.hasPointerCapture(event.pointerId)) return;
    const [camera, area, own] = [this.#camera, this.#area, this.#node.getBoundingClientRect()];
    const now = centreOf(camera.seenBox);
    const x = area.x + (area.width * (event.clientX - own.x)) / own.width;
    const y = area.y + (area.height * (event.clientY - own.y)) / own.height;
    camera.panBy((now.x - x) * camera.zoom, (now.y - y) * camera.zoom);
  }

  #follow(): void {
    const { box, object, editor, seenBox, context } = this.#camera;
    const scale = Math.min(1 / (context.stageView.scale || 1), (0.28 * box.width) / WIDTH);
    const { a, b, c, d, tx, ty } = matrixBetween(object);
    this.#node.style.transform = `matrix(${[a, b, c, d, tx, ty].join()}) translate(${box.width}px, ${box.height}px) scale(${scale}) translate(${-WIDTH - INSET}px, ${-HEIGHT - INSET}px)`;
    // Not during a drag, whose steps must not grow with the chart.
    if (editor.chart.version !== this.#version && !editor.isBusy) this.#paint();
    const area = this.#area;
    const percent = (length: number, whole: number): string => `${((100 * length) / whole).toFixed(1)}%`;
    Object.assign(this.#window.style, {
      ...{ left: percent(seenBox.x - area.x, area.width), width: percent(seenBox.width, area.width) },
      ...{ top: percent(seenBox.y - area.y, area.height), height: percent(seenBox.height, area.height) },
    });
  }

  #paint(): void {
    const { editor } = this.#camera;
    const nodes = editor
      .nodes()
      .flatMap((node) => ({ node, box: editor.chart.router.boxOf(node)! }))
      .filter(({ box }) => box);
    const all = uniteBoxes(nodes.map(({ box }) => box));
    const [centre, { width, height }] = [
      centreOf(all),
      grow(all, 0.15 * Math.max(all.width, all.height) + 100),
    ];
    const unit = Math.max(width / WIDTH, height / HEIGHT);
    const { x, y } = (this.#area = {
      x: centre.x - (unit * WIDTH) / 2,
      y: centre.y - (unit * HEIGHT) / 2,
      width: unit * WIDTH,
      height: unit * HEIGHT,
    });
    this.#version = editor.chart.version;
    this.#node.hidden = !nodes.length;
    const pen = this.#canvas.getContext('2d')!;
    pen.reset();
    pen.scale(SHARPNESS / unit, SHARPNESS / unit);
    for (const { node, box } of nodes) {
      pen.globalAlpha = node.behaviors.includes('contain') ? 0.2 : 0.6;
      pen.fillStyle = toCssColor(node.shapes[0]?.stroke ?? '#5a6496');
      pen.fillRect(box.x - x, box.y - y, box.width, box.height);
    }
  }
}
