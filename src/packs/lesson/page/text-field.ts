import { make, set } from './dom.js';
import type { Panel } from './panel.js';
import { css } from './styles.js';
import type { Ruler, Shape } from './tracing.js';

const FIELD_STYLES = css`
  .field {
    width: 100%;
    height: 54px;
    padding: 0 14px;
    border-width: 2px;
    outline: none;
    stroke: var(--muted);
    caret-color: var(--text);
    -webkit-user-select: text;
    user-select: text;
  }
  .field:focus {
    -webkit-text-fill-color: var(--text);
    outline: 2px solid var(--tone, var(--accent));
    outline-offset: -1px;
  }
  .field:focus::placeholder {
    -webkit-text-fill-color: var(--muted);
  }
  .field:disabled {
    fill-opacity: 0.5;
  }
`;

/** While it has the focus, the browser shows the text itself, with the caret and the input method. */
function shapesOf(input: HTMLInputElement, measure: Ruler, style: CSSStyleDeclaration): Shape[] {
  if (input.matches(':focus')) return [];
  const { color, direction } = style;
  const box = measure(input.getBoundingClientRect());
  const [start, end] = [style.paddingLeft, style.paddingRight].map(
    (padding) => parseFloat(style.borderTopWidth) + parseFloat(padding),
  );
  const [width, text] = [box.width - start - end, input.value || input.placeholder];
  const font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const paint = (pen: CanvasRenderingContext2D): void => {
    Object.assign(pen, { font, direction, textAlign: 'start' });
    const { fontBoundingBoxAscent: above, fontBoundingBoxDescent: below } = pen.measureText(text);
    pen.beginPath();
    pen.rect(0, 0, width, box.height);
    pen.clip();
    pen.fillText(text, direction === 'rtl' ? width : 0, (box.height + above - below) / 2);
  };
  const alpha = input.value ? parseFloat(style.fillOpacity) : 0.65;
  return [
    { ...box, x: box.x + start, width, alpha, color, kind: 'own', paint, key: [text, font, direction] },
  ];
}

/** A field that neither suggests nor corrects the answer. */
export function textField(panel: Panel): HTMLInputElement {
  panel.addStyles(FIELD_STYLES);
  const input = set(make('input', 'field'), {
    dir: 'auto',
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: false,
    enterkeyhint: 'done',
  });
  return Object.assign(input, {
    ownShapes: (measure: Ruler, style: CSSStyleDeclaration) => shapesOf(input, measure, style),
  });
}
