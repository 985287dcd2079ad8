import type { ComponentContext } from '../../../sdk/index.js';
import { onDemand } from '../../../sdk/internal.js';
import type { QuestionResponse, Spec } from '../marking/spec.js';
import { make } from '../page/dom.js';
import * as cardsModule from './cards.js';
import { choiceField } from './choice.js';
import type { FieldMaker } from './field.js';
import * as typingModule from './typing.js';

type Kind = Pick<Spec, 'ask' | 'hasBank'>;

const cards = onDemand(cardsModule);
const typing = onDemand(typingModule);

const isTyped = ({ ask, hasBank }: Kind): boolean =>
  ask === 'text' || ask === 'number' || (ask === 'blanks' && !hasBank);

/** Stands in for one whose code is on its way. */
const waiting: FieldMaker<QuestionResponse> = () => ({
  node: make('div'),
  show: () => undefined,
  tell: () => [],
});

export function makerOf(kind: Kind): FieldMaker<QuestionResponse> {
  const { ask } = kind;
  if (ask === 'choice') return choiceField;
  if (isTyped(kind)) return typing.current?.[ask === 'blanks' ? 'typedBlanks' : 'textEntry'] ?? waiting;
  return cards.current?.cardField ?? waiting;
}

/** Call it when a question is made, so that no step waits for the network. */
export function loadField(context: ComponentContext, kind: Kind, onLoad: () => void): void {
  if (makerOf(kind) === waiting) (isTyped(kind) ? typing : cards).use(context, onLoad);
}
