import type { SceneObjectElement } from '../../engine/props/element-types.js';
import type { TemplateHost } from '../../engine/scene/template-host.js';
import type { Point } from '../../engine/values/numbers.js';
import { holdsChildren, isOverlay, isPlayed, takesInput, translateObject } from '../legacy/translate.js';
import type { Template } from '../template.js';
import { isMap, listOf, mapOf, own, textOf, type Data } from '../values.js';
import type { Member, Recipe } from './member.js';
import { elementsOf, holderOf, isControl, isTouched } from './member.js';
import { GROUP_TYPES, IGNORED_TYPES, childNames, countObjects, isOldQuestion } from './outline.js';
import { patchChunk, patchMember } from './patch.js';
import { matrixCells, propagate } from './pseudo.js';

/** A scene's objects by name. It makes the template's, and patches any. */
export class Members {
  /** Called with each member whose element is new. */
  onElement = (_member: Member): void => undefined;

  /** The top elements of the objects that actions have made. */
  readonly made = new Set<Element>();

  /** The template's, by id, in the order of their making. */
  readonly byId = new Map<string, Member>();
  /** Those of the markup that actions have named. */
  readonly ofMarkup = new Map<string, Member>();
  copyCount = 0;

  readonly #host: TemplateHost;
  readonly #isNative: boolean;
  #objects: Data;
  readonly #byName = new Map<string, Member>();
  readonly #byTransition = new Map<string, Member>();
  readonly #bySkeleton = new Map<string, Member>();
  readonly #byElement = new WeakMap<Element, Member>();
  #count = 0;
  #recipe: Recipe | undefined;
  readonly #namesakes = new Map<string, number>();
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
    const member = this.#byElement.get(element)!;
    if (!member.origin && member.name) this.ofMarkup.set(member.name, member);
    return member;
  }

  ofTemplate(element: Element): Member | undefined {
    const member = this.#byElement.get(element);
    return member?.origin && member;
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
  build(names: unknown[], into: ParentNode, owner?: Member): void {
    this.#count += countObjects(names, this.#objects, this.#isNative, this.#host, this.#count);
    for (const name of names) this.#buildOne(textOf(name), into, owner);
  }

  /** Makes one of the template's objects that it did not begin with. */
  add(name: string, parent: Member | undefined): void {
    this.#follow({ kind: 'name', name, parent }, [name]);
  }

  /** Gives an object new children, one for each item of some lesson data. */
  fill(member: Member, set: string, items: unknown[]): void {
    const { objects, children } = propagate(member.data, items);
    this.#objects = { ...this.#objects, ...objects };
    this.forget(({ element }) => element !== member.element && member.element.contains(element));
    member.element.replaceChildren();
    this.#follow({ kind: 'fill', name: set, parent: member }, children);
  }

  /** Takes away the objects that actions have made, and that pass a test. */
  forget(test: (member: Member) => boolean): void {
    for (const member of [...this.byId.values()].filter((each) => each.origin!.recipe && test(each))) {
      this.byId.delete(member.origin!.id);
      this.#namesakes.delete(member.name);
      this.made.delete(member.element);
      this.#count--;
      for (const element of [member.element, member.store]) element?.remove();
      for (const [index, name] of this.#entriesOf(member)) if (index.get(name) === member) index.delete(name);
    }
  }

  /** Makes a tree of objects under names of its own, and gives the root's. */
  createCopy(
    root: string,
    definitions: Data,
    parent?: Member,
    number = ++this.copyCount,
  ): string | undefined {
    const suffix = `-copy-${number}`;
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
      this.#follow({ kind: 'copy', name: root, parent, definitions, number }, [root + suffix]);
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

  /** Makes its element anew, from another definition. False if that cannot be drawn. */
  rebuild(member: Member, data: Data): boolean {
    const { element: old, name } = member;
    if (!this.#isDrawable(name, data)) return false;
    const children = [...holderOf(member).children];
    member.data = member.origin!.built = data;
    member.element = this.#createElement(name, data, this.#byElement.get(old.parentElement!));
    member.store?.remove();
    const holdsNone = this.#isNative
      ? data.type === 'transparent'
      : !holdsChildren(data) && !GROUP_TYPES.includes(data.type) && data.type !== 'flipbook';
    member.store =
      holdsNone && children.length ? this.#host.createObject('group', { visible: false }) : undefined;
    holderOf(member).append(...children);
    old.replaceWith(member.element, ...(member.store ? [member.store] : []));
    if (this.made.delete(old)) this.made.add(member.element);
    this.#register(member);
    return true;
  }

  #follow(recipe: Recipe, names: unknown[]): void {
    const { parent } = recipe;
    this.#recipe = recipe;
    try {
      this.build(names, parent ? holderOf(parent) : this.#host.root, parent);
    } finally {
      this.#recipe = undefined;
    }
  }

  #adopt(member: Member, names: unknown[]): void {
    const holder = holderOf(member);
    const children = names.map((child) => this.#byName.get(textOf(child)));
    if (children.some((child) => child && holderOf(child).contains(holder)))
      throw this.#host.sceneError('limit', `The group "${member.name}" would contain itself.`);
    const kept = children.flatMap((child) => (child ? elementsOf(child) : []));
    holder.after(...[...holder.children].filter((child) => !kept.includes(child as SceneObjectElement)));
    children.forEach((child, i) =>
      child ? holder.append(...elementsOf(child)) : this.add(textOf(names[i]), member),
    );
  }

  #retype(member: Member, patch: Data): void {
    const { element: old, name, home } = member;
    const { x, y } = old.getPosition();
    if (!member.origin)
      return this.#host.report('bad-value', `"${name}" is in the markup, so its type cannot change.`);
    if (!this.rebuild(member, { ...member.data, visible: old.visible, ...patch })) return;
    if (x !== home.x || y !== home.y)
      member.element.setPosition({ x: patch.x == null ? x : undefined, y: patch.y == null ? y : undefined });
    // Its children have lain dormant with its other keys.
    const dormant = childNames(member.data, this.#isNative).filter(
      (child) => !this.#byName.has(textOf(child)),
    );
    if (member.data.type === 'group' && patch.children == null)
      for (const child of dormant) this.add(textOf(child), member);
  }

  #isDrawable(name: string, { type }: Data): boolean {
    const { hasType, importAdvice, nearestName, report, types } = this.#host;
    if (isOldQuestion(type, this.#isNative, this.#host)) return false;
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
    const isClickable = isControl(data, parent) || (!this.#isNative && isTouched(data));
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
      // A prop cannot have that name, which every element has.
      ...(type === 'strings' && { language: data.lang }),
      ...props,
      'object-name': name,
    });
  }

  /** Where each index has it. */
  #entriesOf({ data, name }: Member): [index: Map<string, Member>, key: string][] {
    const entries: [Map<string, Member>, string][] = [[this.#byName, name]];
    if (data.transition != null) entries.push([this.#byTransition, textOf(data.transition)]);
    if (data.type === 'animation')
      entries.push([this.#bySkeleton, textOf(data['scene-name'] ?? data.name ?? name)]);
    return entries;
  }

  #register(member: Member): void {
    for (const [index, key] of this.#entriesOf(member)) index.set(key, member);
    this.#byElement.set(member.element, member);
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
    let id = name;
    while (this.byId.has(id))
      id = `${name} ${this.#namesakes.set(name, (this.#namesakes.get(name) ?? 1) + 1).get(name)}`;
    const member: Member = {
      origin: { id, parent, written: data, built: data, recipe: this.#recipe },
      name,
      data,
      element,
      isNative: this.#isNative,
      home: element.getPosition(),
      restingFills: new Map(),
    };
    this.byId.set(id, member);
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
