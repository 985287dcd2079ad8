import type { SceneObjectElement } from '../../engine/props/element-types.js';
import type { TemplateHost } from '../../engine/scene/template-host.js';
import type { Point } from '../../engine/values/numbers.js';
import { isOverlay, isPlayed, takesInput, translateObject } from '../legacy/translate.js';
import type { Template } from '../template.js';
import { isMap, listOf, mapOf, own, textOf, type Data } from '../values.js';
import { GROUP_TYPES, IGNORED_TYPES, childNames, countObjects } from './outline.js';
import { patchChunk, patchMember } from './patch.js';
import { matrixCells } from './pseudo.js';

/** An object that actions can name: one of the template's, one of the markup's, or a chunk of a text. */
export interface Member {
  readonly name: string;
  /** Whether its keys mean what attributes mean. */
  readonly isNative: boolean;
  /** Its definition, with every patch so far. */
  data: Data;
  element: SceneObjectElement;
  /** Its position at creation. */
  readonly home: Point;
  readonly chunk?: number;
  /** The copies that a matrix has made of it. It then has no element of its own, and borrows the first's. */
  readonly copies?: Member[];
  /** The colours that its highlighted chunks go back to. */
  readonly restingFills: Map<number, unknown>;
  /** What a character holds. */
  carried?: Member;
  /** The action for a flipbook's last spread. */
  onFinish?: unknown;
}

/** A scene's objects by name. It makes the template's, and patches any. */
export class Members {
  /** Called with each member whose element is new. */
  onElement = (_member: Member): void => undefined;

  /** The top elements of the objects that actions have made. */
  readonly made = new Set<Element>();

  readonly #host: TemplateHost;
  readonly #isNative: boolean;
  #objects: Data;
  readonly #byName = new Map<string, Member>();
  readonly #byTransition = new Map<string, Member>();
  readonly #bySkeleton = new Map<string, Member>();
  readonly #byElement = new WeakMap<Element, Member>();
  #count = 0;
  #copyCount = 0;
  /** Each one reads every name. */
  #suggestionsLeft = 20;

  constructor(template: Template, host: TemplateHost) {
    this.#host = host;
    this.#isNative = template.isNative;
    this.#objects = template.objects;
  }

  find(reference: unknown, by: 'name' | 'transition' | 'skeleton' = 'name'): Member | undefined {
    const name = textOf(reference);
    const alias =
      by === 'name' ? undefined : (by === 'transition' ? this.#byTransition : this.#bySkeleton).get(name);
    const element = alias ? undefined : this.#host.getObject(name);
    const member = alias ?? (element ? this.memberOf(element) : this.#byName.get(name));
    if (member) return member;
    const [, textName, index] = /^(.*)\.chunks\.(\d+)$/s.exec(name) ?? [];
    const text = textName === undefined ? undefined : this.find(textName, by);
    return text && { ...text, name, chunk: Number(index), data: mapOf(own(text.data.chunks, index)) };
  }

  memberOf(element: SceneObjectElement): Member {
    if (!this.#byElement.has(element)) {
      const name = element.objectName || element.id;
      this.#byElement.set(element, {
        name,
        element,
        isNative: true,
        data: {},
        home: element.getPosition(),
        restingFills: new Map(),
      });
    }
    return this.#byElement.get(element)!;
  }

  /** The template's objects, in paint order. */
  all(): Member[] {
    return [...this.#host.root.querySelectorAll('*')].flatMap(
      (element) => this.#byElement.get(element) ?? [],
    );
  }

