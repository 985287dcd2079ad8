import { onDemand } from '../../engine/assets/on-demand.js';
import { resolveUrl } from '../../engine/assets/pictures.js';
import type { Size } from '../../engine/render/fit.js';
import { View } from '../../engine/render/view.js';
import type { Action, ActionOutcome, ActionParams } from '../../engine/scene/actions.js';
import type { StageView } from '../../engine/scene/context.js';
import type { Receiver } from '../../engine/scene/given-values.js';
import type { SceneHost } from '../../engine/scene/host.js';
import type { SceneNode } from '../../engine/scene/node.js';
import { Scene } from '../../engine/scene/scene.js';
import { type Wrapper } from '../../engine/scene/wrapper.js';
import { oncePerTick } from '../../engine/time/tasks.js';
import type { SceneErrorCode } from '../../engine/values/errors.js';
import { toPlainJson } from '../../engine/values/json.js';
import type { Point } from '../../engine/values/numbers.js';
import { Interaction } from '../input/interaction.js';
import { exposeMethods } from '../objects/element-methods.js';
import { ObjectTree } from '../objects/object-tree.js';
import { SCENE } from '../../engine/scene/node-of.js';
import { forEachObjectIn } from '../objects/placement.js';
import { resetObjects } from '../state/reset.js';
import { Resuming } from '../state/resuming.js';
import { getState, type SceneState } from '../state/saved-state.js';
import { StateWatch } from '../state/state-watch.js';
import { toTemplate, type NativeTemplate } from '../state/to-json.js';
import * as barModule from './bar.js';
import type { Bar } from './bar.js';
import { FaultLog } from './faults.js';
import { FontWatch } from './font-watch.js';
import { translator, type SceneMessages } from './messages.js';
import { OverlayAnchors } from './overlay.js';
import { PageStyle } from './page-style.js';
import { PlayerSheets } from './styles.js';
import { TemplateLoader } from './template-loader.js';
import { Viewport, type StageSettings } from './viewport.js';

const bars = onDemand(barModule);

const div = (className: string): HTMLElement => Object.assign(document.createElement('div'), { className });

/** Makes the parts of one player, and gives each what it needs of the others. Only the element knows it. */
export class PlayerHost implements SceneHost {
  readonly player: HTMLElement;
  readonly values: Receiver;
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
  readonly tree: ObjectTree;
  readonly stateWatch: StateWatch;
  readonly resuming = new Resuming(this);

  readonly #fonts: FontWatch;
  /** Relative URLs as resolved in this tick: many objects share a few. */
  readonly #urls = new Map<string, string>();
  readonly #expireUrls = oncePerTick(() => this.#urls.clear());
  #bar: Bar | undefined;
  #wantsBar = false;
  #watching: AbortController | undefined;

  constructor(player: HTMLElement, values: Receiver, settings: () => StageSettings) {
    this.player = player;
    this.values = values;
    this.faults = new FaultLog(player);
    this.style = new PageStyle(player, () => {
      values.restyle(false);
      this.scene.restyle();
    });
    this.tree = new ObjectTree(player, this.faults, (script) => this.templates.markupActions.notice(script));
    this.scene = new Scene(this, this.tree);
    this.view = new View(this.scene, div('surface'));
    this.viewport = new Viewport(this.view, this.frame, settings);
    const translate = translator(() => (player as { messages?: SceneMessages }).messages);
    this.interaction = new Interaction(this.view, translate);
    this.stateWatch = new StateWatch(this.scene);
    this.templates = new TemplateLoader({
      view: this.view,
      root: this.tree.templateRoot,
      tagsLoaded: () => this.tree.tagsLoaded(),
      find: (name) => this.tree.find(name),
      announce: (text) => this.interaction.announce(text),
      translate,
      showControl: (element, styles) => {
        this.sheets.write('template', styles);
        this.frame.append(element);
      },
      resuming: this.resuming,
      stateWatch: this.stateWatch,
    });
    this.sheets = new PlayerSheets(player.shadowRoot!);
    this.interaction.tree.onPlaced = () => this.reviewBar();
    this.overlays = new OverlayAnchors(this.view, (text) => this.sheets.write('overlays', text));
    this.#fonts = new FontWatch(this.scene);
    this.frame.append(
      this.view.surface,
      this.overlays.layer,
      this.tree.templateRoot,
      this.#fonts.element,
      this.interaction.announcer,
    );
    for (const top of [player, this.tree.templateRoot])
      Object.defineProperty(top, SCENE, { value: this.scene });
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

  get stageView(): StageView {
    const { layout, background } = this.view;
    return { ...layout.box, scale: layout.scale, background };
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
    this.tree.isInPage = true;
    this.scene.reorder(null);
    this.templates.markupActions.check();
    this.templates.activity?.enterPage();
  }

  leavePage(): void {
    this.#watching?.abort();
    this.#watching = undefined;
    this.tree.isInPage = false;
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

  /** Keeps the player's own buttons and captions off the scene's. */
  reviewBar(): void {
    const root = this.player.shadowRoot!;
    if (bars.current)
      (this.#bar ??= new bars.current.Bar(root, this.view, this.interaction.tree, this.sheets)).review();
    else if (this.#wantsBar || !root.querySelector('.controls, .skip, .dock, [part=caption]')) return;
    else {
      this.#wantsBar = true;
      // Without it they only stay where they are.
      this.scene.loads.track(
        bars.load().then(
          () => this.reviewBar(),
          () => undefined,
        ),
      );
    }
  }

  getState(): SceneState {
    const { pending } = this.resuming;
    return pending ? toPlainJson(pending) : getState(this);
  }

  toTemplate(stage: Record<string, unknown>, authored: boolean): NativeTemplate {
    const { scene, tree, templates } = this;
    const [template, markup] = [templates.activity?.parts, templates.markupActions.read()];
    return toTemplate({ scene, tree, template, markup, stage }, authored);
  }

  /** Takes away all that play has changed, and makes the template anew. Its triggers wait for `begin()`. */
  reset(): void {
    this.resuming.cancel();
    this.scene.edited();
    this.templates.restart(() => {
      this.interaction.reset();
      for (const hook of [...this.scene.resetHooks]) hook();
      resetObjects(this.scene, this.tree.all());
    });
  }

  arrived(): void {
    this.tree.insertions.count();
  }

  built(node: SceneNode, wrapper: Wrapper): void {
    exposeMethods(node, wrapper);
    this.interaction.objectChanged(node);
  }

  objectChanged(node: SceneNode, prop?: string): void {
    this.interaction.objectChanged(node, prop);
  }

  report(code: SceneErrorCode, message: string, source?: SceneNode): void {
    this.faults.add(source?.element ?? this.player, code, message);
  }

  resolveUrl(url: string, node: SceneNode): string {
    if (this.templates.activity && this.tree.isFromTemplate(node)) return this.templates.resolveUrl(url);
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

  #abandon(): void {
    this.resuming.leave();
    const release = (node: SceneNode): void => {
      forEachObjectIn(node.element, release);
      if (node.isAttached) this.scene.detach(node);
    };
    for (const top of [this.tree.templateRoot, this.player]) forEachObjectIn(top, release);
    this.leavePage();
  }
}
