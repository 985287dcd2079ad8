import { piecesOf } from '../marking/passage.js';
import { words } from '../page/dom.js';
import { css } from '../page/styles.js';

export const PASSAGE_STYLES = css`
  .passage {
    font-size: 1.1em;
    line-height: 56px;
  }
  .passage > .typed,
  .gap {
    position: relative;
    display: inline-flex;
    max-width: 100%;
    margin: 3px 2px;
    vertical-align: middle;
    line-height: 1.2;
  }
`;

/** A passage, with something in the place of each blank. */
export function passageWith(text: string, blanks: HTMLElement[]): HTMLElement {
  const rest = [...blanks];
  const passage = words('p', 'passage');
  passage.append(...piecesOf(text).map((piece) => (piece.isBracketed ? rest.shift()! : piece.text)));
  return passage;
}
