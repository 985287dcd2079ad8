// The tabs under the canvas. On a narrow screen they also hold the side panels.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { humanize } from '../edits/names.js';
import { allWordsOf, translateTo, translationOf } from '../edits/translations.js';
import { icon } from '../icons.js';
import type { DockTab, Workspace } from '../workspace.js';
import { fieldOf, iconButton, rove, showing, track } from './controls.js';
import { renderLayers } from './layers.js';
import { renderPalette } from './palette.js';
import { renderProperties } from './properties.js';
import type { SourceView } from './source.js';
import { renderTimeline } from './timeline.js';
import { languageName, renderLanguages } from './toolbar.js';

const SIDES: DockTab[] = ['insert', 'layers', 'properties'];
const OWN: DockTab[] = ['timeline', 'source', 'words', 'problems'];
const LEAST_HEIGHT = 120;

/** `undefined` while CodeMirror is on its way. */
const sourceViews = new WeakMap<Workspace, SourceView | undefined>();

function renderSource(workspace: Workspace): unknown {
  if (!sourceViews.has(workspace)) {
    sourceViews.set(workspace, undefined);
    void workspace.attempt(async () => {
      const { SourceView } = await import('./source.js');
      sourceViews.set(workspace, new SourceView(workspace.session, workspace.root));
    });
  }
  const view = sourceViews.get(workspace);
  if (view) queueMicrotask(() => view.follow());
  return (
    view?.node ??
    html`
      <p class="hint">Loading…</p>
    `
  );
}

function renderWords(workspace: Workspace): TemplateResult {
  const { session } = workspace;
  const { language } = session;
  const advice = language
    ? `Type the ${languageName(language)} here, or edit the words on the canvas. What is left empty stays as it is.`
    : 'Pick a language, or add one, to translate the words of this scene.';
  const renderRow = (words: string): TemplateResult => html`
    <label>
      <span>${words}</span>
      <input
        lang=${language}
        dir="auto"
        ${showing(translationOf(session, words))}
        @change=${(event: Event) => translateTo(session, words, fieldOf(event).value.trim())}
      />
    </label>
  `;
  return html`
    <div class="words">
      <div class="bar">
        ${workspace.isNarrow || !language ? renderLanguages(workspace) : nothing}
        <p class="hint">${advice}</p>
      </div>
      ${language ? repeat(allWordsOf(session), (words) => language + words, renderRow) : nothing}
    </div>
  `;
}

function renderProblems({ problems: { all }, session }: Workspace): TemplateResult {
  if (!all.length)
    return html`
      <p class="hint">Nothing is wrong.</p>
    `;
  const visit = (element: Element): void =>
    element.localName === 'scene-step' ? session.openStep(element) : session.select([element]);
  return html`
    <ul class="problems">
      ${all.map(
        ({ element, message }) => html`
          <li>
            <button class="plain" @click=${() => visit(element)}>
              <span class="fault">${icon('problems')}</span>
              ${message}
            </button>
          </li>
        `,
      )}
    </ul>
  `;
}

const PANELS: Record<DockTab, (workspace: Workspace) => unknown> = {
  ...{ insert: renderPalette, layers: renderLayers, properties: renderProperties },
  ...{ timeline: renderTimeline, source: renderSource, words: renderWords, problems: renderProblems },
};

function resize(down: PointerEvent): void {
  const dock = fieldOf(down).parentElement!;
  const height = dock.querySelector('.panel')!.clientHeight;
  down.preventDefault();
  track(
    down,
    ({ y }) => dock.style.setProperty('--editor-dock', `${Math.max(LEAST_HEIGHT, height - y)}px`),
    () => undefined,
  );
}

export function renderDock(workspace: Workspace): TemplateResult {
  const tabs = workspace.isNarrow ? [...SIDES, ...OWN] : OWN;
  const [open, { length: count }] = [tabs.find((tab) => tab === workspace.dock), workspace.problems.all];
  const renderTab = (tab: DockTab): TemplateResult => html`
    <button
      class="plain"
      role="tab"
      id="tab-${tab}"
      aria-selected=${tab === open}
      tabindex=${tab === (open ?? tabs[0]) ? 0 : -1}
      @click=${() => workspace.set({ dock: tab === open ? undefined : tab })}
    >
      ${icon(tab)}
      <span>${tab === 'words' ? 'Translate' : humanize(tab)}</span>
      ${
        tab === 'problems' && count
          ? html`
              <b class="count">${count}</b>
            `
          : nothing
      }
    </button>
  `;
  return html`
    <div class="dock">
      ${
        open
          ? html`
              <div class="grip" @pointerdown=${resize}></div>
            `
          : nothing
      }
      <div class="bar">
        <div
          role="tablist"
          aria-label="Panels"
          @keydown=${(event: KeyboardEvent) => rove(event, 'button', 'ArrowLeft', 'ArrowRight')}
        >
          ${tabs.map(renderTab)}
        </div>
        ${open && !workspace.isNarrow ? iconButton('down', 'Close panel', () => (workspace.set({ dock: undefined }), workspace.focusLater(`#tab-${open}`))) : nothing}
      </div>
      ${
        open
          ? html`
              <div class="panel" role="tabpanel" aria-labelledby="tab-${open}">
                ${PANELS[open](workspace)}
              </div>
            `
          : nothing
      }
    </div>
  `;
}
