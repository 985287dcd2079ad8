import type { DiagramRenderer, DrawnImage, DrawnShape, DrawnText, Placement } from './renderer.js';

const round = (value: number): number => Math.round(value * 1000) / 1000;

/** XML has no way to write most control characters. */
const escape = (text: string): string =>
  text
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '');

type Attributes = Record<string, string | number | undefined>;

function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === 'number' ? round(value) : escape(value)}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** Drawing programs do not all read a colour with an alpha. */
function paint(name: 'fill' | 'stroke', color: string | undefined): Attributes {
  const alpha = color?.slice(7);
  return {
    [name]: color?.slice(0, 7) ?? 'none',
    [`${name}-opacity`]: alpha ? parseInt(alpha, 16) / 255 : undefined,
  };
}

const place = ({ transform, opacity }: Placement): Attributes => ({
  transform: `matrix(${transform.map(round).join(' ')})`,
  opacity: opacity < 1 ? opacity : undefined,
});

export class SvgRenderer implements DiagramRenderer<string> {
  #root: Attributes = {};
  #lines: string[] = [];

  begin({ box, background }: Parameters<DiagramRenderer<string>['begin']>[0]): void {
    const { x, y, width, height } = box;
    this.#root = {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: [x, y, width, height].join(' '),
    };
    this.#lines = background ? [tag('rect', { ...box, ...paint('fill', background) })] : [];
  }

  shape(shape: DrawnShape): void {
    const points = shape.points.map(({ x, y }) => `${round(x)},${round(y)}`).join(' ');
    const line = shape.stroke && {
      ...paint('stroke', shape.stroke),
      'stroke-width': shape.strokeWidth,
      'stroke-dasharray': shape.dash?.join(' '),
    };
    this.#lines.push(
      tag(shape.closed ? 'polygon' : 'polyline', {
        points,
        ...paint('fill', shape.fill),
        ...line,
        ...place(shape),
      }),
    );
  }

  text(text: DrawnText): void {
    const outline = text.stroke && {
      ...paint('stroke', text.stroke),
      'stroke-width': text.strokeWidth,
      'stroke-linejoin': 'round',
      'paint-order': 'stroke',
    };
    // The left end of a right-to-left line is its end.
    const way = text.direction === 'rtl' && { direction: 'rtl', 'text-anchor': 'end' };
    const lines = text.lines.map(({ text: words, x, y }) => tag('text', { x, y }, escape(words)));
    const attributes = {
      style: `font: ${text.font}; white-space: pre`,
      ...paint('fill', text.fill),
      ...outline,
      ...way,
      ...place(text),
    };
    this.#lines.push(tag('g', attributes, lines.join('')));
  }

  image(image: DrawnImage): void {
    const { x, y, width, height, canvas } = image;
    this.#lines.push(
      tag('image', {
        x,
        y,
        width,
        height,
        preserveAspectRatio: 'none',
        href: canvas.toDataURL(),
        ...place(image),
      }),
    );
  }

  end(): string {
    return `${tag('svg', this.#root, `\n${this.#lines.join('\n')}\n`)}\n`;
  }
}
