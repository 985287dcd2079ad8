import { html, nothing, type TemplateResult } from 'lit';
import { COMMANDS, keysText, type Command } from '../commands.js';
import { addLanguage, languagesOf } from '../edits/translations.js';
import { icon } from '../icons.js';
import type { Workspace } from '../workspace.js';
import {
  commandButton,
  fieldOf,
  iconButton,
  menuButton,
  renderDialog,
  renderMenu,
  showing,
} from './controls.js';

const TOOLS = ['select', 'hand', 'text', 'rect', 'circle'] as const;
const OFFERED = 'ar bn de el en es fa fr he hi id it ja ko nl pl pt ru sv sw ta tr uk ur vi zh'.split(' ');

export function languageName(code: string): string {
  try {
    return new Intl.DisplayNames('en', { type: 'language' }).of(code) ?? code;
  } catch {
    return code;
  }
}

const THEME: Command = {
  title: 'Light or dark',
  run({ root }) {
    const frame = root.querySelector<HTMLElement>('.editor')!;
    const { colorScheme } = getComputedStyle(frame);
    const isDark =
      colorScheme === 'dark' ||
      (colorScheme.includes('dark') && matchMedia('(prefers-color-scheme: dark)').matches);
    frame.style.colorScheme = isDark ? 'light' : 'dark';
  },
};

export function renderLanguages(workspace: Workspace): TemplateResult {
  const { session } = workspace;
  const choose = (event: Event): void => {
    const { value } = fieldOf(event);
    if (value === '+') workspace.set({ dialog: 'language' });
    else session.showAs({ language: value });
  };
  return html`
    <select aria-label="Language" ${showing(session.language)} @change=${choose}>
      <option value="">Original words</option>
      ${languagesOf(session).map(
        (code) => html`
          <option value=${code}>${languageName(code)}</option>
        `,
      )}
      <option value="+">Add a language…</option>
    </select>
  `;
}

export function renderToolbar(workspace: Workspace): TemplateResult {
  const { session, canvas, isNarrow } = workspace;
  const showPhone = (isPhone: boolean) => (): void => (session.showAs({ isPhone }), canvas.camera.fit());
  const zoom = `${Math.round(100 * canvas.camera.zoom)}%`;
  return html`
    <div class="toolbar bar" role="group" aria-label="Tools">
      ${menuButton(workspace, 'main-menu', 'Menu', icon('menu'))}
      ${
        isNarrow
          ? nothing
          : html`
              <div class="cluster">
                ${TOOLS.map((tool) => commandButton(workspace, tool, canvas.tool === tool))}
              </div>
            `
      }
      <div class="cluster">${commandButton(workspace, 'undo')}${commandButton(workspace, 'redo')}</div>
      <div class="status"><slot name="status"></slot></div>
      <div class="cluster">
        ${isNarrow ? nothing : iconButton('desktop', 'Edit for wide screens', showPhone(false), { isPressed: !session.isPhone })}
        ${iconButton('phone', 'Edit for phones', showPhone(!isNarrow || !session.isPhone), { isPressed: session.isPhone })}
      </div>
      ${
        isNarrow
          ? nothing
          : [
              renderLanguages(workspace),
              menuButton(
                workspace,
                'zoom-menu',
                `Zoom, ${zoom}`,
                html`
                  ${zoom}${icon('down')}
                `,
              ),
            ]
      }
      <button aria-label="Preview" @click=${() => COMMANDS.preview.run(workspace)}>
        ${icon('preview')}
        <span class="wide">Preview</span>
      </button>
      <button class="primary" aria-label="Export" @click=${() => COMMANDS.export.run(workspace)}>
        ${icon('export')}
        <span class="wide">Export</span>
      </button>
      ${renderMenu(workspace, 'main-menu', 'Menu', ['open', 'export', '', 'selectAll', 'paste', 'zoomToFit', '', THEME, 'keys'])}
      ${renderMenu(workspace, 'zoom-menu', 'Zoom', ['zoomIn', 'zoomOut', '', 'zoomFull', 'zoomToFit', 'zoomToSelection'])}
      ${renderMenu(workspace, 'object-menu', 'Object', ['cut', 'copy', 'paste', 'duplicate', 'remove', '', 'toFront', 'forward', 'backward', 'toBack', '', 'group', 'ungroup', 'flipAcross', 'flipDown', 'hide'])}
    </div>
  `;
}

export function renderKeys(workspace: Workspace): TemplateResult {
  const rows = [
    ...Object.values<Command>(COMMANDS).flatMap(({ title, keys }) =>
      keys?.length ? [[title, keysText(keys[0])]] : [],
    ),
    ['Move by 1, or by 10', 'Arrows, Shift+Arrows'],
    ['Copy, cut, paste', keysText('Mod+C, X, V')],
    ['Pan', 'Space+drag, or the wheel'],
    ['Drag a copy', 'Alt+drag'],
    ['Drag with no guides', keysText('Mod+drag')],
    ['Select inside a group', keysText('Mod+click')],
  ];
  const list = html`
    <div class="scrolls" tabindex="0" role="group" aria-label="Keys">
      <dl>
        ${rows.map(
          ([title, keys]) => html`
            <div>
              <dt>${title}</dt>
              <dd><kbd>${keys}</kbd></dd>
            </div>
          `,
        )}
      </dl>
    </div>
  `;
  return renderDialog(workspace, 'keys', 'Keyboard shortcuts', list);
}

export function renderNewLanguage(workspace: Workspace): TemplateResult {
  const add = (event: SubmitEvent): void => {
    const field = (event.target as HTMLFormElement).querySelector('input')!;
    const typed = field.value.trim();
    const code =
      OFFERED.find((each) => languageName(each).toLowerCase() === typed.toLowerCase()) ??
      typed.replace('_', '-');
    if (/^[a-z]{2,3}(-[a-z\d]{2,8})*$/i.test(code)) {
      addLanguage(workspace.session, code);
      return workspace.set({ dock: 'words' });
    }
    event.preventDefault();
    field.setCustomValidity('Pick a language, or type its code, such as “es” or “pt-BR”.');
    field.reportValidity();
  };
  const form = html`
    <form method="dialog" @submit=${add}>
      <label class="field wide">
        <span>Its name or its code</span>
        <input
          list="languages"
          placeholder="Spanish"
          autofocus
          @input=${(event: Event) => fieldOf(event).setCustomValidity('')}
        />
      </label>
      <datalist id="languages">
        ${OFFERED.map(languageName)
          .sort()
          .map(
            (name) => html`
              <option value=${name}></option>
            `,
          )}
      </datalist>
      <button class="primary">Add</button>
    </form>
  `;
  return renderDialog(workspace, 'language', 'Add a language', form);
}
