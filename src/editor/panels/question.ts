// The form of a question, with a row for each of its answers.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { objectsIn, typeOf, valueOf } from '../canvas/objects.js';
import { moveTo, remove } from '../edits/arrange.js';
import { ACCEPTED } from '../edits/files.js';
import { QUESTIONS } from '../edits/insert.js';
import { namer, titleOf } from '../edits/names.js';
import { promptOf } from '../edits/words.js';
import { icon } from '../icons.js';
import { insertTags, markupOf, type Attributes } from '../source/markup.js';
import type { Workspace } from '../workspace.js';
import { fieldOf, iconButton, showing } from './controls.js';
import { chooseFile, renderCheckbox, renderField, renderOptions, renderWords, write } from './fields.js';

const ADVICE: Record<string, string> = {
  choice: 'Tick each answer that is right.',
  text: 'Put a bar between several right answers: colour|color.',
  number: 'Tolerance is how far off an answer may be.',
  blanks: 'Put [brackets] around each word to leave out.',
  mark: 'Put [brackets] around each word to find.',
  order: 'List them in the right order. Learners get them shuffled.',
  match: 'Name the groups, and say where each answer goes.',
  pairs: 'Two cards with the same pair name belong together.',
};
const EXTRAS: Record<string, string[] | undefined> = {
  ...{ choice: ['shuffle'], match: ['shuffle'] },
  ...{ text: ['tolerance', 'exact'], number: ['tolerance'] },
};

function renderBank({ session }: Workspace, question: Element): TemplateResult {
  const bank = valueOf<boolean | string>(question, 'bank');
  const wrong = html`
    <label class="field wide">
      <span>Wrong words to add, with bars between</span>
      <input
        ${showing(bank === true ? '' : String(bank))}
        @change=${(event: Event) => write(session, [question], { bank: fieldOf(event).value || true })}
      />
    </label>
  `;
  return html`
    ${renderCheckbox('Drag the words', bank !== false, (isOn) => write(session, [question], { bank: isOn || undefined }))}${bank ? wrong : nothing}
  `;
}

export function renderQuestion(workspace: Workspace, question: Element): TemplateResult {
  const { session } = workspace;
  const ask = valueOf<string>(question, 'ask');
  const [choices, targets] = ['choice', 'target'].map((type) =>
    objectsIn(question).filter((part) => typeOf(part) === type),
  );
  const field = (name: string): unknown => renderField(workspace, [question], name);
  const groupOf = (target: Element): string => target.getAttribute('name') ?? target.id;

  function add(type: string, count: number, attributes: Attributes, words: string): void {
    const { source } = session;
    const markups = Array.from({ length: count }, () => markupOf(source, type, attributes, words));
    const place = (type === 'choice' ? choices : targets).length + 1;
    session.patch([
      insertTags(
        source,
        session.tagOf(question),
        markups,
        type === 'target' && choices[0] ? session.tagOf(choices[0]) : undefined,
      ),
    ]);
    workspace.focusLater(`.answers.of-${type} li:nth-child(${place}) input:not([type])`);
  }

  function addChoice(): void {
    const taken = new Set(choices.map((choice) => choice.getAttribute('pair')));
    let pair = choices.length;
    while (taken.has(`pair-${pair}`)) pair++;
    if (ask === 'pairs') add('choice', 2, { pair: `pair-${pair}` }, `Card ${pair}`);
    else
      add(
        'choice',
        1,
        { 'goes-in': ask === 'match' && targets[0] ? groupOf(targets[0]) : undefined },
        `Answer ${choices.length + 1}`,
      );
  }

  function raise(choice: Element, i: number): void {
    session.edit(() => {
      moveTo(session, [choice], question, choices[i - 1]);
      session.select([question]);
    });
  }

  function renderKey(choice: Element, i: number): unknown {
    const set =
      (name: string) =>
      (event: Event): void =>
        write(session, [choice], { [name]: fieldOf(event).value || undefined });
    if (ask === 'order')
      return iconButton('up', `Move answer ${i + 1} up`, () => raise(choice, i), { isEnabled: i > 0 });
    if (ask === 'pairs')
      return html`
        <input
          class="short"
          type="text"
          aria-label="Pair of answer ${i + 1}"
          ${showing(choice.getAttribute('pair') ?? '')}
          @change=${set('pair')}
        />
      `;
    if (ask === 'match')
      return html`
        <select
          class="short"
          aria-label="Group of answer ${i + 1}"
          ${showing(choice.getAttribute('goes-in') ?? '')}
          @change=${set('goes-in')}
        >
          ${renderOptions([...targets.map((target) => [groupOf(target), titleOf(target)] as const), ['', 'None']])}
        </select>
      `;
    return html`
      <input
        type="checkbox"
        aria-label="Answer ${i + 1} is right"
        .checked=${live(valueOf<boolean>(choice, 'correct'))}
        @change=${(event: Event) => write(session, [choice], { correct: fieldOf(event).checked || undefined })}
      />
    `;
  }

  const renderRows = (parts: Element[], noun: string, key?: typeof renderKey): TemplateResult => html`
    <ol class="answers of-${key ? 'choice' : 'target'}">
      ${repeat(
        parts,
        (part) => part,
        (part, i) => html`
          <li class="row">
            ${key?.(part, i)}${renderWords(session, part, 'text', `${noun} ${i + 1}`)}
            ${iconButton('image', `Picture of ${noun.toLowerCase()} ${i + 1}`, () => chooseFile(workspace, [part], 'src', ACCEPTED.picture))}
            ${iconButton('close', `Delete ${noun.toLowerCase()} ${i + 1}`, () => remove(session, [part]))}
          </li>
        `,
      )}
    </ol>
  `;
  const adder = (title: string, run: () => void): TemplateResult => html`
    <button class="plain link" @click=${run}>${icon('insert')}${title}</button>
  `;
  const groups = [
    renderRows(targets, 'Group'),
    adder('Add group', () =>
      add('target', 1, { name: namer(session)('group') }, `Group ${targets.length + 1}`),
    ),
  ];
  const passage = html`
    <label class="field wide">
      <span>Passage</span>
      ${renderWords(session, question, 'text', 'Passage', true)}
    </label>
  `;
  const answers = [
    ask === 'match' ? groups : nothing,
    renderRows(choices, 'Answer', renderKey),
    adder(ask === 'pairs' ? 'Add pair' : 'Add answer', addChoice),
  ];

  return html`
    <div class="fields">
      <label class="field wide prompt">
        <span>Question</span>
        ${renderWords(session, question, promptOf(question), 'Question', true)}
      </label>
      ${/^(text|number)$/.test(ask) ? field('answer') : /^(blanks|mark)$/.test(ask) ? passage : answers}
      <p class="hint">${ADVICE[ask]}</p>
      ${ask === 'blanks' ? renderBank(workspace, question) : nothing}
    </div>
    <h3>${QUESTIONS[ask].title}: marking and help</h3>
    <div class="fields">
      ${['points', 'tries', ...(EXTRAS[ask] ?? []), 'hint', 'feedback', 'audio'].map(field)}
    </div>
  `;
}

/** Those that its own form shows, or that its kind has no use for. */
export const OF_QUESTION_FORM =
  /^(prompt|text|answer|bank|tolerance|exact|points|tries|shuffle|hint|feedback|audio)$/;
