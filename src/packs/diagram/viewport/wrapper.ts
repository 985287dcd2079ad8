import {
  centreOf,
  sceneError,
  Wrapper,
  type Accessibility,
  type Box,
  type ComponentContext,
  type Point,
  type SceneObjectElement,
} from '../../../sdk/index.js';
import { arrange, type ArrangeOptions } from '../arrange.js';
import { readDiagram, writeDiagram, type DiagramJson } from '../diagram-json.js';
import type { SavedEdits } from '../editing/saved-edits.js';
import { registry } from '../entities/definitions.js';
import { entities } from '../entities/lookup.js';
import { CanvasRenderer } from '../output/canvas.js';
import { renderDiagram, type DiagramRenderer, type ExportOptions } from '../output/renderer.js';
import { SvgRenderer } from '../output/svg.js';
import { snap } from '../geometry.js';
import { type Props } from '../values.js';
import { Camera } from './camera.js';
import type { ViewportProps } from './component.js';
import { FIT_PADDING, takeNavigation } from './navigation.js';

interface SavedViewport {
  /** What `load()` has put in place of its markup. */
  loaded?: DiagramJson;
  edits?: SavedEdits;
}

/** It outlasts a wrapper, as the tags that it has made do. */
const loadedInto = new WeakMap<Element, DiagramJson>();

export class ViewportWrapper extends Wrapper {
  readonly #camera: Camera;
  /** The props that its nodes and links read, as they last saw them. */
  #shared: unknown[];

  constructor(props: ViewportProps, context: ComponentContext) {
    const camera = new Camera(props, context);
    super({ name: props.objectName, type: props.type, object: camera.object, container: camera.content });
    this.#camera = camera;
    this.#shared = [props.resolvers, props.readonly, props.fill, props.messages];
    camera.editor.reveal = ({ object, box, signal }) => signal.aborted || camera.reveal(object, box);
    takeNavigation(camera);
    context.onReset(() => camera.editor.reset());
    let isFramed = false;
    context.keep<SavedViewport>({
      save: () => {
        const [loaded, edits] = [loadedInto.get(context.element), camera.editor.saveEdits()];
        return loaded || edits || isFramed ? { loaded, edits } : undefined;
      },
      clear: () => camera.editor.reset(),
      restore: ({ loaded, edits }) => {
        isFramed = true;
        const isLoaded = JSON.stringify(loaded) === JSON.stringify(loadedInto.get(context.element));
        if (loaded && !isLoaded) this.#replaceTags(loaded);
        if (edits) camera.editor.restoreEdits(edits);
      },
    });
    if (props['auto-fit']) {
      context.whenStarted(() => {
        // The user's own view has come back.
        if (!isFramed) camera.fit(FIT_PADDING);
        isFramed = true;
      });
    }
  }

  override get box(): Box {
    return this.#camera.box;
  }

  get accessibility(): Accessibility {
    const { editor, box, props } = this.#camera;
    const description = [
      editor.translate('viewHint'),
      props.readonly ? '' : editor.translate('editHint'),
    ].join(' ');
    const canvas = {
      role: 'application',
      name: editor.translate('canvas'),
      focusable: true,
      box,
      aria: { description },
    };
    return { role: 'group', name: editor.translate('diagram'), parts: [canvas] };
  }

  /** Pans and zooms until everything is in view, at most at its natural size. */
  fit(padding: number = FIT_PADDING): void {
    this.#camera.fit(padding);
  }

  /** Zooms about a point of the viewport, or about its centre. */
  zoomTo(zoom: number, about?: Point): void {
    if (!(zoom > 0)) throw sceneError('bad-value', `zoomTo: ${zoom} is not a number above 0. Try 2.`);
    this.#camera.zoomTo(zoom, about);
  }

  /** Where a pointer event is, in the units of its content. */
  toDiagram(event: { clientX: number; clientY: number }): Point {
    return this.#camera.toContent(this.#camera.context.toLocal(event));
  }

  /** The nodes and links that are selected. */
  getSelected(): SceneObjectElement[] {
    return this.#camera.editor.selection().map(({ element }) => element);
  }

  /** Selects these elements, or the objects with these names, and no others. */
  select(objects: Iterable<Element | string>): void {
    const { editor, context } = this.#camera;
    const elements = [...objects].map((object) =>
      typeof object === 'string' ? context.getObject(object) : object,
    );
    editor.select(elements.flatMap((element) => (element && entities.get(element)) ?? []));
  }

  /** Adds a node as an edit, in view unless it has `x` and `y`. Gives its element, or `null` if it is only asked for. */
  addNode(props: Props = {}): SceneObjectElement | null {
    const element = this.#add('node', { ...this.#freePlace(props), ...props });
    const { editor } = this.#camera;
    const node = element && entities.get(element);
    if (node) {
      editor.select([node]);
      editor.reveal(node);
      editor.say('added', { name: node.spokenName });
    }
    return element;
  }

