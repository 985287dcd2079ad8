import { html, nothing, type TemplateResult } from 'lit';
import { download } from '../../sdk/internal.js';
import type { VideoFormat } from '../../export.js';
import { isAbort, messageOf } from '../../sdk/index.js';
import type { Filming } from '../deliver/films.js';
import { playheadOf, timelineOf } from '../edits/tracks.js';
import { icon } from '../icons.js';
import type { Workspace } from '../workspace.js';
import { fieldOf, renderDialog } from './controls.js';

const FOR_PLATFORMS = [
  ['scorm12', 'SCORM 1.2', 'Works on nearly every platform'],
  ['scorm2004', 'SCORM 2004', 'Has more room for saved work'],
  ['cmi5', 'cmi5', 'For platforms that use xAPI'],
];
const FORMATS = [
  ['mp4', 'MP4 video', 'Plays anywhere'],
  ['webm', 'WebM video', 'For web pages'],
  ['gif', 'GIF', 'Silent, and loops'],
] as const;
/** The dialog that makes files. */
export class Exporter {
  readonly #workspace: Workspace;
  #stopping: AbortController | undefined;
  #progress: number | undefined;
  #lines: string[] = [];
  #hasFailed = false;
  #length = '';

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  get #name(): string {
    const { name, session } = this.#workspace;
    const words = name?.replace(/\.html?$/i, '') ?? session.player.label?.toLowerCase() ?? '';
    return (
      words
        .replace(/[^\p{L}\p{N}_]+/gu, '-')
        .replace(/^-|-$/g, '')
        .slice(0, 60) || 'scene'
    );
  }

  stop(): void {
    this.#stopping?.abort();
  }

  render(): TemplateResult {
    const { session } = this.#workspace;
    const timeline = timelineOf(session);
    const card = (
      picture: string,
      title: string,
      about: string,
      make: () => Promise<File> | File,
    ): TemplateResult => html`
      <button class="card" aria-disabled=${this.#stopping ? 'true' : nothing} @click=${() => this.#run(make)}>
        ${icon(picture)}
        <b>${title}</b>
        <span>${about}</span>
      </button>
    `;
    const picture: Filming = (tools, player) =>
      tools.renderPicture(player, { at: timeline ? playheadOf(timeline) : 0 });
    const video =
      (format: VideoFormat): Filming =>
      (tools, player) =>
        tools.renderVideo(player, {
          ...{ format, fps: format === 'gif' ? 15 : 30, signal: this.#stopping!.signal },
          to:
            this.#length
              .trim()
              .replace(',', '.')
              .replace(/^[\d.]+$/, '$&s') || (timeline ? undefined : '5s'),
          onProgress: (progress) => ((this.#progress = progress), session.update()),
        });
    const content = html`
      <div class="scrolls">
        <h3>For a learning platform</h3>
        <div class="cards">
          ${FOR_PLATFORMS.map(([target, title, about]) => card('package', title, about, () => this.#pack(target)))}
        </div>
        <h3>For the web</h3>
        <div class="cards">
          ${card('file', 'Single file', 'Plays from a disk or an email', () => this.#pack('single'))}
          ${card('words', 'Web folder', 'A zip to unpack on any server', () => this.#pack('web'))}
          ${card('source', 'Page', 'The source, to keep and edit again', () => new File([session.document.text], `${this.#name}.html`, { type: 'text/html' }))}
        </div>
        <h3>${session.step ? 'The open step as' : 'As'} a video or a picture</h3>
        <div class="cards">
          ${FORMATS.map(([format, title, about]) => card('video', title, about, () => this.#film(format, video(format))))}
          ${card('image', 'PNG picture', 'At the playhead', () => this.#film('png', picture))}
          <label class="field">
            <span>Seconds of video</span>
            <input
              inputmode="decimal"
              placeholder=${timeline ? 'All' : '5'}
              @input=${(event: Event) => (this.#length = fieldOf(event).value)}
            />
          </label>
        </div>
      </div>
      <div class="outcome">
        ${
          this.#stopping
            ? html`
                <div class="row">
                  <progress aria-label="Export" value=${this.#progress ?? nothing}></progress>
                  <button @click=${() => this.stop()}>Stop</button>
                </div>
              `
            : nothing
        }
        <div role="status" class=${this.#hasFailed ? 'fault' : ''}>
          ${this.#lines.map(
            (line) => html`
              <p>${line}</p>
            `,
          )}
        </div>
      </div>
    `;
    return renderDialog(this.#workspace, 'export', 'Export', content);
  }

  async #pack(target: string): Promise<File> {
    const { session, kit } = this.#workspace;
    const { packageOf } = await import('../deliver/packages.js');
    const { file, problems, warnings } = await packageOf(session.document.text, this.#name, target, kit);
    if (!file) throw new Error(problems.join('\n'));
    this.#lines = warnings;
    return new File([file.bytes as Uint8Array<ArrayBuffer>], file.name);
  }

  async #film(extension: string, work: Filming): Promise<File> {
    const { session, kit, root } = this.#workspace;
    const { film } = await import('../deliver/films.js');
    const blob = await film(session, root, kit, async (tools, player) => {
      const made = await work(tools, player);
      // The frame's own blob would go with the frame.
      return new Blob([new Uint8Array(await made.arrayBuffer())], { type: made.type });
    });
    return new File([blob], `${this.#name}.${extension}`, { type: blob.type });
  }

  async #run(make: () => Promise<File> | File): Promise<void> {
    const { session } = this.#workspace;
    if (this.#stopping) return;
    const { signal } = (this.#stopping = new AbortController());
    [this.#lines, this.#hasFailed, this.#progress] = [[], false, undefined];
    session.update();
    try {
      const file = await make();
      signal.throwIfAborted();
      download(file);
      this.#lines.unshift(`Downloaded ${file.name}, ${Math.ceil(file.size / 1000)} KB.`);
    } catch (error) {
      this.#hasFailed = !signal.aborted && !isAbort(error);
      this.#lines = this.#hasFailed
        ? ['Nothing was exported.', ...messageOf(error).split('\n')]
        : ['Stopped.'];
    }
    this.#stopping = undefined;
    session.update();
  }
}
