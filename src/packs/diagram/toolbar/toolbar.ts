import { messageOf, type WithAttributes } from '../../../sdk/index.js';
import { oncePerTick } from '../../../sdk/internal.js';
import { BaseElement, adoptEarlyProperties, reflect } from '../../../sdk/standalone.js';
import { editors, type Editor } from '../editing/editor.js';
import { runEditingKey } from '../editing/keys.js';
import { isLink, isNode } from '../entities/lookup.js';
import { MESSAGES } from '../messages.js';
import { iconOf } from './icons.js';
import { addViewport, followBox } from './stage.js';
import { STYLES } from './styles.js';
import { TOOLS, type Scope, type Tool } from './tools.js';

const ATTRIBUTES = ['for'];
/** How long a page gets to render the diagram that a toolbar is for, in ms. */
const PATIENCE = 1000;

const make = <Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  props: Partial<HTMLElementTagNameMap[Name]>,
): HTMLElementTagNameMap[Name] => Object.assign(document.createElement(name), props);

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export interface SceneDiagramToolbarElement extends WithAttributes<{ for: string }> {
  for: string;
}

/**
 * The buttons of a diagram editor. It stands outside the player, and needs `scene-player/diagram`.
 *
 * @tag scene-diagram-toolbar
 * @attr {string} for - The id of a viewport or of its player. Without it, the nearest player. One with no viewport gets one.
 * @csspart button - Every button.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class SceneDiagramToolbarElement extends BaseElement {
  static readonly observedAttributes = ATTRIBUTES;

  static {
    reflect(this.prototype, ATTRIBUTES);
  }

  readonly #root = this.attachShadow({ mode: 'open' });
  readonly #bar = make('div', { role: 'toolbar' });
  readonly #alert = make('div', { role: 'alert' });
  readonly #buttons = new Map<HTMLButtonElement, Tool>();
  readonly #queueShow = oncePerTick(() => this.#show());
  #editor: Editor | undefined;
  #session: AbortController | undefined;

  constructor() {
    super();
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    this.#root.adoptedStyleSheets = [sheet];
    this.#root.append(this.#bar, this.#alert);
    for (const group of TOOLS)
      this.#bar
        .appendChild(make('div', { className: 'group' }))
        .append(...group.map((tool) => this.#buttonFor(tool, false)));
    this.#root.addEventListener('keydown', (event) => this.#onKey(event as KeyboardEvent));
    adoptEarlyProperties(this, ATTRIBUTES);
  }

  connectedCallback(): void {
    this.#session?.abort();
    const { signal } = (this.#session = new AbortController());
    const connect = (): void => void (this.#editor?.root.isConnected || this.#connect(signal));
    this.#editor = undefined;
    // A player and its viewport may come later than their toolbar.
    queueMicrotask(connect);
    for (const type of ['readystatechange', 'scene-ready'])
      document.addEventListener(type, connect, { signal });
    for (const type of ['pointerenter', 'focusin']) this.addEventListener(type, connect, { signal });
    const timer = setTimeout(() => {
      connect();
      if (!this.#editor && document.readyState === 'complete')
        this.#alert.textContent = this.for
          ? `There is no viewport or player with the id "${this.for}".`
          : 'There is no <scene-player> for this toolbar.';
    }, PATIENCE);
    signal.addEventListener('abort', () => clearTimeout(timer));
    this.#show();
  }

  disconnectedCallback(): void {
    this.#session?.abort();
  }

  attributeChangedCallback(): void {
    if (this.#session && this.isConnected) this.connectedCallback();
  }

  #findTarget(): Element | null {
    const root = this.getRootNode() as Document | ShadowRoot;
    if (this.for) return root.getElementById(this.for);
    const players = [...root.querySelectorAll('scene-player')];
    const beside = [this.nextElementSibling, this.previousElementSibling].find(
      (each) => each?.localName === 'scene-player',
    );
    return (
      beside ??
      players.find((player) => this.compareDocumentPosition(player) & Node.DOCUMENT_POSITION_FOLLOWING) ??
      players.at(-1) ??
      null
    );
  }

  #connect(signal: AbortSignal): void {
    const target = signal.aborted || document.readyState === 'loading' ? null : this.#findTarget();
    const viewport = target?.matches('scene-player')
      ? (target.querySelector('scene-viewport') ?? addViewport(target))
      : target;
    const editor = (this.#editor = editors.get(viewport!));
    if (!editor) return;
    this.#alert.textContent = '';
    editor.toolbars.add(this.#queueShow);
    const tags = new MutationObserver(this.#queueShow);
    tags.observe(editor.root, { childList: true });
    signal.addEventListener('abort', () => (editor.toolbars.delete(this.#queueShow), tags.disconnect()));
    followBox(editor, signal);
    this.#show();
  }

  get #scope(): Scope | undefined {
    const editor = this.#editor;
    if (!editor?.root.isConnected) return undefined;
    const selection = [...editor.selected];
    const links = selection.filter(isLink);
    const has = {
      node: selection.some(isNode),
      link: links.length > 0,
      bends: links.some(({ props }) => props.bends?.length),
    };
    return {
      editor,
      has,
      viewport: editor.root as Scope['viewport'],
      line: links[0]?.props ?? editor.settings.linkProps ?? {},
    };
  }

  #buttonFor(tool: Tool, isInMenu: boolean): HTMLButtonElement {
    const role = !isInMenu ? null : tool.isOn ? 'menuitemcheckbox' : 'menuitem';
    const button = make('button', { role, tabIndex: -1, className: tool.isSpare ? 'spare' : '' });
    button.part.add('button');
    const picture = button.appendChild(tool.icon ? iconOf(tool.icon) : make('i', {}));
    if (tool.swatch) Object.assign(picture.style, { background: tool.swatch[0], color: tool.swatch[1] });
    if (isInMenu) button.append(make('span', {}));
    this.#buttons.set(button, tool);
    const menu = tool.menu && this.#root.appendChild(make('div', { role: 'menu', popover: 'auto' }));
    menu?.append(...tool.menu!.map((item) => this.#buttonFor(item, true)));
    if (menu) Object.assign(button, { popoverTargetElement: menu, ariaHasPopup: 'menu' });
    menu?.addEventListener('beforetoggle', () => menu.contains(this.#root.activeElement) && button.focus());
    button.addEventListener('click', (event) => {
      event.preventDefault();
      if (button.ariaDisabled === 'true') return;
      if (!menu) void this.#run(tool, button);
      else if (menu.togglePopover()) this.#place(menu, button);
    });
    return button;
  }

  #place(menu: HTMLElement, button: HTMLElement): void {
    const { left, bottom } = button.getBoundingClientRect();
    menu.ariaLabel = button.ariaLabel;
    menu.style.left = `${Math.max(4, Math.min(left, document.documentElement.clientWidth - menu.offsetWidth - 4))}px`;
    menu.style.top = `${Math.max(4, Math.min(bottom + 4, innerHeight - menu.offsetHeight - 4))}px`;
    menu.querySelector<HTMLElement>('button:not([hidden])')?.focus({ preventScroll: true });
  }

  async #run(tool: Tool, button: HTMLElement): Promise<void> {
    button.closest<HTMLElement>('[popover]')?.hidePopover();
    this.#alert.textContent = '';
    try {
      await tool.run!(this.#scope!);
    } catch (error) {
      this.#alert.textContent = messageOf(error);
    }
    this.#queueShow();
  }

  #show(): void {
    const scope = this.#scope;
    const nameOf = (key: Tool['name']): string => scope?.editor.translate(key) ?? MESSAGES[key];
    this.#bar.ariaLabel = nameOf('tools');
    for (const [button, tool] of this.#buttons) {
      const [name, words] = [nameOf(tool.name), button.querySelector('span')];
      if (words && words.textContent !== name) words.textContent = name;
      if (!words && button.ariaLabel !== name) button.ariaLabel = button.title = name;
      button.hidden = Boolean(scope?.editor.settings.readonly) && !tool.onlyLooks;
      button.ariaDisabled = scope && (tool.isEnabled?.(scope) ?? true) ? null : 'true';
      if (tool.isOn)
        button[words ? 'ariaChecked' : 'ariaPressed'] = String(Boolean(scope && tool.isOn(scope)));
    }
    if (!this.#bar.querySelector('[tabindex="0"]:not([hidden])'))
      this.#bar.querySelector<HTMLElement>('button:not([hidden], .spare)')!.tabIndex = 0;
  }

  /** The toolbar is one stop for Tab, and arrow keys go along it. The diagram's own shortcuts work here too. */
  #onKey(event: KeyboardEvent): void {
    const from = event.target as HTMLButtonElement;
    const menu = from.closest<HTMLElement>('[popover]');
    const buttons = [...(menu ?? this.#bar).querySelectorAll('button')].filter(
      (button) => button.offsetWidth,
    );
    const at = buttons.indexOf(from);
    const way = this.matches(':dir(rtl)') ? -1 : 1;
    const places: Record<string, number | undefined> = {
      ArrowLeft: at - way,
      ArrowUp: at - 1,
      ArrowRight: at + way,
      ArrowDown: at + 1,
      Home: 0,
      End: -1,
    };
    if (menu && event.key === 'Tab') return menu.hidePopover();
    if (places[event.key] === undefined)
      return void (menu ?? (this.#scope && runEditingKey(this.#editor!, event)));
    event.preventDefault();
    const next = buttons.at(places[event.key]! % buttons.length)!;
    for (const button of menu ? [] : buttons) button.tabIndex = button === next ? 0 : -1;
    next.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scene-diagram-toolbar': SceneDiagramToolbarElement;
  }
}
