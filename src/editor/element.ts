import { LitElement, html, nothing, type TemplateResult } from 'lit';
import type { ScenePlayerElement } from '../sdk/index.js';
import { Drafts } from './drafts.js';
import { dropTyping, listenForInput } from './input.js';
import { iconButton } from './panels/controls.js';
import { renderDock } from './panels/dock.js';
import { Exporter } from './panels/exporter.js';
import { renderLayers } from './panels/layers.js';
import { renderPalette } from './panels/palette.js';
import { Preview } from './panels/preview.js';
import { renderProperties } from './panels/properties.js';
import { renderSteps } from './panels/steps.js';
import { renderKeys, renderNewLanguage, renderToolbar } from './panels/toolbar.js';
import { renderAdvice, renderWelcome } from './panels/welcome.js';
import { base } from './styles/base.js';
import { dialogs } from './styles/dialogs.js';
import { layout } from './styles/layout.js';
import { panels } from './styles/panels.js';
import { Workspace } from './workspace.js';

/** In CSS pixels. With less, there is no room for the side panels. */
const WIDE = 900;
/** What a page may have set before the tag was defined. */
const EARLY = ['value', 'selection', 'storeFile'] as const;

/**
 * A visual editor for the first player of a page. It needs `scene-player/editor`.
 *
 * @tag scene-editor
 * @attr {string} persist - A key under which it keeps a draft in the browser, and opens that by itself.
 * @attr {string} kit - The URL of the folder `dist/cdn`, for previews and packages. By default, the one that the editor came from.
 * @attr {string} name - What downloads are named after. By default, the player's `label`.
 * @slot status - Shown in the toolbar, such as whether the work is saved.
 * @fires change - A gesture, a key in the source, an undo or a redo has changed `value`.
 */
export class SceneEditorElement extends LitElement {
  static override properties = { persist: {}, kit: {}, name: {} };

  declare persist: string | undefined;
  declare kit: string | undefined;
  declare name: string | undefined;

  readonly #root = this.attachShadow({ mode: 'open' });
  readonly #offstage = Object.assign(document.createElement('div'), { className: 'wings' });
  readonly #workspace = new Workspace(this.#root, this.#offstage);
  readonly #session = this.#workspace.session;
  #listening: AbortController | undefined;
  #drafts: Drafts | undefined;
  #restoring: Promise<void> | undefined;
  #dialog: Preview | Exporter | undefined;
  #shown: Element | undefined;

