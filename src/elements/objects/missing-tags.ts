// Tags that nothing has defined: loading those that the kit has, and reporting the rest.
import { importAdvice, imports, loadEntry } from '../../engine/scene/imports.js';
import { getComponents } from '../../engine/scene/registry.js';
import { nodeOf } from '../../engine/scene/node-of.js';
import { messageOf } from '../../engine/values/errors.js';
import { nearestName } from '../../engine/values/names.js';
import { afterPageScripts, havePageScriptsRun, type FaultLog } from '../player/faults.js';

/** How long the entry of a tag that draws nothing, such as the router, gets to arrive, in ms. */
const PATIENCE = 2000;

const reported = new WeakSet<Element>();
const nameOf = ({ localName }: Element): string => localName.slice('scene-'.length);

const isMissing = (element: Element): boolean =>
  element.localName.startsWith('scene-') && !nodeOf(element) && !element.matches(':defined');

function adviceFor(element: Element): string {
  const tag = element.localName;
  if (customElements.get(tag)) {
    return 'It was made by a document that has not loaded the kit. Load the kit there, or make the tag in the page that has.';
  }
  const components = getComponents();
  const sameType = components.find(({ type }) => type === nameOf(element))?.tagName;
  const advice = importAdvice(nameOf(element));
  if (advice && !sameType && tag !== 'scene-rectangle') return `The page has not loaded this tag. ${advice}`;
  const known = [
    ...components.map(({ tagName }) => tagName),
    ...[...imports.entries.keys()].map((name) => `scene-${name}`),
  ];
  const meant = sameType ?? nearestName(tag, known);
  return `There is no such tag, so it is not drawn. ${meant ? `Did you mean <${meant}>?` : 'Import it, or define it with defineComponent().'}`;
}

/**
 * Loads the entry of a missing tag, or else reports it. `isOutside` a player, a tag that the kit
 * does not have may be somebody else's.
 */
export function resolveTag(element: Element, faults: Pick<FaultLog, 'add'>, isOutside = false): void {
  if (reported.has(element)) return;
  if (
    element.matches(':is(scene-player,scene-group,scene-step,scene-choice)>:is(svg,img):not([slot],[hidden])')
  ) {
    reported.add(element);
    faults.add(element, 'unknown-type', 'It is not drawn. Use <scene-image src>, or give it slot="overlay".');
  }
  if (!isMissing(element)) return;
  const entry = customElements.get(element.localName) ? undefined : imports.entries.get(nameOf(element));
  if (isOutside && !entry) return;
  reported.add(element);
  const report = (): void =>
    faults.add(element, 'unknown-type', adviceFor(element), () => isMissing(element));
  const resolve = (): void => {
    if (!isMissing(element)) return;
    const loading = loadEntry(entry);
    if (loading) loading.then(report, (error) => faults.add(element, 'asset', messageOf(error)));
    else if (entry !== 'router') report();
    // One message serves a router and its routes.
    else if (!element.parentElement?.closest('scene-router'))
      setTimeout(() => element.isConnected && report(), PATIENCE);
  };
  // They may yet define a tag of that name.
  afterPageScripts(element.ownerDocument, resolve);
  if (imports.load && entry) awaitScripts(element.ownerDocument);
}

/** Makes players wait until the tags that wait for the page's scripts have begun to load. */
function awaitScripts(page: Document): void {
  if (imports.loading.has(page) || havePageScriptsRun(page)) return;
  const waited = new Promise<void>((resolve) => afterPageScripts(page, () => setTimeout(resolve)));
  imports.loading.set(
    page,
    waited.then(() => void imports.loading.delete(page)),
  );
}
