import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { messageOf } from '../../sdk/index.js';
import { icon } from '../icons.js';
import { stepNameOf } from '../session.js';
import type { Workspace } from '../workspace.js';
import { fieldOf, iconButton, renderDialog } from './controls.js';

/** Runs the whole page in a frame, for as long as its dialog is open. */
export class Preview {
  readonly #workspace: Workspace;
  #page: string | undefined;
  #isPhone: boolean;
  #faults: string[] = [];
  #runs = 0;
  #step: string | undefined;

  constructor(workspace: Workspace) {
    const { session, kit } = (this.#workspace = workspace);
    this.#isPhone = session.isPhone;
    import('../deliver/playable.js')
      .then(
        async ({ playablePage }) =>
          (this.#page = await playablePage(session.document.text, { kit, language: session.language })),
      )
      .then(
        () => session.update(),
        (error: unknown) => this.#report(messageOf(error)),
      );
  }

  render(): TemplateResult {
    const { session } = this.#workspace;
    const place = session.steps.indexOf(session.step!);
    const screen = (isPhone: boolean, title: string): TemplateResult => html`
      <button
        class="plain"
        aria-pressed=${isPhone === this.#isPhone}
        @click=${() => ((this.#isPhone = isPhone), session.update())}
      >
        ${icon(isPhone ? 'phone' : 'desktop')}${title}
      </button>
    `;
    const tools = html`
      <div class="cluster wide">${screen(false, 'Wide')}${screen(true, 'Phone')}</div>
      ${
        place > 0
          ? html`
              <button class="plain" @click=${() => this.#restart(stepNameOf(session.step!, place))}>
                From step ${place + 1}
              </button>
            `
          : nothing
      }
      ${iconButton('restart', 'Start again', () => this.#restart())}
    `;
    const frame = html`
      <iframe
        title="Preview of the page"
        class=${this.#isPhone && !this.#workspace.isNarrow ? 'phone' : ''}
        allow="fullscreen; autoplay"
        .srcdoc=${this.#page ?? ''}
        @begin=${(event: Event) => this.#watch(fieldOf(event) as unknown as HTMLIFrameElement)}
      ></iframe>
    `;
    const content = html`
      <div class="screen">${this.#page ? keyed(this.#runs, frame) : nothing}</div>
      <div class="faults" role="alert">
        ${this.#faults.slice(0, 3).map(
          (message) => html`
            <p>${message}</p>
          `,
        )}
      </div>
    `;
    return renderDialog(this.#workspace, 'preview', 'Preview', content, tools);
  }

  #restart(step?: string): void {
    [this.#step, this.#faults] = [step, []];
    this.#runs++;
    this.#workspace.session.update();
  }

  #watch(frame: HTMLIFrameElement): void {
    const page = frame.contentWindow!;
    page.addEventListener('scene-error', ({ detail }) => this.#report(detail.message));
    page.addEventListener('error', ({ message }) => this.#report(message));
    page.addEventListener(
      'keydown',
      ({ key, defaultPrevented }) =>
        key === 'Escape' && !defaultPrevented && frame.closest('dialog')!.close(),
    );
    page.addEventListener(
      'scene-ready',
      () => this.#step && page.document.querySelector('scene-lesson')?.goTo(this.#step),
      { once: true },
    );
  }

  #report(message: string): void {
    if (!this.#faults.includes(message)) this.#faults.push(message);
    this.#workspace.session.update();
  }
}