  topLevel(): Member[] {
    return [...this.#host.root.children].flatMap((element) => this.#byElement.get(element) ?? []);
  }

  summedPosition({ element }: Member): Point {
    const sum = { x: 0, y: 0 };
    for (let level: Element | null = element; level; level = level.parentElement) {
      const { x = 0, y = 0 } = level as Partial<Point>;
      [sum.x, sum.y] = [sum.x + x, sum.y + y];
    }
    return sum;
  }

  /** Makes named objects and their children. Throws if that would pass a limit. */
  build(names: unknown[], into: ParentNode): void {
    this.#count += countObjects(names, this.#objects, this.#isNative, this.#host, this.#count);
    const owner = this.#byElement.get(into as Element);
    for (const name of names) this.#buildOne(textOf(name), into, owner);
  }

  /** Gives an object new children, from more definitions. */
  fill({ element }: Member, names: string[], objects: Data): void {
    this.#objects = { ...this.#objects, ...objects };
    element.replaceChildren();
    this.build(names, element);
  }

  /** Makes a tree of objects under names of its own, and gives the root's. */
  createCopy(root: string, definitions: Data, parent: ParentNode = this.#host.root): string | undefined {
    const suffix = `-copy-${++this.#copyCount}`;
    const renamed = Object.entries(definitions).map(([name, object]) => {
      const { children, transition } = mapOf(object);
      const copy = { ...mapOf(object), children: listOf(children).map((child) => textOf(child) + suffix) };
      return [
        name + suffix,
        {
          ...copy,
          transition: name === root ? name + suffix : transition == null ? null : textOf(transition) + suffix,
        },
      ];
    });
    const kept = this.#objects;
    this.#objects = Object.fromEntries(renamed) as Data;
    try {
      this.build([root + suffix], parent);
    } finally {
      this.#objects = kept;
    }
    const copy = this.#byName.get(root + suffix);
    if (copy) this.made.add(copy.element);
    return copy?.name;
  }

  patch(member: Member, patch: Data): void {
    if (member.copies) return member.copies.forEach((copy) => this.patch(copy, patch));
    if (member.chunk !== undefined) return patchChunk(member, patch, this.#host);
    if (patch.type != null && patch.type !== (member.data.type ?? this.#host.typeOf(member.element)))
      this.#retype(member, patch);
    else patchMember(member, patch, this.#host);
    if (patch.children != null && this.#host.root.contains(member.element))
      this.#adopt(member, listOf(patch.children));
  }

  #adopt({ element, name }: Member, names: unknown[]): void {
    const children = names.map((child) => this.#byName.get(textOf(child))?.element);
    if (children.some((child) => child?.contains(element)))
      throw this.#host.sceneError('limit', `The group "${name}" would contain itself.`);
    element.after(
      ...[...element.children].filter((child) => !children.includes(child as SceneObjectElement)),
    );
    children.forEach((child, i) => (child ? element.append(child) : this.build([names[i]], element)));
  }

  #retype(member: Member, patch: Data): void {
    const { element: old, name } = member;
    const { x, y } = old.getPosition();
    const isMoved = x !== member.home.x || y !== member.home.y;
    const data = { ...member.data, visible: old.visible, ...patch };
    if (!this.#host.root.contains(old))
      return this.#host.report('bad-value', `"${name}" is in the markup, so its type cannot change.`);
    if (!this.#isDrawable(name, data)) return;
    member.data = data;
    member.element = this.#createElement(name, data, this.#byElement.get(old.parentElement!));
    if (isMoved)
      member.element.setPosition({ x: patch.x == null ? x : undefined, y: patch.y == null ? y : undefined });
    member.element.append(...old.children);
    old.replaceWith(member.element);
    if (this.made.delete(old)) this.made.add(member.element);
    this.#register(member);
  }

  #isDrawable(name: string, { type }: Data): boolean {
    const { hasType, importAdvice, nearestName, report, types } = this.#host;
    if (typeof type === 'string' && (hasType(type) || (!this.#isNative && GROUP_TYPES.includes(type))))
      return true;
    if (IGNORED_TYPES.includes(type)) return false;
    const meant = nearestName(textOf(type), types());
    const advice = importAdvice(textOf(type)) ?? (meant && `Did you mean "${meant}"?`);
    const problem = type == null ? 'has no "type"' : `has the unknown type "${textOf(type)}"`;
    report('unknown-type', `The object "${name}" ${problem}. Skipping it.${advice ? ` ${advice}` : ''}`);
    return false;
  }

  #createElement(name: string, data: Data, parent: Member | undefined): SceneObjectElement {
    const host = this.#host;
    const isClickable = Object.values(mapOf(data.actions)).some((binding) => own(binding, 'on') === 'click');
    const props = this.#isNative
      ? data
      : {
          ...translateObject(data, host),
          // So that a crowd does not breathe in step.
          ...(data.type === 'animation' && { 'anim-time': host.random.next({ decorative: true }) * 1000 }),
          overlay: !parent && isOverlay(data, host),
          // As in the original, scenery lets the pointer through to what is beneath it.
          passive: !takesInput(data) && (parent?.element.passive ?? true),
        };
    const type = !this.#isNative && GROUP_TYPES.includes(data.type) ? 'group' : textOf(data.type);
    return host.createObject(type, {
      ...(isClickable && { clickable: true }),
      ...props,
      'object-name': name,
    });
  }

  #register(member: Member): void {
    const { data, name } = member;
    this.#byName.set(name, member);
    this.#byElement.set(member.element, member);
    if (data.transition != null) this.#byTransition.set(textOf(data.transition), member);
    if (data.type === 'animation')
      this.#bySkeleton.set(textOf(data['scene-name'] ?? data.name ?? name), member);
    this.onElement(member);
  }

  #buildOne(
    key: string,
    into: ParentNode,
    parent: Member | undefined,
    overrides?: Data,
    name = key,
  ): Member | undefined {
    const written = own(this.#objects, key);
    if (!isMap(written)) {
      const known = this.#suggestionsLeft-- > 0 ? Object.keys(this.#objects) : [];
      const meant = known.length < 5000 && this.#host.nearestName(key, known);
      const place = parent ? `The object "${parent.name}"` : '"scene-objects"';
      this.#host.report(
        'missing-reference',
        `${place} names "${key}", which is not in "objects". Skipping it.${meant ? ` Did you mean "${meant}"?` : ''}`,
      );
      return undefined;
    }
    const data = overrides ? { ...written, ...overrides } : written;
    if ((!this.#isNative && !isPlayed(data)) || !this.#isDrawable(name, data)) return undefined;
    const element = into.appendChild(this.#createElement(name, data, parent));
    const member: Member = {
      name,
      data,
      element,
      isNative: this.#isNative,
      home: element.getPosition(),
      restingFills: new Map(),
    };
    this.#register(member);

    const kind = this.#isNative ? undefined : data.type;
    if (kind === 'matrix') {
      const source = textOf(data.el);
      const copies = matrixCells(data).flatMap(
        (cell, i) => this.#buildOne(source, element, member, { ...cell }, `${source}-${i}`) ?? [],
      );
      if (copies.length) this.#byName.set(source, { ...copies[0], name: source, copies });
    } else {
      const asPage = kind === 'flipbook' ? { x: 0, y: 0, visible: true } : undefined;
      for (const child of childNames(data, this.#isNative))
        this.#buildOne(textOf(child), element, member, asPage);
    }
    return member;
  }
}
