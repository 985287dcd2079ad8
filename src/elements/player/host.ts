import type { Container } from 'pixi.js';
import type { Action, ActionOutcome, ActionParams } from '../../engine/scene/actions.js';
import { resolveUrl } from '../../engine/assets/pictures.js';
import type { SceneErrorCode } from '../../engine/values/errors.js';
import type { SceneNode } from '../../engine/scene/node.js';
import type { Size } from '../../engine/render/fit.js';
import { View } from '../../engine/render/view.js';
import { Scene, type SceneHost } from '../../engine/scene/scene.js';
import { oncePerTick } from '../../engine/time/tasks.js';
import type { Point } from '../../engine/values/numbers.js';
import { nodeOf, type Wrapper } from '../../engine/scene/wrapper.js';
import { exposeMethods } from '../objects/element-methods.js';
import { FaultLog } from './faults.js';
import { FontWatch } from './font-watch.js';
import { Insertions } from '../objects/insertions.js';
import { Interaction } from '../input/interaction.js';
import { translator, type SceneMessages } from './messages.js';
import { checkTag, reportMisnested } from '../objects/markup-check.js';
import { OverlayAnchors } from './overlay.js';
import { PageStyle } from './page-style.js';
import { SCENE, forEachObjectIn, place } from '../objects/placement.js';
import { PlayerSheets } from './styles.js';
import { StartingState } from '../state/replay.js';
import { TemplateLoader } from './template-loader.js';
import { Viewport, type StageSettings } from './viewport.js';

const div = (className: string): HTMLElement => Object.assign(document.createElement('div'), { className });

/** The working parts of one player, joined up. The element itself keeps only the public API. */
export class PlayerHost implements SceneHost {
  readonly player: HTMLElement;
  /** Fills the player's box, and holds all that is drawn or measured. */
  readonly frame = div('frame');
  readonly faults: FaultLog;
  readonly style: PageStyle;
  readonly scene: Scene;
  readonly view: View;
  readonly viewport: Viewport;
  readonly interaction: Interaction;
  readonly templates: TemplateLoader;
  readonly sheets: PlayerSheets;
  readonly overlays: OverlayAnchors;
  readonly startingState: StartingState;

  readonly #fonts: FontWatch;
  /** Relative URLs as resolved in this tick: many objects share a few. */
  readonly #urls = new Map<string, string>();
  readonly #expireUrls = oncePerTick(() => this.#urls.clear());
  readonly #insertions: Insertions;
  #watching: AbortController | undefined;

  constructor(player: HTMLElement, settings: () => StageSettings, onRestyle: () => void) {
    this.player = player;
    this.faults = new FaultLog(player);
    this.style = new PageStyle(player, () => {
      onRestyle();
      this.scene.restyle();
    });
    this.scene = new Scene(this);
    this.view = new View(this.scene, div('surface'));
    this.viewport = new Viewport(this.view, this.frame, settings);
    this.interaction = new Interaction(
      this.view,
      translator(() => (player as { messages?: SceneMessages }).messages),
    );
    this.templates = new TemplateLoader(this);
    this.sheets = new PlayerSheets(player.shadowRoot!);
    this.overlays = new OverlayAnchors(this.view, (text) => this.sheets.write('overlays', text));
    this.startingState = new StartingState(player);
    this.#insertions = new Insertions(player, (element) => this.#inspect(element));
    this.#fonts = new FontWatch(this.scene);
    this.frame.append(
      this.view.surface,
      this.overlays.layer,
      this.templates.root,
      this.#fonts.element,
      this.interaction.announcer,
    );
    for (const top of [player, this.templates.root]) Object.defineProperty(top, SCENE, { value: this.scene });
    // Not at once: what listeners do must not come between the frames of two players.
    this.view.onDrawn = oncePerTick(() => {
      this.overlays.follow();
      this.interaction.tree.drawn();
      this.interaction.pointer.refreshHover();
    });
    player.addEventListener('slotchange', () => this.scene.reorderAll());
  }

  get stageSize(): Size {
    return this.view.layout.stage;
  }