  constructor() {
    super();
    this.#root.adoptedStyleSheets = [base, layout, panels, dialogs].map(({ styleSheet }) => styleSheet!);
    this.#session.addEventListener('update', () => this.requestUpdate());
    this.#session.addEventListener('change', () => {
      this.#saveDraft();
      this.dispatchEvent(new Event('change', { bubbles: true }));
    });
    this.#session.open('');
    for (const name of EARLY.filter((each) => Object.hasOwn(this, each))) {
      const value: unknown = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  /** The source. Setting it opens another document, with no history and no `change`. */
  get value(): string {
    return this.#session.document.text;
  }

  set value(text: string) {
    if (text !== this.value) this.#session.open(String(text ?? ''));
  }

  /** Resolves when the canvas shows `value`, and any draft has been opened. */
  get ready(): Promise<void> {
    return this.#whenReady();
  }

  /** The player on the canvas. Its clock stands, and it takes no input. */
  get player(): ScenePlayerElement {
    return this.#session.player;
  }

  /** The ids of the selected objects. One that has none is given by its place: `@2/0` is the first tag in the third. */
  get selection(): string[] {
    return this.#session.selectionKeys;
  }

  set selection(ids: readonly string[]) {
    this.#session.selectionKeys = [ids ?? []].flat();
  }

  /** Keeps a file that the author adds, and resolves with its URL. By default, files are embedded in the page. */
  get storeFile(): (file: File) => Promise<string> {
    return this.#workspace.storeFile;
  }

  set storeFile(store: (file: File) => Promise<string>) {
    this.#workspace.storeFile = store;
  }

  /** Takes the last edit back, and says whether there was one. */
  undo(): boolean {
    return this.#session.retrace('undo');
  }

  /** Makes the edit again that was last taken back, and says whether there was one. */
  redo(): boolean {
    return this.#session.retrace('redo');
  }

  /** Changes the source as one edit, which can be undone. The author is shown `notice`. */
  edit(text: string, notice = ''): void {
    const session = this.#session;
    const subject = session.selection[0] ?? session.step ?? this.player;
    const before = session.mirror.textOf(subject);
    session.replace(text);
    // Words that are still in a field were meant for the text as it was.
    const typed =
      session.mirror.has(subject) && session.mirror.textOf(subject) === before
        ? undefined
        : dropTyping(this.#workspace);
    session.say(
      typed === undefined
        ? notice
        : `${notice} What you were typing there was not written: “${typed}”`.trim(),
    );
  }

  /** Moves the focus to the canvas. */
  override focus(): void {
    this.#workspace.canvas.focus();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#listening = new AbortController());
    const sizes = new ResizeObserver(() => this.#workspace.set({ isNarrow: this.clientWidth < WIDE }));
    sizes.observe(this);
    signal.addEventListener('abort', () => sizes.disconnect());
    listenForInput(this.#workspace, signal);
    this.#session.mirror.enter();
    this.#workspace.thumbnails.enter();
    this.requestUpdate('persist', null);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
    this.#drafts?.close();
    this.#drafts = undefined;
    this.#session.mirror.leave();
    this.#workspace.thumbnails.leave();
    this.#workspace.set({ dialog: undefined });
  }

  protected override createRenderRoot(): ShadowRoot {
    return this.#root;
  }

  protected override willUpdate(changed: Map<string, unknown>): void {
    const workspace = Object.assign(this.#workspace, { kit: this.kit, name: this.name });
    if (!this.hasUpdated) workspace.isNarrow = this.clientWidth < WIDE;
    if (changed.has('persist') && this.isConnected) this.#restoring = this.#openDrafts();
    const Wanted =
      workspace.dialog === 'preview' ? Preview : workspace.dialog === 'export' ? Exporter : undefined;
    if (this.#dialog?.constructor === Wanted) return;
    if (this.#dialog instanceof Exporter) this.#dialog.stop();
    this.#dialog = Wanted && new Wanted(workspace);
  }

  protected override render(): TemplateResult {
    const [workspace, session] = [this.#workspace, this.#session];
    const { isNarrow, dialog } = workspace;
    const welcome = renderWelcome(workspace);
    const left = (): TemplateResult => html`
      <div class="side left">
        <details open>
          <summary>Insert</summary>
          ${renderPalette(workspace)}
        </details>
        <details open class="tree">
          <summary>Layers</summary>
          ${renderLayers(workspace)}
        </details>
      </div>
    `;
    return html`
      <div class="editor ${isNarrow ? 'narrow' : ''}">
        <button class="skip" @click=${() => this.focus()}>Go to the canvas</button>
        ${renderToolbar(workspace)}${isNarrow ? nothing : left()}
        <div class="middle">
          ${renderAdvice(workspace)}
          <div class="stage">
            ${workspace.canvas.node}${welcome}
            ${
              workspace.jobs
                ? html`
                    <progress aria-label="Working"></progress>
                  `
                : nothing
            }
            <div class="notice" ?hidden=${!session.notice}>
              ${session.notice}${iconButton('close', 'Dismiss', () => (session.say(''), this.focus()))}
            </div>
            <div class="spoken" role="status">${session.notice || session.announcement}</div>
          </div>
          ${welcome === nothing ? renderSteps(workspace) : nothing}${renderDock(workspace)}
        </div>
        ${
          isNarrow
            ? nothing
            : html`
                <div class="side right" role="group" aria-label="Properties">
                  ${renderProperties(workspace)}
                </div>
              `
        }
        ${this.#dialog?.render() ?? (dialog === 'keys' ? renderKeys(workspace) : dialog === 'language' ? renderNewLanguage(workspace) : nothing)}
        ${this.#offstage}
      </div>
    `;
  }

  protected override updated(): void {
    const dialog = this.#root.querySelector('dialog');
    if (dialog && !dialog.open && this.isConnected) dialog.showModal();
    const current = this.#session.selection[0] ?? this.#session.step;
    if (current === this.#shown) return;
    this.#shown = current;
    for (const item of this.#root.querySelectorAll(
      '[role=treeitem][tabindex="0"][aria-selected=true], .step[aria-current]',
    ))
      item.scrollIntoView({
        block: 'nearest',
        inline: 'nearest',
        container: 'nearest',
      } as ScrollIntoViewOptions);
  }

  async #whenReady(): Promise<void> {
    await this.updateComplete;
    await this.#restoring;
    // A template that cannot be read is listed among the problems.
    await this.player.ready.catch(() => undefined);
    await this.#workspace.canvas.settle(false);
    await this.updateComplete;
    await this.player.settled();
  }

  async #openDrafts(): Promise<void> {
    this.#drafts?.close();
    this.#drafts = undefined;
    if (!this.persist) return;
    const [drafts, { history }] = [(this.#drafts = new Drafts(this.persist)), this.#session.document];
    drafts.onOutsideChange = (text) => {
      // It is stored already, and must not go back to the tab that it came from.
      this.#drafts = undefined;
      this.#session.replace(text);
      this.#drafts = drafts;
    };
    const text = await drafts.load();
    if (text === undefined || text === this.value || drafts !== this.#drafts || history.last) return;
    this.edit(text, this.value ? 'Your draft is back. Undo shows the original.' : 'Your draft is back.');
  }

  #saveDraft(): void {
    void this.#drafts?.save(this.value).then((isSaved) => {
      if (!isSaved)
        this.#session.say('The browser has no room for a draft. Export the page to keep your work.');
    });
  }
}
