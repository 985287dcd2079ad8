let context: AudioContext | undefined;
const watchers = new Set<() => void>();
const GESTURES = ['click', 'pointerup', 'keydown'];

const notify = (): void => watchers.forEach((watcher) => watcher());

/** The page's one AudioContext, while it can be heard. */
export const runningOutput = (): AudioContext | undefined =>
  context?.state === 'running' ? context : undefined;

/** Asks a media element, because an AudioContext that is refused logs a warning. */
function maySound(): boolean {
  if (navigator.userActivation?.hasBeenActive) return true;
  const probe = new Audio();
  probe.play().catch(() => undefined);
  const isAllowed = !probe.paused;
  probe.pause();
  return isAllowed;
}

/** Starts or resumes the output, which takes a moment. False if the browser wants a gesture first. */
export function wakeOutput(): boolean {
  if (!maySound()) return false;
  if (!context || context.state === 'closed') (context = new AudioContext()).onstatechange = notify;
  context.resume().catch(() => undefined);
  return true;
}

const speakers = new Set<object>();

/** An iPhone's silent switch mutes Web Audio, unless the page says that this is something to listen to. */
export function noteSpeaking(speaker: object, isSpeaking: boolean): void {
  const session = (navigator as { audioSession?: { type: string } }).audioSession;
  const wasAny = speakers.size > 0;
  speakers[isSpeaking ? 'add' : 'delete'](speaker);
  const [from, to] = wasAny ? ['playback', 'auto'] : ['auto', 'playback'];
  if (session?.type === from && wasAny !== speakers.size > 0) session.type = to;
}

/** Calls back when the output starts or stops, and on each gesture, which may let it start. */
export function watchOutput(watcher: () => void, isOn: boolean): void {
  if (isOn) watchers.add(watcher);
  else watchers.delete(watcher);
  for (const type of GESTURES) {
    if (isOn) addEventListener(type, watcher, true);
    else removeEventListener(type, watcher, true);
  }
}
