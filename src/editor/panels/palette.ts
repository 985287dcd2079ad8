import { html, type TemplateResult } from 'lit';
import { chooseFiles } from '../../sdk/internal.js';
import { HELP } from '../../catalog/help.js';
import { ACCEPTED } from '../edits/files.js';
import { QUESTIONS, SHAPES, insertObject, insertQuestion } from '../edits/insert.js';
import { icon } from '../icons.js';
import type { Workspace } from '../workspace.js';
import { fieldOf } from './controls.js';

/** Those that have a place of their own, or that need a parent of one kind. */
const NOT_OFFERED =
  /^$|^scene-(player|lesson|step|question|choice|target|part|set|variant|strings|tween|link|node|rectangle)$/;

const tile = (name: string, title: string, run: () => unknown): TemplateResult => html`
  <button class="tile" @click=${run}>
    ${icon(name)}
    <span>${title}</span>
  </button>
`;

export function renderPalette(workspace: Workspace): TemplateResult {
  const { session, canvas } = workspace;
  const pick = (accept: string) => async (): Promise<void> => {
    await workspace.takeFiles(await chooseFiles(accept, true));
    canvas.focus();
  };
  const addShape = (type: string) => (): void => {
    insertObject(session, SHAPES[type]);
    canvas.focus();
  };
  const addQuestion = (ask: string) => (): void => {
    insertQuestion(session, ask);
    if (workspace.isNarrow) workspace.set({ dock: 'properties' });
    workspace.focusLater('.properties .prompt textarea');
  };
  const addOther = (event: Event): void => {
    event.preventDefault();
    const field = fieldOf(event).querySelector('input')!;
    const type = field.value
      .trim()
      .toLowerCase()
      .replace(/^<?(scene-)?|>$/g, '');
    if (!customElements.get(`scene-${type}`))
      return session.say(`There is no tag <scene-${type}>. Pick one from the list.`);
    insertObject(session, SHAPES[type] ?? { type, attributes: () => ({}) });
    field.value = '';
  };
  return html`
    <div class="palette">
      <div class="tiles" role="group" aria-label="Objects">
        ${tile('image', 'Picture', pick(ACCEPTED.picture))}
        ${Object.entries(SHAPES).map(([type, { title }]) => tile(type, title, addShape(type)))}
        ${tile('audio', 'Sound', pick(ACCEPTED.sound))}${tile('lottie', 'Lottie', pick('.json,.lottie'))}${tile('video', 'Video', pick('video/*'))}
      </div>
      <p class="caption" aria-hidden="true">Questions</p>
      <div class="tiles questions" role="group" aria-label="Questions">
        ${Object.entries(QUESTIONS).map(([ask, { title }]) => tile(ask === 'choice' ? ask : `ask-${ask}`, title, addQuestion(ask)))}
      </div>
      <form class="row" @submit=${addOther}>
        <input list="tags" aria-label="Another kind of object" placeholder="Other: slider, timer…" required />
        <button>Add</button>
        <datalist id="tags">
          ${Object.keys(HELP)
            .filter((tag) => !NOT_OFFERED.test(tag))
            .map(
              (tag) => html`
                <option value=${tag.slice('scene-'.length)}></option>
              `,
            )}
        </datalist>
      </form>
    </div>
  `;
}
