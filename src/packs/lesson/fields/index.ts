import type { Ask, QuestionResponse, Spec } from '../marking/spec.js';
import { bankField } from './bank.js';
import { choiceField } from './choice.js';
import type { Field, FieldHost, FieldMaker } from './field.js';
import { markField } from './mark.js';
import { matchField } from './match.js';
import { orderField } from './order.js';
import { pairsField } from './pairs.js';
import { textEntry, typedBlanks } from './typing.js';

const MAKERS: Record<Ask, FieldMaker<QuestionResponse>> = {
  choice: choiceField,
  text: textEntry,
  number: textEntry,
  blanks: (host, spec) => (spec.hasBank ? bankField : typedBlanks)(host, spec),
  mark: markField,
  order: orderField,
  match: matchField,
  pairs: pairsField,
};

export const makeField = (host: FieldHost, spec: Spec): Field<QuestionResponse> =>
  MAKERS[spec.ask](host, spec);
