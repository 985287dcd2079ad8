import type { Container } from 'pixi.js';
import type { DocumentOrder } from '../../engine/scene/host.js';
import { entriesLoaded, imports } from '../../engine/scene/imports.js';
import type { SceneNode } from '../../engine/scene/node.js';
import { nodeOf, sceneOf } from '../../engine/scene/node-of.js';
import type { FaultLog } from '../player/faults.js';
import { Insertions } from './insertions.js';
import { reportMisnested } from './misnesting.js';
import { resolveTag } from './missing-tags.js';
import { forEachObjectIn, place } from './placement.js';

type Visit = (node: SceneNode) => void;

/** The elements of one player's objects: those of its markup, and those of its template. */
export class ObjectTree implements DocumentOrder {
  /** Holds the template's elements, in the player's shadow root. */
  readonly templateRoot = Object.assign(document.createElement('div'), { hidden: true });
  readonly insertions: Insertions;

  readonly #player: HTMLElement;
  readonly #faults: FaultLog;
  readonly #inspect: (element: Element) => void;
  #isInPage = false;

  constructor(player: HTMLElement, faults: FaultLog, onScript: (script: Element) => void) {
    this.#player = player;
    this.#faults = faults;
    this.#inspect = (element) =>
      element.localName === 'script' ? onScript(element) : resolveTag(element, faults);
    this.insertions = new Insertions(player, this.#inspect);
  }

  set isInPage(isInPage: boolean) {
    this.#isInPage = isInPage;
    if (!isInPage) this.insertions.isOn = false;
  }

  get isInPage(): boolean {
    return this.#isInPage && this.#player.isConnected;
  }

  /** Looks for tags that belong to the player but stand outside it, such as a router's. */
  checkSurroundings(): void {
    for (const element of (this.#player.getRootNode() as ParentNode).querySelectorAll(':not(:defined)'))
      if (imports.entries.get(element.localName.slice('scene-'.length))?.includes('/') === false)
        resolveTag(element, this.#faults, true);
  }

  /** A promise while tags that are in the player now are being loaded. */
  tagsLoaded(): Promise<unknown> | undefined {
    if (imports.load && this.isInPage) this.insertions.catchUp();
    return entriesLoaded();
  }

  isFromTemplate({ element }: SceneNode): boolean {
    return this.templateRoot.firstChild !== null && this.templateRoot.contains(element);
  }

  precedes = (a: SceneNode, b: SceneNode): boolean => {
    const [isTemplateA, isTemplateB] = [a, b].map((node) => this.isFromTemplate(node));
    if (isTemplateA !== isTemplateB) return isTemplateB;
    return Boolean(a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING);
  };

  forEachChild(parent: SceneNode | null, visit: Visit): void {
    if (!this.isInPage) return;
    const parts = parent?.element.shadowRoot;
    if (parent && !parts && !parent.element.firstElementChild) return;
    this.insertions.isOn = true;
    const scene = sceneOf(this.#player)!;
    const holdsNone = parent?.wrapper && !parent.wrapper.container;
    const adopt = (child: SceneNode): void => {
      if (!child.isAttached || child.scene !== scene || child.parent !== parent) scene.attach(child, parent);
      if (holdsNone && !child.component.definition.invisible)
        reportMisnested(child.element, parent.element, this.#faults);
      visit(child);
    };
    if (parts) forEachObjectIn(parts, adopt);
    for (const top of this.#elementsOf(parent)) forEachObjectIn(top, adopt, this.#inspect);
  }

  /** As `forEachChild`, without parts, and also out of the page: frameworks save work after they remove a player. */
  childrenOf(parent: SceneNode | null): SceneNode[] {
    const children: SceneNode[] = [];
    const isPart = ({ element }: SceneNode): boolean => element.parentNode === parent?.element.shadowRoot;
    const add = (child: SceneNode): unknown => isPart(child) || children.push(child);
    if (this.isInPage) this.forEachChild(parent, add);
    else for (const top of this.#elementsOf(parent)) forEachObjectIn(top, add);
    return children;
  }

  /** Every object but parts, each before those inside it. `visit` gets the children of each. */
  all(visit?: (parent: SceneNode | null, children: SceneNode[]) => void): SceneNode[] {
    const nodes: SceneNode[] = [];
    for (const left: (SceneNode | null)[] = [null]; left.length;) {
      const node = left.pop() ?? null;
      const children = this.childrenOf(node);
      if (node) nodes.push(node);
      visit?.(node, children);
      for (let i = children.length; i--;) left.push(children[i]);
    }
    return nodes;
  }

  isNext(node: SceneNode, last: Container | undefined): boolean {
    const { element, parent } = node;
    if (element.parentNode !== (parent ? parent.element : this.#player) || element.firstElementChild)
      return false;
    const previous = element.previousElementSibling;
    return last ? previous === nodeOf(last)?.element : !previous;
  }

  relocate(node: SceneNode): void {
    if (node.isAttached && node.parent?.isAttached === false) node.scene!.detach(node);
    else place(node, true);
  }

  /** The element with a name. Out of the page there is no index, so the markup is searched. */
  find(name: string): HTMLElement | null {
    if (this.#player.isConnected) return sceneOf(this.#player)!.names.find(name)?.element ?? null;
    const candidates = [this.#player, this.templateRoot].flatMap((top) => [
      ...top.querySelectorAll<HTMLElement>('*'),
    ]);
    return (name && candidates.find((element) => nodeOf(element)?.name === name)) || null;
  }

  #elementsOf(parent: SceneNode | null): Element[] {
    return parent ? [parent.element] : [this.templateRoot, this.#player];
  }
}
