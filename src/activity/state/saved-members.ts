// What actions have done to a template's objects, beside setting their props.
import type { StateShape } from '../../engine/scene/resume-tools.js';
import type { TemplateHost } from '../../engine/scene/template-host.js';
import type { Point } from '../../engine/values/numbers.js';
import type { Member, Recipe } from '../objects/member.js';
import { elementsOf, holderOf } from '../objects/member.js';
import type { Members } from '../objects/members.js';
import type { SceneParts } from '../run/services.js';
import type { Data } from '../values.js';
import { isEqual, mapOf, own } from '../values.js';

interface Change {
  /** The keys that differ from what was written: now, and when its element was made. */
  data?: Data;
  built?: Data;
  carried?: string;
  onFinish?: unknown;
  /** For an object of the markup: where it was when an action first named it. */
  home?: Point;
}

/** Objects go by their ids, and `''` is the top of the scene. */
export interface SavedMembers {
  copyCount?: number;
  made?: (Omit<Recipe, 'parent'> & { parent?: string })[];
  changed?: Record<string, Change>;
  /** Of the objects whose children are not those that were made in them, in that order. */
  children?: Record<string, string[]>;
  removed?: string[];
}

export const MEMBERS: StateShape = {
  'copyCount?': 'count',
  'made?': [{ kind: 'text', name: 'text', 'parent?': 'text', 'definitions?': 'map', 'number?': 'count' }],
  'changed?': {
    '*': { 'data?': 'map', 'built?': 'map', 'carried?': 'text', 'home?': { x: 'number', y: 'number' } },
  },
  'children?': { '*': ['text'] },
  'removed?': ['text'],
};

const idOf = (member: Member | undefined): string | undefined => member && (member.origin?.id ?? member.name);
const filled = <Whole extends object>(whole: Whole): Whole | undefined =>
  Object.values(whole).some((part) => part !== undefined) ? whole : undefined;

function difference(data: Data, written: Data): Data | undefined {
  if (data === written) return undefined;
  return filled(
    Object.fromEntries(Object.entries(data).filter(([key, value]) => !isEqual(value, own(written, key)))),
  );
}

/** The objects that were made in each, in order. `undefined` is the top. */
function familiesOf(members: Members): Map<Member | undefined, Member[]> {
  const families = new Map<Member | undefined, Member[]>([[undefined, []]]);
  for (const member of members.byId.values()) {
    const { parent } = member.origin!;
    if (holderOf(member).firstElementChild) families.set(member, families.get(member) ?? []);
    if (!families.has(parent)) families.set(parent, []);
    families.get(parent)!.push(member);
  }
  return families;
}

function childrenOf(holder: Element, members: Members): Member[] {
  const children: Member[] = [];
  for (let child = holder.firstElementChild; child; child = child.nextElementSibling) {
    const member = members.ofTemplate(child);
    if (member) children.push(member);
  }
  return children;
}

const isSameList = (a: Member[], b: Member[]): boolean =>
  a.length === b.length && a.every((member, i) => member === b[i]);

/** Most objects are as they were written, and are passed over at once. */
const isTouched = ({ origin, data, carried, onFinish }: Member): boolean =>
  data !== origin!.written || origin!.built !== origin!.written || (carried ?? onFinish) !== undefined;

export function saveMembers(members: Members, { root }: TemplateHost): SavedMembers | undefined {
  const all = [...members.byId.values()];
  const isGone = (member: Member): boolean => !member.element.parentNode;
  // A copy that has been removed need not be made again, nor its parts.
  const spent = new Set(
    all
      .filter((member) => members.made.has(member.element) && isGone(member))
      .map(({ origin }) => origin!.recipe),
  );
  const kept = all.filter(({ origin }) => !spent.has(origin!.recipe));
  const recipes = new Set(kept.flatMap(({ origin }) => origin!.recipe ?? []));

  const changed = [...kept.filter(isTouched), ...members.ofMarkup.values()].flatMap(
    (member): [string, Change][] => {
      const { origin, data, carried, onFinish, home, element } = member;
      const isAway = !origin && (home.x !== element.x || home.y !== element.y);
      const change = filled({
        data: origin && difference(data, origin.written),
        built: origin && difference(origin.built, origin.written),
        ...{ carried, onFinish, home: isAway ? home : undefined },
      });
      return change ? [[idOf(member)!, change]] : [];
    },
  );
  const children = [...familiesOf(members)].flatMap(([parent, born]): [string, string[]][] => {
    const now = childrenOf(parent ? holderOf(parent) : root, members);
    const isAsMade = isSameList(
      now,
      born.filter((member) => !isGone(member)),
    );
    return isAsMade || spent.has(parent?.origin!.recipe)
      ? []
      : [[idOf(parent) ?? '', now.map((child) => idOf(child)!)]];
  });
  return filled({
    copyCount: members.copyCount || undefined,
    made: filled([...recipes].map((recipe) => ({ ...recipe, parent: idOf(recipe.parent) }))),
    changed: filled(Object.fromEntries(changed)),
    children: filled(Object.fromEntries(children)),
    removed: filled(kept.filter(isGone).map((member) => idOf(member)!)),
  });
}

