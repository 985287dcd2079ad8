// Runs in the editor's page. It keeps the editor and the file equal, and loses the changes of neither.
import { merge } from '../../editor/source/patches.js';
import type { Version } from './page-file.js';

/** In ms. */
const [TYPING_PAUSE, RETRY] = [100, 2000];

const editor = document.querySelector('scene-editor')!;
const status = editor.querySelector('[role=status]')!;
const token = new URLSearchParams(location.search).get('token')!;
const UNSAVED = `scene-player edit:${editor.dataset.path}`;

/** The file as it was last read or written. */
let base = JSON.parse(decodeURIComponent(editor.dataset.opened!)) as Version;
let syncing = Promise.resolve();
/** Whether the last try to save has failed. */
let hasFailed = false;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Gives nothing if the file has changed meanwhile. */
async function ask<Answer>(path: string, body?: BodyInit): Promise<Answer | undefined> {
  const options = body === undefined ? {} : { method: 'POST', body, headers: { 'x-token': token } };
  const response = await fetch(`/.editor/${path}`, options).catch(() => undefined);
  if (!response || response.status === 403)
    throw new Error('The command has stopped. Run it again, and open its new address.');
  if (response.status === 409) return undefined;
  if (!response.ok) throw new Error(String(await response.json()));
  return (await response.json()) as Answer;
}

/** Until the file has them, the browser holds the changes, and what they were made to. */
function remember(): void {
  try {
    if (editor.value === base.text) localStorage.removeItem(UNSAVED);
    else localStorage.setItem(UNSAVED, JSON.stringify({ base, text: editor.value }));
  } catch {
    // The warning on leaving the page still holds.
  }
}

async function takeIn(theirs: Version): Promise<void> {
  const mine = editor.value;
  const merged = merge(base.text, mine, theirs.text);
  const name = merged === undefined ? await ask<string>('aside', JSON.stringify({ text: mine })) : undefined;
  if (editor.value !== mine) return takeIn(theirs);
  base = theirs;
  const clash = `Another program has changed the same part of the file, so its version is shown. Yours is kept as ${name}.`;
  if ((merged ?? theirs.text) !== mine)
    editor.edit(merged ?? theirs.text, name ? clash : 'Another program has changed the file.');
}

async function sync(): Promise<void> {
  for (let mustRead = true; mustRead || editor.value !== base.text;) {
    const theirs: Version | undefined = mustRead ? await ask<Version>('page') : undefined;
    if (theirs && theirs.version !== base.version) await takeIn(theirs);
    const { value: text } = editor;
    const version: string | undefined =
      text === base.text
        ? base.version
        : await ask<string>('page', JSON.stringify({ text, version: base.version }));
    if (version) base = { text, version };
    mustRead = !version;
  }
  [status.textContent, hasFailed] = ['Saved', false];
}

function syncIn(milliseconds: number): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    syncing = syncing.then(sync).then(remember, (error: Error) => {
      status.textContent = `${editor.value === base.text ? '' : 'Not saved. '}${error.message}`;
      if (!hasFailed) editor.edit(editor.value, status.textContent);
      hasFailed = true;
      syncIn(RETRY);
    });
  }, milliseconds);
}

function unsavedWork(): { base: Version; text: string } | undefined {
  try {
    const work = JSON.parse(localStorage.getItem(UNSAVED) ?? '{}') as { base?: Version; text?: unknown };
    return typeof work.base?.text === 'string' && typeof work.text === 'string'
      ? { base: work.base, text: work.text }
      : undefined;
  } catch {
    return undefined;
  }
}

const unsaved = unsavedWork();
base = unsaved?.base ?? base;
editor.value = base.text;
if (unsaved) editor.edit(unsaved.text, 'Changes that were not yet saved are back.');
editor.storeFile = async (file) => (await ask<string>(`asset?name=${encodeURIComponent(file.name)}`, file))!;
editor.addEventListener('change', () => {
  remember();
  [status.textContent, hasFailed] = ['Saving…', false];
  syncIn(TYPING_PAUSE);
});
// It also speaks when it has connected, and so after a time without the command.
const changes = new EventSource('/.editor/changes');
changes.onmessage = changes.onerror = () => syncIn(0);
addEventListener('keydown', (event) => {
  if (event.key === 's' && (event.ctrlKey || event.metaKey)) event.preventDefault();
});
addEventListener('beforeunload', (event) => {
  if (editor.value !== base.text && hasFailed) event.preventDefault();
});
