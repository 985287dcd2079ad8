import type { Container } from 'pixi.js';
import { fillMessage, sceneEvent, type ColorValue, type ComponentContext } from '../../../sdk/index.js';
import { History } from '../../../sdk/internal.js';
import type { Resolver } from '../entities/definitions.js';
import type { Entity } from '../entities/entity.js';
import { entitiesIn, isLink, isNode } from '../entities/lookup.js';
import { MESSAGES, type DiagramMessages } from '../messages.js';
import type { NodeEntity } from '../node/entity.js';
import type { Props } from '../values.js';
import { apply, invert, type DiagramChange } from './changes.js';
import { takeEditingKeys } from './keys.js';
import { changesFor, saveEdits, type SavedEdits } from './saved-edits.js';

/** The live props of a viewport. A player has none of them. */
export interface Settings {
  readonly editable?: boolean;
  readonly readonly?: boolean;
  readonly grid?: number;
  readonly fill?: ColorValue;
  readonly linkProps?: Props;
  readonly resolvers?: Readonly<Record<string, Resolver>>;
  readonly messages?: Partial<DiagramMessages>;
}

const HISTORY_LENGTH = 500;
/** How long an application gets to render a request, in ms. */
const RENDER_PATIENCE = 150;

/** The viewports' elements, by the display objects that hold their content. */
export const viewports = new WeakMap<Container, HTMLElement>();
const editors = new WeakMap<Element, Editor>();

/** The editor of the viewport around an object, or else of its player. */
export function editorOf(object: Container, context: ComponentContext): Editor {
  let top = object;
  while (top.parent && !viewports.has(top)) top = top.parent;
  const root = viewports.get(top) ?? context.player;
  if (!editors.has(root)) editors.set(root, new Editor(root));
  return Object.assign(editors.get(root)!, { top, context });
}

/** One diagram's selection and history. It lasts as long as its element. */
export class Editor {
  readonly root: HTMLElement;
  /** Both are from whoever last asked for it. */
  top!: Container;
  context!: ComponentContext;
  /** While a gesture lasts, keys make no other edit. */
  isBusy = false;
  /** Pans until an entity can be seen. A viewport provides it. */
  reveal: (entity: Entity) => void = () => undefined;

  readonly #history = new History<DiagramChange[]>(HISTORY_LENGTH);
  /** The edits that have changed the markup, however long ago. */
  #rearrangements: DiagramChange[] = [];
  #lastId = 0;
  /** The names that it has given, which the next edit tells the application. */
  #namings: DiagramChange[] = [];

  constructor(root: HTMLElement) {
    this.root = root;
    takeEditingKeys(this);
  }

  get hasViewport(): boolean {
    return this.root.localName === 'scene-viewport';
  }

  get settings(): Settings {
    return this.hasViewport ? (this.root as Settings) : {};
  }

  get canUndo(): boolean {
    return this.#history.last !== undefined;
  }

  get canRedo(): boolean {
    return this.#history.next !== undefined;
  }

  /** In paint order. It visits them all, so it is for the start and the end of a gesture. */
  entities(): Entity[] {
    return entitiesIn(this.top, (object) => viewports.has(object));
  }

  nodes(): NodeEntity[] {
    return this.entities().filter(isNode);
  }

  selection(): Entity[] {
    return this.entities().filter((entity) => entity.isSelected);
  }

  select(wanted: Iterable<Entity>): void {
    const chosen = new Set(wanted);
    const changed = this.entities().filter((entity) => entity.isSelected !== chosen.has(entity));
    for (const entity of changed) entity.element.setProps({ selected: chosen.has(entity) });
    if (changed.length) this.emit('scene-select', { selected: [...chosen].map(({ element }) => element) });
  }

  /** The nodes, and all that they carry. */
  withMembers(nodes: Entity[]): NodeEntity[] {
    const given = new Set(nodes);
    return this.nodes().filter(
      (node) => given.has(node) || node.membership.containers.some((each) => given.has(each)),
    );
  }

  newId(kind: string): string {
    const isTaken = (id: string): unknown =>
      this.context.getObject(id) ?? this.root.ownerDocument.getElementById(id);
    do this.#lastId++;
    while (isTaken(`${kind}-${this.#lastId}`));
    return `${kind}-${this.#lastId}`;
  }

  /** Gives a name to an entity that has none, so that a link or a member can refer to it. */
  nameOf(entity: Entity): string {
    if (entity.name) return entity.name;
    const props = { 'object-name': this.newId(entity.kind) };
    this.#namings.push(this.updateOf(entity, props));
    entity.element.setProps(props);
    return entity.name;
  }

  /** `before` is for a gesture that has already set the props. */
  updateOf({ element, name, kind }: Entity, props: Props, before?: Props): DiagramChange {
    const now = Object.keys(props).map((key): [string, unknown] => [key, Reflect.get(element, key) ?? null]);
    return {
      type: 'update',
      id: name || null,
      kind,
      element,
      props,
      before: before ?? Object.fromEntries(now),
    };
  }

