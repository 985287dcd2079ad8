import type { Container } from 'pixi.js';
import type { Box, ComponentContext } from '../../../sdk/index.js';
import type { TagOf } from '../objects.js';
import { isEnter, set, size } from '../page/dom.js';
import { Panel, matrixOf } from '../page/panel.js';
import { textField } from '../page/text-field.js';
import type { Tile } from '../page/tile.js';
import { fields } from '../registry.js';
import type { InputProps } from './component.js';

/** In pixels. Under 16 CSS pixels, an iPhone zooms in on a field. */
const [FONT, HEIGHT] = [16, 44];

export class InputView {
  box: Box = { x: 0, y: 0, width: 0, height: 0 };

  readonly #object: Container;
  readonly #context: ComponentContext;
  readonly #element: TagOf<InputProps>;
  readonly #input: HTMLInputElement;
  readonly #panel: Panel;
  readonly #tile: Tile;

  constructor(context: ComponentContext, object: Container) {
    this.#object = object;
    const element = context.element as TagOf<InputProps>;
    [this.#context, this.#element] = [context, element];
    this.#panel = new Panel(context, this.#object, () => this.#layOut());
    const input = (this.#input = textField(this.#panel));
    this.#panel.node.append(input);
    this.#tile = this.#panel.addTile(input, this.#object);
    size(input, { height: HEIGHT, 'font-size': FONT, 'padding-inline': 12 });
    fields.set(element, input);
    input.addEventListener('input', () => {
      element.value = input.value;
      context.emit('input', { value: input.value });
    });
    input.addEventListener('change', () => context.emit('change', { value: input.value }));
    input.addEventListener(
      'keydown',
      (event) => isEnter(event) && context.emit('scene-submit', { value: input.value }),
    );
  }

  update(): void {
    this.#panel.invalidate();
  }

  destroy(): void {
    fields.delete(this.#element);
    this.#panel.destroy();
  }

  #layOut(): void {
    const [element, input, panel] = [this.#element, this.#input, this.#panel];
    const { value, placeholder, label, disabled, keyboard } = element;
    const { a, b } = matrixOf(this.#object.parent!);
    const unit = Math.max(
      element['font-size'] / FONT,
      1 / (this.#context.stageView.scale * Math.hypot(a, b)),
    );
    const box = { x: 0, y: 0, width: Math.max(element.width, HEIGHT * unit), height: HEIGHT * unit };
    if (!panel.resize(box, unit, label)) return;
    this.box = box;
    panel.dress();
    if (input.value !== value) input.value = value;
    const name =
      label || element.getAttribute('aria-label') || placeholder || element.objectName || element.id;
    set(input, {
      'aria-label': name,
      placeholder,
      inputmode: keyboard,
      maxlength: Math.floor(element['max-length']),
    });
    input.disabled = disabled;
    panel.readTiles(input);
    this.#tile.place({ x: 0, y: 0 }, unit);
  }
}
