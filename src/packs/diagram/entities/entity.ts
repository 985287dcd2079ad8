import type { Container, Graphics } from 'pixi.js';
import {
  isRecord,
  pixi,
  type Box,
  type ComponentContext,
  type Point,
  type SceneErrorCode,
  type SceneObjectElement,
} from '../../../sdk/index.js';
import { editorOf, type Editor } from '../editing/editor.js';
import { drawShapes, isSameDrawing, type Shape } from '../shapes.js';
import { listNames, own, type Props } from '../values.js';
import { ACCENT, Chrome, type Handle } from './chrome.js';
import {
  registry,
  type BehaviorDefinition,
  type DiagramEntity,
  type EntityDefinition,
  type EntityPart,
} from './definitions.js';
import { PassingFault } from './fault.js';
import { entities, entityAt } from './lookup.js';
import { PartElements, asProps, resolveParts, type Part } from './parts.js';
import type { EntityProps } from './props.js';

/** What nodes and links share: their parts, the behaviours that follow from those, and their handles. */
export abstract class Entity<Own extends EntityProps = EntityProps> implements DiagramEntity {
  abstract readonly kind: 'node' | 'link';
  readonly context: ComponentContext;
  readonly element: SceneObjectElement;
  readonly object: Container;
  /** Where its parts and its child tags draw. */
  readonly content: Container;
  readonly chrome: Chrome;
  props: Own;
  definition!: EntityDefinition;
  parts: Part[] = [];
  shapes: Shape[] = [];
  /** The names of the behaviours that are running. */
  behaviors: string[] = [];
  /** What they add to it. */
  handleSources: (() => Handle[])[] = [];
  isHovered = false;
  isHighlighted = false;
  /** A gesture is about to choose it. */
  isTarget = false;
  /** What a gesture shows of its outcome, in its own units. */
  preview: Shape[] = [];
  /** The cursor of the handle under the pointer. */
  cursor: string | undefined;

  readonly #body: Graphics;
  readonly #fault: PassingFault;
  readonly #elements: PartElements;
  #attached: BehaviorDefinition[] = [];
  #session = new AbortController();
  #listeners: [string, EventListener][] = [];

  constructor(props: Own & { parent: Container }, context: ComponentContext) {
    this.props = props;
    this.context = context;
    this.element = context.element;
    this.object = props.parent.addChild(new pixi.Container());
    this.#body = this.object.addChild(new pixi.Graphics());
    this.content = this.object.addChild(new pixi.Container());
    this.chrome = new Chrome(this.object, context);
    this.#fault = new PassingFault(context);
    this.#elements = new PartElements(context);
    this.object.hitArea = { contains: (x, y) => this.covers({ x, y }) || !!this.chrome.handleAt({ x, y }) };
    entities.set(this.element, this).set(this.object, this);
    registry.users.add(this);
  }

  /** The rectangle around it, in its own units. */
  abstract get box(): Box;
  /** What screen readers call it. */
  abstract get spokenName(): string;
  abstract covers(point: Point): boolean;
  /** The entity of a tag that names none, or one that is unknown. */
  protected abstract get defaultEntity(): string;
  /** What the tag's own props say of a part. */
  protected abstract propsFor(name: string, type: string): Props;
  /** Draws it anew from `parts`. */
  protected abstract layOut(): void;
  /** Around it, when it is selected. */
  protected abstract selectionMark(pixel: number): Shape;

  get signal(): AbortSignal {
    return this.#session.signal;
  }

  get editor(): Editor {
    return editorOf(this.object, this.context);
  }

  get name(): string {
    return this.element.objectName || this.element.id;
  }

  get isSelected(): boolean {
    return Reflect.get(this.element, 'selected') as boolean;
  }

