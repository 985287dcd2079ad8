import { nodeOf } from '../../engine/scene/wrapper.js';

/** After this many objects in one tick, one search is cheaper than a record for each of the rest. */
const BURST = 200;
const SUSPECTS = ':not(:defined), script';

/** Finds the tags that are put in a player and are not objects. Objects announce themselves. */
export class Insertions {
  readonly #player: HTMLElement;
  readonly #inspect: (element: Element) => void;
  readonly #observer = new MutationObserver((records) => this.#read(records));
  #isOn = false;
  #arrivals = 0;

  constructor(player: HTMLElement, inspect: (element: Element) => void) {
    this.#player = player;
    this.#inspect = inspect;
  }

  set isOn(isOn: boolean) {
    if (isOn === this.#isOn) return;
    this.#isOn = isOn;
    if (isOn) this.#catchUp();
    else this.#observer.disconnect();
  }

  objectArrived(): void {
    if (++this.#arrivals === BURST) this.#rest();
  }

  #catchUp(): void {
    this.#arrivals = 0;
    this.#observer.observe(this.#player, { childList: true, subtree: true });
    this.#player.querySelectorAll(SUSPECTS).forEach(this.#inspect);
  }

  #rest(): void {
    this.#observer.disconnect();
    queueMicrotask(() => this.#isOn && this.#catchUp());
  }

  #read(records: MutationRecord[]): void {
    this.#arrivals = 0;
    for (const { addedNodes } of records) {
      for (const added of addedNodes as NodeListOf<Element>) {
        if (added.nodeType !== Node.ELEMENT_NODE || !added.isConnected) continue;
        if (!nodeOf(added)) this.#inspect(added);
        if (added.firstElementChild) added.querySelectorAll(SUSPECTS).forEach(this.#inspect);
      }
    }
  }
}
