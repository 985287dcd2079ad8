import {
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
import { copy, duplicate, paste } from '../editing/clipboard.js';
import type { SavedEdits } from '../editing/saved-edits.js';
import { entities, isLink } from '../entities/lookup.js';
import { CanvasRenderer } from '../output/canvas.js';
import { renderDiagram, type DiagramRenderer, type ExportOptions } from '../output/renderer.js';
import { SvgRenderer } from '../output/svg.js';
import { type Props } from '../values.js';
import { Camera } from './camera.js';
import type { ViewportProps } from './component.js';
import { placeFor } from './free-place.js';
import { FIT_PADDING, takeNavigation } from './navigation.js';
import { Sight } from './sight.js';

interface SavedViewport {
  /** What `load()` has put in place of its markup. */
  loaded?: DiagramJson;
  edits?: SavedEdits;
}

/** How long an export searches for routes that a large chart has had no time for: about two seconds. */
const EXPORT_WORK = 5e6;

/** It outlasts a wrapper, as the tags that it has made do. */
const loadedInto = new WeakMap<Element, DiagramJson | undefined>();

export class ViewportWrapper extends Wrapper {
  readonly #camera: Camera;
  /** The props that its nodes and links read, as they last saw them. */
  #shared: unknown[];

  constructor(props: ViewportProps, context: ComponentContext) {
    const camera = new Camera(props, context);
    super({ name: props.objectName, type: props.type, object: camera.object, container: camera.content });
    this.#camera = camera;
    this.#shared = [props.resolvers, props.readonly, props.fill, props.messages];
    new Sight(camera);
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
    const element = this.#add('node', { ...placeFor(this.#camera, props), ...props });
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

  /** Copies the selected nodes, with what they carry and the links between them. False if there are none. */
  copySelected(): boolean {
    return copy(this.#camera.editor, this.#camera.editor.selection());
  }

  /** Adds what was last copied, or the nodes and links of a diagram's text, as an edit. */
  paste(text?: string): boolean {
    return paste(this.#camera.editor, text);
  }

  /** Adds a copy of the selection as an edit, and selects it. */
  duplicateSelected(): boolean {
    return duplicate(this.#camera.editor, this.#camera.editor.selection());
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

  /** Replaces its tags with a saved diagram: an object, its text or a file. A failure changes nothing. It clears the history, unless it is `undoable`. */
  async load(source: DiagramJson | string | Blob, options: { undoable?: boolean } = {}): Promise<void> {
    const { context } = this.#camera;
    const view = this.#replaceTags(
      source instanceof Blob ? new Uint8Array(await source.arrayBuffer()) : source,
      options.undoable,
    );
    context.element.setProps(view);
    await context.player.settled();
  }

  /** Draws the whole diagram with a renderer of your own, and gives its result. */
  async render<Result>(
    renderer: DiagramRenderer<Result>,
    options: ExportOptions = {},
  ): Promise<Awaited<Result>> {
    const { editor, context } = this.#camera;
    await context.player.settled();
    const all = editor.entities();
    editor.chart.admit(this.#camera.contentBox);
    editor.chart.router.refine(all.filter(isLink), EXPORT_WORK);
    for (const entity of all) entity.makeWhole();
    if (editor.isLarge) await context.player.settled();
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
  #replaceTags(source: unknown, isUndoable = false): Props {
    const { context, editor } = this.#camera;
    const { elements, view, diagram } = readDiagram(source, context);
    let other: DiagramJson | undefined = diagram;
    const swap = (): void => {
      const own = loadedInto.get(context.element);
      loadedInto.set(context.element, other);
      other = own;
    };
    if (isUndoable) editor.replaceAll(elements, swap);
    else {
      context.element.replaceChildren(...elements);
      editor.forgetHistory();
      swap();
    }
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
}
