// The buttons and menus that all panels use.
import { html, noChange, nothing, type ElementPart, type TemplateResult } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import type { Point } from '../../sdk/index.js';
import { COMMANDS, keysText, type Command, type CommandName } from '../commands.js';
import { icon } from '../icons.js';
import type { Workspace } from '../workspace.js';

export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** The fields that have been typed in, and not yet left. */
export const unwritten = new WeakSet<EventTarget>();

class Showing extends Directive {
  render(_value: string): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [value]: [string]): unknown {
    // A select has no options yet while it is first drawn.
    const show = (): void =>
      void (
        unwritten.has(element) ||
        (element as Field).value === value ||
        ((element as Field).value = value)
      );
    if (element instanceof HTMLSelectElement) queueMicrotask(show);
    else show();
    return noChange;
  }
}

/** Gives a field its value, but never while someone is typing there. */
export const showing = directive(Showing);

export const fieldOf = (event: Event): HTMLInputElement => event.currentTarget as HTMLInputElement;

interface ButtonState {
  isPressed?: boolean;
  isEnabled?: boolean;
  hint?: string;
}

/** One that is off keeps the focus, which `disabled` would drop. */
export function iconButton(
  name: string,
  title: string,
  run: () => unknown,
  { isPressed, isEnabled = true, hint }: ButtonState = {},
): TemplateResult {
  return html`
    <button
      class="plain square"
      aria-label=${title}
      title=${hint ? `${title} (${hint})` : title}
      aria-pressed=${isPressed ?? nothing}
      aria-disabled=${isEnabled ? nothing : 'true'}
      @click=${() => isEnabled && run()}
    >
      ${icon(name)}
    </button>
  `;
}

export function commandButton(workspace: Workspace, name: CommandName, isPressed?: boolean): TemplateResult {
  const command: Command = COMMANDS[name];
  const hint = command.keys?.[0] && keysText(command.keys[0]);
  return iconButton(name, command.title, () => command.run(workspace), {
    isPressed,
    isEnabled: command.isEnabled?.(workspace),
    hint,
  });
}

export function openMenu({ root }: Workspace, id: string, at: Point): void {
  const menu = root.getElementById(id)!;
  const opener = root.activeElement as HTMLElement | null;
  const giveBack = (): unknown =>
    (!root.activeElement || menu.contains(root.activeElement)) && opener?.focus({ preventScroll: true });
  menu.showPopover();
  menu.addEventListener('beforetoggle', giveBack, { once: true });
  const { width, height } = menu.getBoundingClientRect();
  menu.style.left = `${Math.max(4, Math.min(at.x, innerWidth - width - 4))}px`;
  menu.style.top = `${Math.max(4, Math.min(at.y, innerHeight - height - 4))}px`;
  menu.querySelector('button')?.focus();
}

export function menuButton(
  workspace: Workspace,
  id: string,
  title: string,
  content: unknown,
): TemplateResult {
  const open = (event: Event): void => {
    const { left, bottom } = fieldOf(event).getBoundingClientRect();
    openMenu(workspace, id, { x: left, y: bottom + 4 });
  };
  return html`
    <button class="plain" aria-label=${title} title=${title} aria-haspopup="menu" @click=${open}>
      ${content}
    </button>
  `;
}

/** Moves the focus among items by the arrow keys, Home and End. Gives the item that has got it. */
export function rove(
  event: KeyboardEvent,
  selector: string,
  back: string,
  forth: string,
): HTMLElement | undefined {
  const items = [...fieldOf(event).querySelectorAll<HTMLElement>(selector)];
  const at = items.findIndex((item) => item.contains(event.target as Node));
  const places: Record<string, number | undefined> = {
    [back]: at - 1,
    [forth]: at + 1,
    Home: 0,
    End: items.length - 1,
  };
  if (places[event.key] === undefined || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  event.preventDefault();
  const item = items[places[event.key]!] as HTMLElement | undefined;
  item?.focus();
  return item;
}

/** An empty name is a line between groups. */
export function renderMenu(
  workspace: Workspace,
  id: string,
  title: string,
  items: (CommandName | Command | '')[],
): TemplateResult {
  const close = (): void => workspace.root.getElementById(id)!.hidePopover();
  const onKey = (event: KeyboardEvent): void => {
    event.stopPropagation();
    if (event.key === 'Tab') close();
    else rove(event, 'button', 'ArrowUp', 'ArrowDown');
  };
  const renderItem = (command: Command): TemplateResult => {
    const isEnabled = command.isEnabled?.(workspace) ?? true;
    return html`
      <button
        role="menuitem"
        tabindex="-1"
        aria-disabled=${isEnabled ? nothing : 'true'}
        @click=${() => isEnabled && (close(), command.run(workspace))}
      >
        ${command.title}
        <kbd aria-hidden="true">${keysText(command.keys?.[0] ?? '')}</kbd>
      </button>
    `;
  };
  return html`
    <div id=${id} class="menu" role="menu" aria-label=${title} popover @keydown=${onKey}>
      ${items.map((item) =>
        item
          ? renderItem(typeof item === 'string' ? COMMANDS[item] : item)
          : html`
              <hr />
            `,
      )}
    </div>
  `;
}

export function renderDialog(
  workspace: Workspace,
  name: string,
  title: string,
  content: unknown,
  tools?: unknown,
): TemplateResult {
  const close = (): void => workspace.root.querySelector('dialog')!.close();
  return html`
    <dialog class=${name} aria-label=${title} @close=${() => workspace.set({ dialog: undefined })}>
      <div class="bar">
        <h2>${title}</h2>
        ${tools}${iconButton('close', `Close ${title.toLowerCase()}`, close)}
      </div>
      ${content}
    </dialog>
  `;
}

/** Follows a pointer until it is let go. The distance is to where it went down, and `end` gets none after a mere click. */
export function track(
  down: PointerEvent,
  move: (by: Point, event: PointerEvent) => void,
  end: (by: Point | undefined) => void,
): void {
  const listening = new AbortController();
  let by: Point | undefined;
  const listen = (
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    listener: (event: PointerEvent) => void,
  ): void =>
    addEventListener(type, (event) => event.pointerId === down.pointerId && listener(event), {
      signal: listening.signal,
    });
  listen('pointermove', (event) => {
    const now = { x: event.clientX - down.clientX, y: event.clientY - down.clientY };
    if (by ?? Math.hypot(now.x, now.y) > 3) move((by = now), event);
  });
  listen('pointerup', () => (listening.abort(), end(by)));
  listen('pointercancel', () => (listening.abort(), end(undefined)));
}