  /** Ends a gesture. False if there was nothing to do, or the page refused it. */
  commit(reason: string, changes: DiagramChange[]): boolean {
    const isIdle = (change: DiagramChange): boolean =>
      change.type === 'update' && JSON.stringify(change.props) === JSON.stringify(change.before);
    if (changes.every(isIdle)) return false;
    changes = [...this.#namings.splice(0), ...changes];
    return this.#carryOut(reason, changes, () => this.#history.add(changes));
  }

  undo(): boolean {
    return this.#retrace('undo', this.#history.last?.map(invert).reverse());
  }

  redo(): boolean {
    return this.#retrace('redo', this.#history.next);
  }

  forgetHistory(): void {
    this.#history.clear();
    this.#rearrangements = [];
  }

  /** Puts the tags back as they were before any edit. Their props are the player's to reset. */
  reset(): void {
    const changes = this.#rearrangements.map(invert).reverse();
    for (const change of changes) apply(change, this.context, this.root);
    this.forgetHistory();
    this.#lastId = 0;
    if (changes.length) queueMicrotask(() => this.emit('scene-change', { reason: 'reset', changes }));
  }

  saveEdits(): SavedEdits | undefined {
    return this.#rearrangements.length ? saveEdits(this.#rearrangements, this.root) : undefined;
  }

  restoreEdits(saved: SavedEdits): void {
    const changes = changesFor(saved, this.context, this.root);
    for (const change of changes) apply(change, this.context, this.root);
    this.#rearrangements.push(...changes);
    if (changes.length) queueMicrotask(() => this.emit('scene-change', { reason: 'restore', changes }));
  }

  /** Removes entities, what they carry, and the links that would be left hanging. */
  remove(chosen: Entity[]): boolean {
    const nodes = this.withMembers(chosen);
    const [names, given] = [new Set(nodes.map(({ name }) => name).filter(Boolean)), new Set(chosen)];
    const links = this.entities()
      .filter(isLink)
      .filter((link) => given.has(link) || names.has(link.props.from!) || names.has(link.props.to!));
    // Inner tags go first, so that undoing finds their parents back.
    const changes = [...links, ...nodes.reverse()].map(({ element, name, kind }): DiagramChange => {
      const props = element.getProps();
      delete props.selected;
      return { type: 'remove', id: name || null, kind, element, props };
    });
    if (!this.commit('delete', changes)) return false;
    const isGone = (): boolean =>
      changes.every(({ id, element }) => (id ? !this.context.getObject(id) : !element!.isConnected));
    this.whenFulfilled(isGone, () => {
      for (const { element } of changes) if (!element!.isConnected) element!.setProps({ selected: false });
      this.emit('scene-select', { selected: this.selection().map(({ element }) => element) });
      this.say('removed', { count: changes.length });
    });
    return true;
  }

  /** An application takes a moment to carry out a request, and may never do so. */
  whenFulfilled(isFulfilled: () => boolean, callback: () => void): void {
    if (isFulfilled()) callback();
    else setTimeout(() => isFulfilled() && callback(), RENDER_PATIENCE);
  }

  emit(type: string, detail: object, cancelable = false): boolean {
    const name = (Reflect.get(this.root, 'objectName') as string | undefined) || this.root.id || null;
    const event = sceneEvent(type, { name, ...detail }, cancelable);
    if (this.hasViewport) Object.defineProperty(event, 'sceneObject', { value: this.root });
    return this.root.dispatchEvent(event);
  }

  translate(key: keyof DiagramMessages, fields: Record<string, string | number> = {}): string {
    const rounded = Object.entries(fields).map(([name, value]) => [
      name,
      typeof value === 'number' ? Math.round(value) : value,
    ]);
    return fillMessage(
      String(this.settings.messages?.[key] ?? MESSAGES[key]),
      Object.fromEntries(rounded) as typeof fields,
    );
  }

  say(key: keyof DiagramMessages, fields?: Record<string, string | number>): void {
    this.context.player.announce(this.translate(key, fields));
  }

  #retrace(reason: 'undo' | 'redo', changes: DiagramChange[] | undefined): boolean {
    if (!changes || this.isBusy) return false;
    return this.#carryOut(reason, changes, () => {
      this.#history[reason]();
      this.say(reason === 'undo' ? 'undone' : 'redone');
    });
  }

  #carryOut(reason: string, changes: DiagramChange[], record: () => void): boolean {
    const { context } = this;
    const isWanted = this.emit('scene-before-change', { reason, changes }, true);
    const markup = this.settings.editable ? this.root : undefined;
    // A gesture has shown its updates already.
    const steps = isWanted ? changes : changes.filter(({ type }) => type === 'update').map(invert);
    for (const change of steps) apply(change, context, markup);
    if (!isWanted) return false;
    record();
    for (const change of markup ? changes : [])
      if (!/update|text/.test(change.type)) this.#rearrangements.push(change);
    this.emit('scene-change', { reason, changes });
    return true;
  }
}
