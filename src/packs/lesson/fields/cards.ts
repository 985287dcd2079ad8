// The fields whose parts are moved, turned or marked. They load together.
import type { QuestionResponse } from '../marking/spec.js';
import { bankField } from './bank.js';
import { CARD_STYLES } from './card-styles.js';
import type { FieldMaker } from './field.js';
import { markField } from './mark.js';
import { matchField } from './match.js';
import { orderField } from './order.js';
import { pairsField } from './pairs.js';
import { PASSAGE_STYLES } from './passage.js';

const MAKERS: Record<string, FieldMaker<QuestionResponse>> = {
  blanks: bankField,
  mark: markField,
  match: matchField,
  order: orderField,
  pairs: pairsField,
};

export const cardField: FieldMaker<QuestionResponse> = (host, spec) => {
  host.sheet.addStyles(PASSAGE_STYLES + CARD_STYLES);
  return MAKERS[spec.ask](host, spec);
};
