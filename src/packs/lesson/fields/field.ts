import type { Point } from '../../../sdk/index.js';
import type { Marks } from '../marking/kinds.js';
import type { Spec } from '../marking/spec.js';
import { make } from '../page/dom.js';
import type { Sheet } from '../page/sheet.js';
import type { Card } from '../question/card.js';
import type { Part } from '../question/part.js';
import type { Question } from '../question/question.js';
import type { LessonMessages, Say } from '../words.js';

/** What a field may use of its question's view. */
export interface FieldHost {
  readonly question: Question;
  readonly sheet: Sheet;
  readonly say: Say;
  /** Aborts when the field is thrown away. */
  readonly signal: AbortSignal;
  addCard(source: Part | string, control: HTMLElement, className?: string): Card;
  /** The learner has changed the answer. */
  respond(response: unknown): void;
  /** As the Check button does. */
  submit(): void;
  /** Lays it out again, and lets the cards glide to their new places. */
  move(): void;
  /** A drag has moved a card. */
  hold(card: Card, at: Point | undefined): void;
}

/** The part of a question that takes the answer. Each kind of question has its own. */
export interface Field<Response> {
  node: HTMLElement;
  help?: keyof LessonMessages;
  /** `parts` is given once it is checked. */
  show(response: Response, parts: Marks['parts'] | undefined, isLocked: boolean): void;
  /** A card was clicked, tapped or pressed by keyboard. */
  press?(card: Card, byKey: boolean): void;
  /** The words that tell a response. */
  tell(response: Response): string[];
}

export type FieldMaker<Response> = (host: FieldHost, spec: Spec) => Field<Response>;

/** A grid with so many columns in a wide sheet, and in a narrow one. */
export function gridOf(cards: Card[], wide: number, narrow: number, className = ''): HTMLElement {
  const grid = make('div', `grid ${className}`, ...cards.map(({ node }) => node));
  grid.style.setProperty('--wide', String(wide));
  grid.style.setProperty('--narrow', String(narrow));
  return grid;
}

/** The fewest columns that need no more rows than `most` of them would. */
export const evenColumns = (count: number, most: number): number =>
  Math.ceil(count / Math.ceil(count / most)) || 1;