  on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    const ifOwn = (event: Event): unknown =>
      entityAt(event) === this && listener(event as HTMLElementEventMap[Type]);
    this.element.addEventListener(type, ifOwn);
    this.#listeners.push([type, ifOwn]);
  }

  getPart(name: string): SceneObjectElement | null {
    return this.#elements.get(name);
  }

  update(props: Props, reason = 'update'): boolean {
    return this.editor.commit(reason, [this.editor.updateOf(this, props)]);
  }

  /** Reads its definition, its props and its data again. */
  render(props: Own = this.props): void {
    this.props = props;
    const name = props.entity || this.defaultEntity;
    const known = registry.entities.get(name);
    this.definition = known ?? registry.entities.get(this.defaultEntity)!;
    if (!known) this.#reportUnknown('entity', name, registry.entities);
    const given = isRecord(props.parts) ? props.parts : undefined;
    try {
      this.parts = resolveParts({
        definitions: this.partDefinitions(),
        overrides: (part, type) => ({
          ...(type === 'text' && {
            fill: props.color,
            'font-size': props['font-size'],
            'font-family': props['font-family'],
          }),
          ...this.propsFor(part, type),
          ...asProps(own(given, part)),
        }),
        resolvers: this.editor.settings.resolvers,
        data: props.data,
        size: this.box,
      });
      this.layOut();
      this.#fault.clear();
    } catch (error) {
      // A later definition may yet supply the layout or the component.
      const { code = 'component', message } = error as { code?: SceneErrorCode; message: string };
      this.#fault.raise(code, message);
    }
    this.#attachBehaviors();
    this.showChrome();
  }

  redefined(): void {
    this.render();
    this.context.invalidate();
  }

  showChrome(): void {
    const isMarked = this.isSelected || this.isTarget;
    const isActive = (this.isHovered || isMarked) && !this.editor.settings.readonly;
    const marks = (pixel: number): Shape[] => [
      ...(isMarked ? [this.selectionMark(pixel)] : []),
      ...this.preview,
    ];
    this.chrome.show(
      isActive ? this.handleSources.flatMap((source) => source()) : [],
      isMarked || this.preview.length ? marks : undefined,
    );
  }

  showParts(): void {
    const lit = (part: Part): Part =>
      part.type === 'text' ? { ...part, props: { ...part.props, fill: ACCENT } } : part;
    this.#elements.show(this.isHighlighted ? this.parts.map(lit) : this.parts);
  }

  destroy(): void {
    this.#detachBehaviors();
    registry.users.delete(this);
    entities.delete(this.element);
    entities.delete(this.object);
  }

  protected partDefinitions(): Readonly<Record<string, EntityPart>> {
    return this.definition.parts;
  }

  protected draw(shapes: Shape[]): void {
    const isSame = isSameDrawing(shapes, this.shapes);
    this.shapes = shapes;
    if (!isSame) drawShapes(this.#body, shapes);
  }

  /** Not at once, since the page's script may be about to define it. */
  #reportUnknown(what: string, name: string, table: ReadonlyMap<string, unknown>): void {
    this.context.whenStarted(() => {
      if (!table.has(name))
        this.context.report('unknown-type', `There is no ${what} "${name}". Try ${listNames(table.keys())}.`);
    });
  }

  #attachBehaviors(): void {
    const types = this.parts.map(({ type }) => type);
    const wanted = new Set<string>();
    for (const { name, needs } of registry.behaviors.values())
      if (needs?.every((type) => types.includes(type))) wanted.add(name);
    for (const word of [...(this.definition.behaviors ?? []), ...(this.props.behaviors ?? [])]) {
      const name = word.replace(/^[-+]/, '');
      if (!registry.behaviors.has(name)) this.#reportUnknown('behaviour', name, registry.behaviors);
      else wanted[word.startsWith('-') ? 'delete' : 'add'](name);
    }
    const behaviors = [...wanted].map((name) => registry.behaviors.get(name)!);
    if (
      behaviors.length === this.#attached.length &&
      behaviors.every((each, i) => each === this.#attached[i])
    )
      return;

    if (this.#attached.length) this.#detachBehaviors();
    [this.#session, this.#attached, this.behaviors] = [new AbortController(), behaviors, [...wanted]];
    this.#offerHandles();
    for (const behavior of behaviors) {
      try {
        behavior.attach(this);
      } catch (error) {
        this.context.report(
          'component',
          `The behaviour "${behavior.name}" threw: ${(error as Error).message}`,
        );
      }
    }
  }

  #detachBehaviors(): void {
    this.#session.abort();
    for (const [type, listener] of this.#listeners.splice(0))
      this.element.removeEventListener(type, listener);
    this.handleSources = [];
    this.isHighlighted = false;
  }

  #offerHandles(): void {
    const handleAt = (event: PointerEvent): Handle | undefined =>
      this.chrome.handles.length ? this.chrome.handleAt(this.context.toLocal(event)) : undefined;
    for (const type of ['pointerenter', 'pointerleave'] as const) {
      this.on(type, () => {
        this.isHovered = type === 'pointerenter';
        this.showChrome();
      });
    }
    this.on('pointermove', (event) => (this.cursor = event.buttons ? this.cursor : handleAt(event)?.cursor));
    this.on('pointerdown', (event) => event.button === 0 && handleAt(event)?.press(event));
  }
}
