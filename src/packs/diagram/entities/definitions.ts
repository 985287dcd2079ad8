// What pages can define: entities, layouts for their parts, and behaviours.
import { isRecord, type SceneObjectElement } from '../../../sdk/index.js';
import { type Props } from '../values.js';

type Pair = readonly [number, number];

/** Where a part goes. Without `type` it is `weighted`. */
export interface LayoutHint {
  /** `match-position`, `match-size`, `weighted`, or a name given to `defineLayout`. */
  type?: string;
  /** For `weighted`: fractions of the node's width and height. */
  position?: Pair;
  size?: Pair;
  /** The point of the part that `position` places: `center`, `left-top`… or two fractions. */
  origin?: string | Pair;
  /** Units added to the position, and taken off each side of the size. */
  offset?: Pair;
  inset?: number;
  [hint: string]: unknown;
}

export interface LayoutParent {
  readonly width: number;
  readonly height: number;
  /** Whether it has a part of that name or type. An empty text does not count. */
  readonly has: (part: string) => boolean;
  /** How high the text of a part is when it wraps at a width. */
  readonly heightOf: (part: string, width: number) => number;
}

/** Gives the props that place a part: `x`, `y`, `width`, `height`, and any others. */
export type PartLayout = (parent: LayoutParent, hint: LayoutHint) => Props;

/**
 * Binds a part to a node's `data`. A key reads and writes that key; a function only reads. Text
 * becomes the part's text, and an object its props.
 */
export type Resolver<Data = never> =
  | string
  | ((data: Data) => unknown)
  | { get: (data: Data) => unknown; set?: (data: Data, text: string) => void };

export interface EntityPart {
  /** `body`, `heading`, `text`, `controls`, `container`, `start`, `end` or any `componentType`. The default is the part's name. */
  type?: string;
  /** By attribute name. A body takes `shape`, `fill`, `border-…` and `dash`; an end takes `arrow`. */
  props?: Readonly<Props>;
  /** The default is `match-size` for a body or a text, and else `match-position`. */
  layout?: string | LayoutHint;
  resolve?: Resolver;
}

export interface EntityDefinition {
  /** What the `entity` attribute calls it. */
  name: string;
  /** The size of a node that gives none. */
  width?: number;
  height?: number;
  /** In paint order, but bodies come first. The first body is the edge at which links end. */
  parts: Readonly<Record<string, EntityPart>>;
  /** Where links attach, as fractions of the size. The default is `top`, `right`, `bottom` and `left`. */
  ports?: Readonly<Record<string, Pair>>;
  /** Behaviours to add, and with a leading `-` to switch off. */
  behaviors?: readonly string[];
}

/** A node or a link, as a behaviour sees it. */
export interface DiagramEntity {
  readonly element: SceneObjectElement;
  /** Aborts when its behaviours change, or it is removed. */
  readonly signal: AbortSignal;
  /** Listens until `signal` aborts, and not to the nodes inside it. */
  on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void;
  /** The element of a part that is a component, or a text that is not empty. */
  getPart(name: string): SceneObjectElement | null;
  /** Sets props as one edit, which fires `scene-change` and can be undone. False if it was refused. */
  update(props: Props, reason?: string): boolean;
}

export interface BehaviorDefinition {
  /** The name of a built-in one replaces it. */
  name: string;
  /** The types of part that bring it. Without `needs`, it runs only where `behaviors` names it. */
  needs?: readonly string[];
  attach(entity: DiagramEntity): void;
}

/** The behaviours of the kit itself, which do nothing until an event comes. */
export const builtIn = new WeakSet<BehaviorDefinition>();

const ownRegistry = {
  entities: new Map<string, EntityDefinition>(),
  layouts: new Map<string, PartLayout>(),
  behaviors: new Map<string, BehaviorDefinition>(),
  /** The entities in the page. A script's definitions come after its tags have been drawn. */
  users: new Set<{ redefined(): void }>(),
  hasNews: false,
};

/** One for the page, even if this entry is loaded twice. */
export const registry = ((globalThis as Record<symbol, unknown>)[Symbol.for('scene-player:diagram')] ??=
  ownRegistry) as typeof ownRegistry;

/** Draws the entities anew if a definition has come since they were last drawn. */
export function applyDefinitions(): void {
  if (!registry.hasNews) return;
  registry.hasNews = false;
  for (const user of registry.users) user.redefined();
}

function register<Value>(table: Map<string, Value>, name: string, value: Value): void {
  table.set(name, value);
  registry.hasNews ||= registry.users.size > 0;
  queueMicrotask(applyDefinitions);
}

function check(caller: string, name: unknown, problems: Record<string, boolean>): void {
  if (typeof name !== 'string' || !/^[^\s,-][^\s,]*$/.test(name))
    throw new TypeError(`${caller}: give a name without spaces, such as "cloud".`);
  const problem = Object.keys(problems).find((key) => problems[key]);
  if (problem) throw new TypeError(`${caller}("${name}"): ${problem}`);
}

/** Declares a kind of node, or with `start` and `end` parts a kind of link. A name that is in use is replaced. */
export function defineEntity(definition: EntityDefinition): void {
  const {
    name,
    parts,
    width = 1,
    height = 1,
    ports = {},
  } = (definition as EntityDefinition | undefined) ?? {};
  const isPair = (value: unknown): boolean =>
    Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
  check('defineEntity', name, {
    'parts must be like {body: {}, heading: {}}.': !isRecord(parts) || !Object.values(parts).every(isRecord),
    'width and height must be numbers above 0.': !(width > 0 && height > 0),
    'ports must be like {top: [0.5, 0]}.': !isRecord(ports) || !Object.values(ports).every(isPair),
  });
  register(registry.entities, name!, definition);
}

/** Adds a way to place parts, which a part names as its `layout`. */
export function defineLayout(name: string, layout: PartLayout): void {
  check('defineLayout', name, { 'give a function that returns {x, y}.': typeof layout !== 'function' });
  register(registry.layouts, name, layout);
}

/** Adds a behaviour, or replaces the one with that name. */
export function defineBehavior(definition: BehaviorDefinition): void {
  const given = definition as Partial<BehaviorDefinition> | undefined;
  check('defineBehavior', given?.name, {
    'attach must be a function.': typeof given?.attach !== 'function',
    'needs must be a list of part types, such as ["controls"].': !Array.isArray(given?.needs ?? []),
  });
  register(registry.behaviors, definition.name, definition);
}
