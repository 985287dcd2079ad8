// Runs in the browser, before the kit. It renders the page's scene, and sends the file and all news to the command.
import type * as Exporter from '../../export.js';

export interface Job {
  format: Exporter.VideoFormat | 'png';
  options: Exporter.VideoOptions & Exporter.PictureOptions;
  /** To draw without WebGL: a pattern for the types that allow it. */
  flatTypes?: string;
}

export type News = { progress: number } | { errors: string[] } | { isDone: true } | { needsWebGl: true };

const urlOf = (path: string): string => new URL(path, import.meta.url).href;
const job = Reflect.get(globalThis, 'renderJob') as Job;
const errors = new Set<string>();
let needsWebGl = false;
const failure = new AbortController();

async function send(path: string, body: BodyInit): Promise<void> {
  const response = await fetch(urlOf(path), { method: 'POST', body });
  await response.text();
}

const tell = (news: News): Promise<void> => send('news', JSON.stringify(news));

function fail(error: unknown): void {
  if (error !== failure.signal.reason) errors.add(error instanceof Error ? error.message : String(error));
  failure.abort();
}

function refuseWebGl(): void {
  const prototype = HTMLCanvasElement.prototype as {
    getContext: (this: unknown, kind: string, options?: unknown) => unknown;
  };
  const { getContext } = prototype;
  prototype.getContext = function (kind, options) {
    return kind.includes('webgl') ? null : getContext.call(this, kind, options);
  };
}

/** Stops the film if the scene has come to need WebGL, as a script may make it. */
function watchFlatness(player: Element): void {
  if (!job.flatTypes) return;
  const types = new RegExp(job.flatTypes);
  const isFlat = (element: Element): boolean => {
    const {
      localName,
      children,
      filters = [],
      opacity = 1,
    } = element as Element & { filters?: unknown[]; opacity?: number };
    if (localName === 'scene-cue') return true;
    const fades =
      opacity > 0 && opacity < 1 && [...children].some((child) => child.localName !== 'scene-tween');
    const isKnown = !('getProps' in element) || types.test(localName.slice('scene-'.length));
    return isKnown && !filters.length && !fades && [...children].every(isFlat);
  };
  needsWebGl ||= ![...player.children].every(isFlat);
  if (needsWebGl) failure.abort();
}

async function render(): Promise<void> {
  const { renderPicture, streamVideo } = (await import(urlOf('kit/export.js'))) as typeof Exporter;
  if (document.readyState !== 'complete') await new Promise((resolve) => addEventListener('load', resolve));
  const players = [...document.querySelectorAll('scene-player')];
  const player = players.find((each) => each.querySelector('scene-timeline')) ?? players[0];
  // Nobody looks, and showing each frame takes as long as drawing it.
  for (const each of players) each.style.opacity = '0';
  await player.ready;
  await player.settled();
  watchFlatness(player);
  const { signal } = failure;
  signal.throwIfAborted();
  if (job.format === 'png') return send('file?position=0', await renderPicture(player, job.options));
  let told = 0;
  const onProgress = (progress: number): void => {
    watchFlatness(player);
    if (performance.now() - told < 200) return;
    told = performance.now();
    void tell({ progress });
  };
  const file = new WritableStream<Exporter.FilePiece>({
    write: ({ position, data }) => send(`file?position=${position}`, data),
  });
  await streamVideo(player, file, { ...job.options, format: job.format, signal, onProgress });
}

if (job.flatTypes) refuseWebGl();
addEventListener('scene-error', ({ detail: { code, message } }) => {
  if (!(job.flatTypes && code === 'renderer' && message.includes('WebGL is not available'))) fail(message);
});
addEventListener('error', ({ message }) => message.startsWith('ResizeObserver') || fail(message));
addEventListener('unhandledrejection', ({ reason }) => fail(reason));
// This is never answered. If it ends, the page has crashed or left.
void send('alive', '').catch(() => undefined);
void render()
  .catch(fail)
  .then(() => tell(errors.size ? { errors: [...errors] } : needsWebGl ? { needsWebGl } : { isDone: true }));
