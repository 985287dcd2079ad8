// Keys, the clipboard and dropped files, wherever in the editor they arrive.
import { commandFor, copy } from './commands.js';
import { remove } from './edits/arrange.js';
import { paste } from './edits/clipboard.js';
import { SHAPES, insertObject } from './edits/insert.js';
import { openMenu, unwritten } from './panels/controls.js';
import type { Workspace } from './workspace.js';

const takesText = (target: Element | null): boolean =>
  target instanceof HTMLElement &&
  (target.isContentEditable ||
    target.matches('textarea, input:not([type=checkbox], [type=color], [type=range])'));

function onKey(workspace: Workspace, event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (event.defaultPrevented || event.isComposing || workspace.dialog || target.matches('.typing')) return;
  if (event.key === 'Escape' && target.matches('input, textarea, select')) return workspace.canvas.focus();
  const command = commandFor(event);
  // Controls keep the keys that work them, and a field undoes what it has not yet written.
  const isOfControl =
    target.matches('button, summary, select, input') &&
    /^(Enter|Arrow)/.test(event.key) &&
    !event.ctrlKey &&
    !event.metaKey;
  const isTaken =
    takesText(target) || target.matches('select') ? !command?.isGlobal || unwritten.has(target) : isOfControl;
  if (!command || isTaken) return;
  event.preventDefault();
  if (workspace.canvas.isBusy && event.key !== 'Escape') return;
  if (command.isEnabled?.(workspace) ?? true) command.run(workspace);
  // What had the focus may have gone with its object.
  requestAnimationFrame(
    () => !target.isConnected && !workspace.root.activeElement && workspace.canvas.focus(),
  );
}

function onClipboard(workspace: Workspace, event: ClipboardEvent): void {
  const [{ session, root }, data] = [workspace, event.clipboardData];
  if (!data || !root.activeElement || takesText(root.activeElement) || workspace.dialog) return;
  if (event.type !== 'paste' && !session.selection.length) return;
  event.preventDefault();
  const text = data.getData('text/plain').trim();
  if (event.type !== 'paste') data.setData('text/plain', copy(workspace));
  if (event.type === 'cut') remove(session);
  if (event.type !== 'paste') return;
  if (data.files.length) void workspace.takeFiles([...data.files]);
  else if (/^(<\?xml[^>]*>\s*)?<svg[\s>]/.test(text))
    void workspace.takeFiles([new File([text], 'drawing.svg', { type: 'image/svg+xml' })]);
  else if (/^<[^]*scene-[\w-]+[^]*>$/i.test(text)) paste(session, text);
  else if (text) insertObject(session, { ...SHAPES.text, content: text });
}

function onDrop(workspace: Workspace, event: DragEvent): void {
  const { canvas, root } = workspace;
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  root.querySelector('.stage')!.classList.toggle('dropping', event.type === 'dragover');
  if (event.type !== 'drop') return;
  canvas.focus();
  void workspace.takeFiles(
    [...event.dataTransfer.files],
    canvas.node.contains(event.target as Node) ? canvas.camera.onStage(event) : undefined,
  );
}

function onContextMenu(workspace: Workspace, event: MouseEvent): void {
  const target = event.target as Element;
  if (!target.closest('.canvas, .layers') || takesText(target)) return;
  event.preventDefault();
  const open = (): void => void setTimeout(() => openMenu(workspace, 'object-menu', event));
  // Letting the button go would close it again.
  if (event.buttons) addEventListener('pointerup', open, { once: true });
  else open();
}

/** Closes a field that is being typed in without writing it, and gives its text. */
export function dropTyping({ root, canvas }: Workspace): string | undefined {
  const field = root.activeElement as HTMLInputElement | null;
  if (!field || !(field.matches('.typing') || unwritten.has(field))) return undefined;
  const text = field.value ?? field.textContent;
  field.dataset.isDropped = 'true';
  canvas.focus();
  delete field.dataset.isDropped;
  return text;
}

export function listenForInput(workspace: Workspace, signal: AbortSignal): void {
  const { root } = workspace;
  const listen = <Type extends keyof HTMLElementEventMap>(
    target: EventTarget,
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => unknown,
    capture = false,
  ): void => target.addEventListener(type, listener as EventListener, { signal, capture });
  listen(root, 'keydown', (event) => onKey(workspace, event));
  listen(root, 'contextmenu', (event) => onContextMenu(workspace, event));
  listen(
    root,
    'input',
    ({ target }) => (target as Element).matches('input, textarea') && unwritten.add(target!),
    true,
  );
  const onChange = (event: Event): void => {
    unwritten.delete(event.target!);
    if ((event.target as HTMLElement).dataset.isDropped) event.stopPropagation();
  };
  listen(root, 'change', onChange, true);
  listen(root, 'focusout', ({ target }) => (target as Element).ariaInvalid ?? unwritten.delete(target!));
  for (const type of ['dragover', 'dragleave', 'drop'] as const)
    listen(root, type, (event) => onDrop(workspace, event));
  // The browser gives these to the document, unless text is selected.
  for (const type of ['copy', 'cut', 'paste'] as const)
    listen(document, type, (event) => onClipboard(workspace, event));
  // Words that are still in a field are written before the page goes.
  const finish = (): void =>
    void (takesText(root.activeElement) && (root.activeElement as HTMLElement).blur());
  for (const type of ['beforeunload', 'pagehide']) addEventListener(type, finish, { signal, capture: true });
}
