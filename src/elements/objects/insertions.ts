import { nodeOf } from '../../engine/scene/node-of.js';
import { withoutLanguageWatch } from '../player/language-watch.js';

/** After this many objects in one tick, one search is cheaper than a record for each of the rest. */
const BURST = 200;
const SUSPECTS = ':not(:defined), script';

/** The watchers of a whole page, which every player's burst passes through. */
const pageWatchers: Insertions[] = [];

/** Finds the tags that are put in an element and are not objects. Objects announce themselves. */
export class Insertions {
  readonly #root: HTMLElement;
  readonly #inspect: (element: Element) => void;
  readonly #observer = new MutationObserver((records) => this.#read(records));
  #isOn = false;
  #isResting = false;
  #changes = 0;

  constructor(root: HTMLElement, inspect: (element: Element) => void) {
    this.#root = root;
    if (root === document.documentElement) pageWatchers.push(this);
    this.#inspect = inspect;
  }

  set isOn(isOn: boolean) {
    if (isOn === this.#isOn) return;
    this.#isOn = isOn;
    this.#isResting = false;
    if (isOn) this.#listen();
    else this.#observer.disconnect();
  }

  /** Objects have come or gone, or are about to. */
  count(objects = 1): void {
    const before = this.#changes;
    this.#changes += objects;
    if (before < BURST && this.#changes >= BURST) for (const each of [this, ...pageWatchers]) each.#rest();
  }

  /** Inspects now what would be inspected at the end of the tick. */
  catchUp(): void {
    if (this.#isResting) this.#listen();
    else if (this.#isOn) this.#read(this.#observer.takeRecords());
    else this.isOn = true;
  }

  #listen(): void {
    this.#isResting = false;
    this.#changes = 0;
    this.#observer.observe(this.#root, { childList: true, subtree: true });
    this.#root.querySelectorAll(SUSPECTS).forEach(this.#inspect);
  }

  #rest(): void {
    this.#isResting = this.#isOn;
    this.#observer.disconnect();
    queueMicrotask(() => this.#isOn && this.#listen());
  }

  #read(records: MutationRecord[]): void {
    this.#changes = 0;
    for (const { addedNodes } of records) {
      for (const added of addedNodes as NodeListOf<Element>) {
        if (added.nodeType !== Node.ELEMENT_NODE || !added.isConnected) continue;
        if (!nodeOf(added)) this.#inspect(added);
        if (added.firstElementChild) added.querySelectorAll(SUSPECTS).forEach(this.#inspect);
      }
    }
  }
}

function inherited(child: object, name: string): PropertyDescriptor | undefined {
  const parent = Object.getPrototypeOf(child) as object | null;
  return parent ? (Object.getOwnPropertyDescriptor(parent, name) ?? inherited(parent, name)) : undefined;
}

/** An observer makes the removal of each child half as dear again, so `before` gets a chance to stop it. */
export function hookEmptying<Host extends Element>(
  prototype: Host,
  before: (element: Host, children: number) => void,
): void {
  for (const name of ['replaceChildren', 'innerHTML', 'textContent']) {
    const native = inherited(prototype, name);
    // A server's stand-in for the DOM may lack it.
    if (!native) continue;
    const key = native.set ? 'set' : 'value';
    Object.defineProperty(prototype, name, {
      ...native,
      [key](this: Host, ...given: unknown[]) {
        const children = this.childElementCount;
        before(this, children);
        const empty = (): void => void Reflect.apply(native[key as 'set']!, this, given);
        if (children < BURST) empty();
        else withoutLanguageWatch(empty);
      },
    });
  }
}
