// What lies over the canvas: the first steps, and a word on what is being edited.
import { html, nothing, type TemplateResult } from 'lit';
import { objectsIn } from '../canvas/objects.js';
import { COMMANDS } from '../commands.js';
import { STARTERS } from '../edits/insert.js';
import { addVariant } from '../edits/phone-layout.js';
import { icon } from '../icons.js';
import type { Workspace } from '../workspace.js';
import { languageName } from './toolbar.js';

const KINDS = [
  ['lesson', 'lesson', 'Start a lesson', 'Steps and questions that mark themselves'],
  ['animation', 'tween', 'Start an animation', 'A timeline to scrub, or to save as video'],
  ['scene', 'rect', 'Start a blank scene', 'An empty stage for anything'],
] as const;

function renderStarters(workspace: Workspace): TemplateResult {
  const { session, canvas } = workspace;
  const start = (kind: keyof typeof STARTERS): void => {
    const { root, lineBreak } = session.source;
    session.patch([{ from: root.from, to: root.to, insert: STARTERS[kind].replaceAll('\n', lineBreak) }]);
    canvas.focus();
    if (kind === 'lesson' && !workspace.isNarrow) workspace.focusLater('.properties input');
  };
  return html`
    <div class="welcome">
      <h2>What would you like to make?</h2>
      <div class="starters">
        ${KINDS.map(
          ([kind, picture, title, about]) => html`
            <button class="card" @click=${() => start(kind)}>
              ${icon(picture)}
              <b>${title}</b>
              <span>${about}</span>
            </button>
          `,
        )}
      </div>
      <p>
        Or drop your pictures here, or
        <button class="plain link" @click=${() => COMMANDS.open.run(workspace)}>open a page</button>
      </p>
      <ol>
        <li>
          <b>Insert</b>
          pictures, words and questions.
        </li>
        <li>Drag them into place. Double-click words to change them.</li>
        <li>
          <b>Preview</b>
          it on a phone, and
          <b>Export</b>
          it for the web or a learning platform.
        </li>
      </ol>
    </div>
  `;
}

function adviceFor(workspace: Workspace): unknown {
  const { session } = workspace;
  const { isPhone, variant, language, player, lesson } = session;
  const add = (): unknown =>
    workspace.jobs || workspace.attempt(() => (workspace.canvas.focus(), addVariant(session)));
  if (isPhone && !variant)
    return html`
      ${lesson ? 'A lesson fits a phone by itself.' : 'A phone shows the same scene, smaller.'} Changes apply
      to all screens.
      <button @click=${add}>Give phones their own layout</button>
    `;
  const parts = [
    variant && 'Places, sizes and colours now change only on phones.',
    language && `Words now change only in ${languageName(language)}.`,
    player.hasAttribute('src') && 'This scene plays a template, whose objects are not edited here.',
    !objectsIn(player).length &&
      !player.hasAttribute('src') &&
      'The stage is empty. Pick something under Insert, or drop a picture here.',
  ];
  return parts.filter(Boolean).join(' ');
}

export function renderWelcome(workspace: Workspace): unknown {
  const { source } = workspace.session.mirror;
  return source && !source.isRootWritten && !source.root.children.length
    ? renderStarters(workspace)
    : nothing;
}

export function renderAdvice(workspace: Workspace): unknown {
  const advice = renderWelcome(workspace) === nothing && adviceFor(workspace);
  return advice
    ? html`
        <p class="advice">${advice}</p>
      `
    : nothing;
}
