import { MAX_TYPED } from '../marking/kinds.js';
import { blanksOf } from '../marking/passage.js';
import { icon, isEnter, make, set, size } from '../page/dom.js';
import { css } from '../page/styles.js';
import { textField } from '../page/text-field.js';
import { showVerdict } from '../question/card.js';
import type { FieldHost, FieldMaker } from './field.js';
import { PASSAGE_STYLES, passageWith } from './passage.js';

const TYPED_STYLES = css`
  .typed {
    position: relative;
    display: block;
  }
  .typed > .field {
    padding-inline-end: 40px;
  }
  .typed > .badge {
    position: absolute;
    top: calc(50% - 12px);
    inset-inline-end: 10px;
  }
  .passage .field {
    height: 46px;
    padding-inline: 10px 34px;
    font-size: 18px;
  }
`;

interface Entry {
  node: HTMLElement;
  input: HTMLInputElement;
  show(text: string, isRight: boolean | undefined, isLocked: boolean): void;
}

function entry(
  host: FieldHost,
  label: string,
  onInput: () => void,
  onEnter = (): void => host.submit(),
): Entry {
  const input = set(textField(host.sheet), { 'aria-label': label, maxlength: MAX_TYPED });
  host.sheet.addStyles(PASSAGE_STYLES + TYPED_STYLES);
  const badge = icon(undefined, 'badge');
  const node = make('span', 'typed', input, badge);
  input.addEventListener('input', onInput);
  input.addEventListener('keydown', (event) => isEnter(event) && (event.preventDefault(), onEnter()));
  return {
    node,
    input,
    show(text, isRight, isLocked) {
      // Writing the same text would end what an input method is composing.
      if (input.value !== text) input.value = text;
      input.readOnly = isLocked;
      showVerdict(input, input, badge, isRight, host.say);
      showVerdict(node, input, badge, isRight, host.say);
      set(input, { 'aria-invalid': isRight === false || undefined });
    },
  };
}

export const textEntry: FieldMaker<string> = (host, { ask, answer }) => {
  const label = host.say('yourAnswer');
  const one: Entry = entry(host, host.question.prompt || label, () => host.respond(one.input.value));
  // A phone's keypad has no minus sign and no slash.
  set(one.input, {
    placeholder: label,
    inputmode: ask === 'number' && /^[\d.,| ]*$/.test(answer) ? 'decimal' : undefined,
  });
  return {
    node: one.node,
    show: (text, parts, isLocked) => one.show(text, parts?.get(0), isLocked),
    tell: (text) => [text],
  };
};

export const typedBlanks: FieldMaker<string[]> = (host, { text }) => {
  const answers = blanksOf(text);
  // All are alike, so that a width gives nothing away.
  const width = Math.min(260, 56 + 11 * Math.max(4, ...answers.flat().map(({ length }) => length)));
  const entries: Entry[] = answers.map((_, i) =>
    entry(
      host,
      host.say('blank', { number: i + 1 }),
      () => host.respond(entries.map(({ input }) => input.value)),
      () =>
        (
          entries.slice(i + 1).find(({ input }) => !input.value)?.input ?? { focus: () => host.submit() }
        ).focus(),
    ),
  );
  for (const { node } of entries) size(node, { width });
  return {
    node: passageWith(
      text,
      entries.map(({ node }) => node),
    ),
    show: (texts, parts, isLocked) =>
      entries.forEach((each, i) => each.show(texts[i], parts?.get(i), isLocked)),
    tell: (texts) => texts,
  };
};