  enterPage(): void {
    this.sheets.adopt();
    this.#watching?.abort();
    const { signal } = (this.#watching = new AbortController());
    for (const part of [this.viewport, this.style, this.#fonts, this.interaction]) part.watch(signal);
    const win = this.player.ownerDocument.defaultView;
    // A frame that is removed takes its page with it, and tells none of its elements.
    win?.addEventListener('pagehide', ({ persisted }) => !persisted && win !== window && this.#abandon(), {
      signal,
    });
    this.view.enterPage();
    this.scene.reorder(null);
    this.templates.markupActions.check();
    this.templates.activity?.enterPage();
  }

  leavePage(): void {
    this.#watching?.abort();
    this.#watching = undefined;
    this.#insertions.isOn = false;
    this.interaction.reset();
    this.templates.activity?.leavePage();
    this.view.leavePage();
  }

  /** Looks for changes in the page that nothing reports. */
  reread(): void {
    if (!this.view.isInPage) return;
    this.viewport.measure();
    this.style.check();
    this.#fonts.check();
  }

  precedes = (a: SceneNode, b: SceneNode): boolean => {
    const [isTemplateA, isTemplateB] = [a, b].map((node) => this.templates.owns(node));
    if (isTemplateA !== isTemplateB) return isTemplateB;
    return Boolean(a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING);
  };

  forEachChild(parent: SceneNode | null, visit: (child: SceneNode) => void): void {
    if (!this.view.isInPage || !this.player.isConnected) return;
    const parts = parent?.element.shadowRoot;
    if (parent && !parts && !parent.element.firstElementChild) return;
    this.#insertions.isOn = true;
    const holdsNone = parent?.wrapper && !parent.wrapper.container;
    const adopt = (child: SceneNode): void => {
      if (!child.isAttached || child.scene !== this.scene || child.parent !== parent)
        this.scene.attach(child, parent);
      if (holdsNone && !child.component.definition.invisible)
        reportMisnested(child.element, parent.element, this.faults);
      visit(child);
    };
    if (parts) forEachObjectIn(parts, adopt);
    for (const top of parent ? [parent.element] : [this.templates.root, this.player]) {
      forEachObjectIn(top, adopt, (element) => this.#inspect(element));
    }
  }

  /** As `forEachChild`, without parts, and also out of the page: frameworks save work after they remove a player. */
  forEachHeld(parent: SceneNode | null, visit: (child: SceneNode) => void): void {
    const isPart = ({ element }: SceneNode): boolean => element.parentNode === parent?.element.shadowRoot;
    if (this.view.isInPage && this.player.isConnected)
      return this.forEachChild(parent, (child) => isPart(child) || visit(child));
    for (const top of parent ? [parent.element] : [this.templates.root, this.player])
      forEachObjectIn(top, visit);
  }

  isNext(node: SceneNode, last: Container | undefined): boolean {
    const { element, parent } = node;
    if (element.parentNode !== (parent ? parent.element : this.player) || element.firstElementChild)
      return false;
    const previous = element.previousElementSibling;
    return last ? previous === nodeOf(last)?.element : !previous;
  }

  relocate(node: SceneNode): void {
    const parent = node.parent;
    if (node.isAttached && parent && !parent.isAttached) this.scene.detach(node);
    else place(node, true);
  }

  built(node: SceneNode, wrapper: Wrapper): void {
    exposeMethods(node, wrapper);
    this.#insertions.objectArrived();
    this.startingState.record(node);
    this.interaction.objectChanged(node);
  }

  objectChanged(node: SceneNode, prop?: string): void {
    this.interaction.objectChanged(node, prop);
  }

  report(code: SceneErrorCode, message: string, source?: SceneNode): void {
    this.faults.add(source?.element ?? this.player, code, message);
  }

  resolveUrl(url: string, node: SceneNode): string {
    if (this.templates.activity && this.templates.owns(node)) return this.templates.resolveUrl(url);
    let resolved = this.#urls.get(url);
    if (resolved === undefined) {
      this.#urls.set(url, (resolved = resolveUrl(url, this.player.baseURI)));
      this.#expireUrls();
    }
    return resolved;
  }

  useFont(font: string, text: string): void {
    this.#fonts.use(font, text);
  }

  addOverlay(element: HTMLElement): void {
    this.overlays.layer.append(element);
    this.overlays.follow();
  }

  toScene(event: { clientX: number; clientY: number }): Point {
    return this.viewport.toScene(event);
  }

  run(action: string | Action, params?: ActionParams): Promise<ActionOutcome> {
    return this.templates.run(action, params);
  }

  /** The element with a name. Out of the page there is no index, so the markup is searched. */
  findObject(name: string): HTMLElement | null {
    if (this.player.isConnected) return this.scene.names.find(name)?.element ?? null;
    const candidates = [this.player, this.templates.root].flatMap((top) => [
      ...top.querySelectorAll<HTMLElement>('*'),
    ]);
    return (name && candidates.find((element) => nodeOf(element)?.name === name)) || null;
  }

  #inspect(element: Element): void {
    if (element.localName === 'script') this.templates.markupActions.notice(element);
    else checkTag(element, this.faults);
  }

  #abandon(): void {
    const release = (node: SceneNode): void => {
      forEachObjectIn(node.element, release);
      if (node.isAttached) this.scene.detach(node);
    };
    for (const top of [this.templates.root, this.player]) forEachObjectIn(top, release);
    this.leavePage();
  }
}
