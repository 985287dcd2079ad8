// A text with tags inside it, or one that is split for a timeline. It loads on first use.
import { Matrix } from 'pixi.js';
import type { ComponentContext } from '../../../engine/scene/context.js';
import { nodeOf } from '../../../engine/scene/node-of.js';
import { translate } from '../../../engine/scene/translations.js';
import { centreOf, transformBox, uniteBoxes } from '../../../engine/values/boxes.js';
import { toCssColor, type ColorValue } from '../../../engine/values/color.js';
import { substituteStyle } from '../../../engine/values/css-text.js';
import type { Box, Point } from '../../../engine/values/numbers.js';
import { directionOf } from '../../common/direction.js';
import type { TextProps } from '../component.js';
import { isRightToLeft } from '../content.js';
import { SHARES, inkOf, rulerFor, type TextLayout } from '../layout.js';
import { flow, lookOf } from './flow.js';
import { fromMarkup, tagOf, tidyRuns, toMarkup, type Run } from './markup.js';
import { Piece, numberPieces } from './pieces.js';
import { adorn, strokesOf, type Stroke } from './strokes.js';

/** The browser is asked for the place of each letter. */
const MOST_LETTERS = 20_000;

function runsIn(node: Node, tags: string[] = []): Run[] {
  if (node.nodeType === Node.TEXT_NODE) return [{ text: node.nodeValue!.replace(/[\t\n\r\f]/g, ' '), tags }];
  if (node.nodeName === 'BR') return [{ text: '\n', tags }];
  if (node.nodeType !== Node.ELEMENT_NODE || /^(SCRIPT|STYLE)$/.test(node.nodeName)) return [];
  const element = node as HTMLElement;
  const own = tagOf(element.localName, element.getAttribute('style'));
  return [...node.childNodes].flatMap((child) => runsIn(child, [...tags, ...own]));
}

const contentRunsOf = ({ childNodes }: Element): Run[] =>
  tidyRuns([...childNodes].flatMap((child) => runsIn(child)));

/** Its content for a template, if any tags count there. */
export function markupOf(element: Element): string | undefined {
  const runs = contentRunsOf(element);
  return runs.some(({ tags }) => tags.length) ? toMarkup(runs) : undefined;
}

export class RichText {
  /** For a timeline to stagger, if it is split. */
  pieces: Piece[] | undefined;

  readonly #context: ComponentContext;
  readonly #onPieceChange: () => void;
  #strokes: (Stroke & { ink: Box })[] | undefined;
  #centres: Point[] = [];
  #made: { key: string; box: Box } | undefined;

  /** `refresh` lays the text out again, and `repaint` only paints it again. */
  constructor(context: ComponentContext, refresh: () => void, repaint: () => void) {
    this.#context = context;
    this.#onPieceChange = () => (repaint(), context.invalidate());
    context.player.addEventListener('scene-language-change', refresh, { signal: context.signal });
    // A player that is not displayed cannot measure.
    let { scale } = context.stageView;
    context.onLayout(() => {
      if (!scale && context.stageView.scale) refresh();
      ({ scale } = context.stageView);
    });
  }