  /** Adds a link as an edit. Gives its element, or `null` if it is only asked for. */
  addLink(props: Props): SceneObjectElement | null {
    return this.#add('link', { ...this.#camera.editor.settings.linkProps, ...props });
  }

  /** Removes the selection as an edit, with the links that would be left hanging. */
  removeSelected(): boolean {
    return this.#camera.editor.remove(this.#camera.editor.selection());
  }

  /** Takes back the last edit. False if there was none. */
  undo(): boolean {
    return this.#camera.editor.undo();
  }

  /** Makes the last undone edit again. False if there was none. */
  redo(): boolean {
    return this.#camera.editor.redo();
  }

  /** Whether there is an edit to take back. */
  canUndo(): boolean {
    return this.#camera.editor.canUndo;
  }

  /** Whether there is an edit to make again. */
  canRedo(): boolean {
    return this.#camera.editor.canRedo;
  }

  /** Lays the nodes out along their links, as one edit. The first call loads the layout library. */
  arrange(options: ArrangeOptions = {}): Promise<void> {
    return arrange(this.#camera, options);
  }

  /** All that it holds, and its view, as plain JSON. */
  toJSON(): DiagramJson {
    return writeDiagram(this.#camera);
  }

  /** Replaces its tags with a saved diagram: an object, its text or a file. A failure changes nothing. */
  async load(source: DiagramJson | string | Blob): Promise<void> {
    const { context } = this.#camera;
    const view = this.#replaceTags(
      source instanceof Blob ? new Uint8Array(await source.arrayBuffer()) : source,
    );
    context.element.setProps(view);
    await context.player.settled();
  }

  /** Draws the whole diagram with a renderer of your own, and gives its result. */
  async render<Result>(
    renderer: DiagramRenderer<Result>,
    options: ExportOptions = {},
  ): Promise<Awaited<Result>> {
    await this.#camera.context.player.settled();
    return await renderDiagram(this.#camera, renderer, options);
  }

  /** The whole diagram as the text of an SVG file. */
  toSVG(options: ExportOptions = {}): Promise<string> {
    return this.render(new SvgRenderer(), options);
  }

  /** The whole diagram as a PNG. */
  toBlob(options: ExportOptions = {}): Promise<Blob> {
    return this.render(new CanvasRenderer(this.#camera.context.element.ownerDocument), options);
  }

  override onPropsChange(props: ViewportProps): void {
    const [before, now] = [this.#shared, [props.resolvers, props.readonly, props.fill, props.messages]];
    this.#shared = now;
    this.#camera.show(props);
    if (now.some((value, i) => value !== before[i]))
      for (const entity of this.#camera.editor.entities()) entity.redefined();
  }

  /** Gives the diagram's view. */
  #replaceTags(source: unknown): Props {
    const { context, editor } = this.#camera;
    const { elements, view, diagram } = readDiagram(source, context);
    context.element.replaceChildren(...elements);
    editor.forgetHistory();
    loadedInto.set(context.element, diagram);
    return view;
  }

  #add(kind: 'node' | 'link', { id, ...props }: Props): SceneObjectElement | null {
    const { editor, context } = this.#camera;
    const name = (id as string | undefined) || editor.newId(kind);
    if (context.getObject(name))
      throw sceneError('bad-value', `There is an object "${name}" already. Give another id, or none.`);
    editor.commit('add', [{ type: 'add', id: name, kind, element: null, props }]);
    return context.getObject(name);
  }

  /** The middle of the view, or the first place below it that covers no node. */
  #freePlace(props: Props): Point {
    const camera = this.#camera;
    const definition = registry.entities.get((props.entity as string | undefined) ?? 'box');
    const [width, height] = [
      Number(props.width ?? definition?.width ?? 160),
      Number(props.height ?? definition?.height ?? 60),
    ];
    const centre = camera.toContent(centreOf(camera.box));
    const place = {
      x: snap(Math.round(centre.x - width / 2), camera.props.grid),
      y: snap(Math.round(centre.y - height / 2), camera.props.grid),
    };
    const others = camera.editor
      .nodes()
      .filter((node) => node.object.parent === camera.content && !node.behaviors.includes('contain'));
    for (const { element, box } of others.sort((a, b) => a.element.y - b.element.y)) {
      const isInTheWay =
        Math.abs(element.x + box.width / 2 - place.x - width / 2) < (box.width + width) / 2 &&
        element.y < place.y + height + 20 &&
        element.y + box.height + 20 > place.y;
      if (isInTheWay) place.y = snap(element.y + box.height + 40, camera.props.grid);
    }
    return place;
  }
}