/** Puts each object in its parent, from the top down, so that none is ever put inside itself. */
function arrange(
  saved: SavedMembers,
  members: Members,
  root: HTMLElement,
  find: (id: string) => Member | undefined,
): void {
  const removed = new Set((saved.removed ?? []).map(find));
  const lists = new Map(
    Object.entries(saved.children ?? {})
      .filter(([id]) => !id || find(id))
      .map(([id, list]) => [
        id ? find(id) : undefined,
        list.flatMap((child) => find(child) ?? []).filter(({ origin }) => origin),
      ]),
  );
  const listed = new Set([...lists.values()].flat());
  const families = familiesOf(members);
  for (const member of removed)
    for (const element of member?.origin ? elementsOf(member) : []) element.remove();
  const inMarkup = [...members.byId.values()].filter(
    ({ origin }) => origin!.parent && !origin!.parent.origin,
  );
  const parents = new Set([undefined, ...removed, ...inMarkup.filter((member) => !listed.has(member))]);
  for (const parent of parents) {
    // What the author has added since is in no list, and stays where it was written.
    const unmoved = (families.get(parent) ?? []).filter((child) => !listed.has(child));
    const wanted = [...new Set([...unmoved, ...(lists.get(parent) ?? [])])].filter(
      (child) => !parents.has(child),
    );
    const holder = parent ? holderOf(parent) : root;
    if (!isSameList(childrenOf(holder, members), wanted))
      for (const child of wanted) holder.append(...elementsOf(child));
    for (const child of wanted) parents.add(child);
  }
}

/** Brings the objects from any play to the saved one. An element that need not change is kept. */
export function restoreMembers(saved: SavedMembers, { members, host, options }: SceneParts): void {
  const find = (id: string): Member | undefined => {
    const member = members.byId.get(id) ?? members.find(id);
    if (!member)
      host.report(
        'missing-reference',
        `setState: there is no object "${id}". What was saved of it is left out.`,
      );
    return member;
  };
  const done = new Set<Member>();
  const restoreNew = (): void => {
    for (const member of members.byId.values()) {
      if (done.has(member)) continue;
      const { id, written, built } = member.origin!;
      const change = mapOf(own(saved.changed, id)) as Change;
      const wanted = change.built ? { ...written, ...change.built } : written;
      done.add(member);
      if (built !== wanted && !isEqual(built, wanted)) members.rebuild(member, wanted);
      member.data = change.data ? { ...written, ...change.data } : written;
    }
  };

  members.forget(() => true);
  restoreNew();
  for (const { kind, name, parent: id, definitions = {}, number } of saved.made ?? []) {
    // A parent that was made, and that has changed its type, must be as it is now.
    if (id !== undefined && !done.has(members.byId.get(id)!)) restoreNew();
    const [parent, items] = [id === undefined ? undefined : find(id), own(options.data, name)];
    if (id !== undefined && !parent) continue;
    try {
      if (kind === 'copy') members.createCopy(name, definitions, parent, number);
      else if (kind !== 'fill') members.add(name, parent);
      else if (parent && Array.isArray(items)) members.fill(parent, name, items);
      else
        host.report(
          'missing-reference',
          `setState: there is no lesson data "${name}". The objects that were made from it are left out.`,
        );
    } catch (error) {
      host.report('limit', host.messageOf(error));
    }
  }
  restoreNew();
  members.copyCount = saved.copyCount ?? 0;

  for (const member of [...done, ...members.ofMarkup.values()]) {
    member.carried = member.onFinish = undefined;
    member.restingFills.clear();
  }
  for (const [id, { carried, onFinish, home }] of Object.entries(saved.changed ?? {})) {
    const member = find(id);
    if (member) Object.assign(member, { carried, onFinish }, home && { home });
  }
  arrange(saved, members, host.root, find);
}
