// An element that has been routed through Web Audio can be heard no other way, for good.
// So it is routed only once that is known to be safe, and its way to the speakers is never cut.
import { runningOutput, wakeOutput } from '../../../engine/sound/output.js';

const routes = new WeakMap<HTMLMediaElement, AudioNode>();

const NEEDS_CORS =
  'plays a file from another origin, which cannot be analysed. Give it the crossorigin attribute, and serve the file with CORS.';

async function mayRead({ currentSrc, crossOrigin }: HTMLMediaElement): Promise<boolean> {
  if (crossOrigin !== null || /^(blob|data):/.test(currentSrc)) return true;
  if (!currentSrc.startsWith(`${origin}/`)) return false;
  // An address of our own may redirect to another origin.
  return fetch(currentSrc, { method: 'HEAD', mode: 'no-cors' }).then(
    ({ type }) => type !== 'opaque',
    () => false,
  );
}

/** The node that carries a playing element, or why there can be none. `undefined` means not yet. */
export async function routeMedia(media: HTMLMediaElement): Promise<AudioNode | string | undefined> {
  const { currentSrc } = media;
  const isReadable = await mayRead(media);
  if (media.currentSrc !== currentSrc) return undefined;
  if (!isReadable) return NEEDS_CORS;
  const output = runningOutput();
  if (routes.has(media) || !output) return routes.get(media);
  try {
    const node = output.createMediaElementSource(media);
    node.connect(output.destination);
    routes.set(media, node);
    // The browser may suspend the output, long after the last listener has gone.
    const keepAudible = (): void => void (media.paused || runningOutput() || wakeOutput());
    for (const type of ['play', 'timeupdate']) media.addEventListener(type, keepAudible);
    const held = new WeakRef(media);
    output.addEventListener('statechange', resumerFor(held));
    return node;
  } catch {
    return "already plays through the page's own AudioContext. Give its AudioNode as the source property.";
  }
}

/** Apart from `routeMedia`, so that the page's one output keeps no element alive. */
const resumerFor = (held: WeakRef<HTMLMediaElement>) => (): void => {
  if (held.deref()?.paused === false && !runningOutput()) wakeOutput();
};