  /** Makes `layout`, which is that of the plain text, its own. Gives the words that it shows. */
  layOut(plain: string, props: TextProps, layout: TextLayout): string {
    const { assets, player, report } = this.#context;
    const runs = this.#runsOf(plain, props);
    const text = runs.map((run) => run.text).join('');
    const isTooLong = text.length > MOST_LETTERS;
    if (isTooLong) report('limit', `Tags and split work for at most ${MOST_LETTERS} letters.`);
    const isPlain = !props.split && text === plain && runs.every(({ tags }) => !tags.length);
    if (isTooLong || isPlain || props.chunks) {
      this.#strokes = this.#made = undefined;
      this.#usePieces(undefined);
      return plain;
    }
    const { style } = nodeOf(this.#context.element)!.scene!.host;
    const looks = runs.map((run) => ({
      ...run,
      look: lookOf(run.tags, props, (value) => substituteStyle(value, style) ?? ''),
    }));
    for (const { look, text: own } of looks) assets.font(look.font, own);
    layout.direction = isRightToLeft(text, directionOf(this.#context)) ? 'rtl' : 'ltr';
    const widths = looks.map(
      ({ look, text: own }) =>
        rulerFor(player.ownerDocument, { ...layout, font: look.font }).measureText(own).width,
    );
    const {
      width,
      height,
      align,
      split,
      'word-wrap': wraps,
      'line-height': pitch,
      'vertical-align': side,
    } = props;
    // A change of colour, which a tween makes on each frame, moves no letter. A font that arrives changes the widths.
    const key = JSON.stringify([
      looks,
      widths,
      layout.direction,
      layout.language,
      width,
      height,
      align,
      split,
      wraps,
      pitch,
      side,
    ]);
    if (key !== this.#made?.key) this.#set(looks, props, layout, key);
    for (const piece of this.pieces ?? []) piece.inherit();
    layout.box = this.#made?.box ?? layout.box;
    return text;
  }

  /** What to paint now, if not the plain text. */
  draw(layout: TextLayout): TextLayout | undefined {
    if (!this.#strokes) return undefined;
    const inks: Box[] = [];
    const lines = this.#strokes.flatMap((stroke) => {
      const piece = this.pieces?.[stroke.piece];
      if (piece && !(piece.values.visible && piece.values.opacity)) return [];
      const matrix = piece ? this.#matrixOf(piece, this.#centres[stroke.piece]) : Matrix.IDENTITY;
      inks.push(transformBox(stroke.ink, matrix));
      const prepare = (pen: CanvasRenderingContext2D): void => {
        pen.transform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.tx, matrix.ty);
        pen.globalAlpha = (piece?.values.opacity as number | undefined) ?? 1;
        const isRecoloured = piece?.stacks?.fill;
        adorn(pen, stroke, isRecoloured ? toCssColor(piece.values.fill as ColorValue) : stroke.look.color);
      };
      return { text: stroke.text, x: stroke.start, y: stroke.baseline, prepare };
    });
    return { ...layout, lines, ink: uniteBoxes(inks) };
  }

  /** A translation of the markup wins over one of the plain words, and a `text` prop over both. */
  #runsOf(plain: string, props: TextProps): Run[] {
    const { element, player } = this.#context;
    const node = nodeOf(element)!;
    const prop = node.component.props.get('text')!;
    const written = props.markup ? fromMarkup(props.markup) : contentRunsOf(element);
    const gives = (text: unknown): boolean =>
      text === undefined || (Boolean(props.markup) && text === written.map((run) => run.text).join(''));
    const markup = toMarkup(written);
    const isOwn = gives(node.valueBeneath(prop, 'adapted')) && node.valueBeneath(prop, 'live') === props.text;
    const translated = isOwn ? translate(player, markup) : markup;
    if (translated !== markup) return fromMarkup(translated);
    return gives(props.text) ? written : [{ text: plain, tags: [] }];
  }

  #set(runs: Parameters<typeof flow>[0], props: TextProps, layout: TextLayout, key: string): void {
    const { player } = this.#context;
    const set = flow(runs, props, layout, player);
    this.#strokes = this.#made = undefined;
    if (!set) return this.#usePieces(undefined);
    const height = props.height || set.height;
    const drop = (height - set.height) * SHARES[props['vertical-align']];
    const letters = set.letters.map((letter) => ({
      ...letter,
      y: letter.y + drop,
      baseline: letter.baseline + drop,
    }));
    const numbers = numberPieces(letters, props.split);
    this.#made = { key, box: { x: 0, y: 0, width: set.width, height } };
    this.#strokes = strokesOf(letters, numbers, layout.direction).map((stroke) => {
      const metrics = rulerFor(player.ownerDocument, { ...layout, font: stroke.look.font }).measureText(
        stroke.text,
      );
      return { ...stroke, ink: uniteBoxes([stroke, inkOf(metrics, stroke.start, stroke.baseline)]) };
    });
    const boxes: Box[][] = [];
    letters.forEach((letter, i) => letter.text.trim() && (boxes[numbers[i]] ??= []).push(letter));
    this.#centres = boxes.map((own) => centreOf(uniteBoxes(own)));
    this.#usePieces(props.split && boxes.length);
  }

  #usePieces(count: number | undefined): void {
    const { element, timeSource } = this.#context;
    if (count === this.pieces?.length) return;
    const make = (_: unknown, i: number): Piece =>
      this.pieces?.[i] ?? new Piece(nodeOf(element)!, this.#onPieceChange);
    this.pieces = count === undefined ? undefined : Array.from({ length: count }, make);
    timeSource?.changed();
  }

  #matrixOf(piece: Piece, { x, y }: Point): Matrix {
    const { scale, rotation } = piece.values as { scale: Point; rotation: number };
    const [across, down] = piece.shift;
    return new Matrix()
      .translate(-x, -y)
      .scale(scale.x, scale.y)
      .rotate((rotation * Math.PI) / 180)
      .translate(x + across, y + down);
  }
}
