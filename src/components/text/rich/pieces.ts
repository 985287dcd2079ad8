import type { Prop } from '../../../engine/props/definitions.js';
import { PropValues } from '../../../engine/props/prop-values.js';
import type { SceneNode } from '../../../engine/scene/node.js';
import type { StyleSource } from '../../../engine/values/css-text.js';
import type { SceneErrorCode } from '../../../engine/values/errors.js';
import type { Letter } from './flow.js';

/** What a track can do to a letter, a word or a line. */
export const PIECE_PROPS = ['x', 'y', 'scale', 'rotation', 'opacity', 'visible', 'fill'];
const INHERITED = ['x', 'y', 'fill'];

/** One piece of a split text. It has as much of an object as a track needs. */
export class Piece extends PropValues {
  readonly component: { props: Map<string, Prop> };
  readonly element: Element;
  readonly layer = 'live';

  readonly #text: SceneNode;
  readonly #onChange: () => void;

  constructor(text: SceneNode, onChange: () => void) {
    super(text.component.defaults);
    [this.#text, this.#onChange, this.element] = [text, onChange, text.element];
    this.component = { props: new Map(PIECE_PROPS.map((name) => [name, text.component.props.get(name)!])) };
  }

  get scene(): SceneNode['scene'] {
    return this.#text.scene;
  }

  /** How far it is from its place. Its `x` and `y` count as those of the whole text do. */
  get shift(): [number, number] {
    const along = (name: string): number =>
      (this.values[name] as number) - (this.valueBeneath(this.component.props.get(name)!, 'timed') as number);
    return [along('x'), along('y')];
  }

  protected get style(): StyleSource | undefined {
    return this.scene?.host.style;
  }

  /** Starts from the place and the colour that the text has beneath any timeline. */
  inherit(): void {
    for (const prop of INHERITED.map((name) => this.component.props.get(name)!))
      this.setEntry(prop, 'authored', this.#text.valueBeneath(prop, 'timed'));
  }

  report(code: SceneErrorCode, message: string): void {
    this.#text.report(code, message);
  }

  protected apply(_prop: Prop, changed: boolean): void {
    if (changed) this.#onChange();
  }
}

const isBlank = ({ text }: Letter): boolean => !text.trim();
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** For each letter, the number of its piece, in reading order. A space goes with the piece before it. */
export function numberPieces(letters: Letter[], split: string | undefined): number[] {
  const text = letters.map((letter) => letter.text).join('');
  const words = [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text)];
  const starts = new Set(
    words.flatMap(({ index, isWordLike, segment }) => (isWordLike && UNSPACED.test(segment) ? index : [])),
  );
  let [number, place, last] = [-1, 0, undefined as Letter | undefined];
  return letters.map((letter, i) => {
    const startsWord = i > 0 && (isBlank(letters[i - 1]) || starts.has(place));
    const isNew = { letters: true, words: startsWord, lines: letter.line !== last?.line }[split!];
    place += letter.text.length;
    if (isBlank(letter)) return Math.max(0, number);
    if (isNew || !last) number++;
    last = letter;
    return number;
  });
}
