import type { SceneObjectElement } from '../../engine/props/element-types.js';
import type { TemplateHost } from '../../engine/scene/template-host.js';
import type { Point } from '../../engine/values/numbers.js';
import type { SceneParts, Services } from '../run/services.js';
import { looseStep } from '../run/step.js';
import type { Task } from '../run/tasks.js';
import { defineTask } from '../run/tasks.js';
import { isMap, isTruthy, listOf, mapOf, own, textOf, type Data } from '../values.js';
import { holdsPoint, overlap } from './boxes.js';
import type { Member } from './member.js';
import { matchesWhole } from './pattern.js';
import { bindingFor, payloadOf } from './payloads.js';

const DRAGGED_OPACITY = 0.9;

function isShown(element: Element | null): boolean {
  return (
    !element || ((element as Partial<SceneObjectElement>).visible !== false && isShown(element.parentElement))
  );
}

/** The names in tests of collisions, and of placeholders. */
function comparedNames(roots: unknown[]): unknown[] {
  const names: unknown[] = [];
  const parts = new Set(roots);
  for (const part of parts) {
    if (isMap(part) && textOf(part.type).endsWith('-collide'))
      names.push(part['transition-1'], part['transition-2'], part.transition, ...listOf(part.transitions));
    names.push(...listOf(own(part, 'placeholders')).map((entry) => own(entry, 'id')));
    for (const inner of Object.values(part ?? {})) if (typeof inner === 'object') parts.add(inner);
  }
  return names.filter((name) => name != null);
}

interface Held {
  name: string;
  opacity: number;
  /** The names of the objects that it touches, and the id of the placeholder that it lights up. */
  touched: string[];
  lit?: unknown;
}

/** No hand holds an object after a resume, so a drag that was saved ends there as if it had been cancelled. */
const startHolding = defineTask<Held>('drag', {
  shape: { name: 'text', opacity: 'number', touched: ['text'] },
  run(task) {
    if (!task.resumed) return;
    const { members, fire } = task.step.services;
    const { name, opacity, touched, lit } = task.state;
    const [member, place] = [members.find(name), lit == null ? undefined : members.find(lit, 'transition')];
    task.end();
    if (!member) return;
    if (member.element.opacity === DRAGGED_OPACITY) member.element.opacity = opacity;
    if (place) members.patch(place, { highlight: false });
    for (const other of touched.flatMap((each) => members.find(each) ?? []))
      fire(member, 'collide-leave', collisionWith(other));
    fire(member, 'drag-end');
  },
});

const collisionWith = ({ name, data }: Member): Data => ({
  target: name,
  'transition-name': textOf(data.transition),
  'custom-data': data['custom-data'],
});

interface Needs extends Pick<SceneParts, 'members'> {
  signal: AbortSignal;
  services(this: void): Services;
  host: Pick<TemplateHost, 'messageOf' | 'quote' | 'report' | 'setDragStops'>;
  /** Runs an object's binding for an event. */
  fire(member: Member, on: string, payload?: Data): void;
}

/** Drags, drops and collisions as the old format has them: by bounding boxes and `transition` names. */
export class LegacyDrags {
  readonly #needs: Needs;
  readonly #verdicts = new Map<string, boolean>();

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  attach(member: Member): void {
    const { element, data } = member;
    const on = (type: string, listener: (payload: Data, detail: Data) => void): void =>
      element.addEventListener(type, (event) => {
        const isOwn = event.sceneObject === element && !event.defaultPrevented && !this.#needs.signal.aborted;
        if (isOwn) listener(payloadOf(event), mapOf((event as CustomEvent<unknown>).detail));
      });
    const collides = isTruthy(data['collidable?']);
    const byBounds = collides && bindingFor(member, 'collide-enter')?.['collision-type'] === 'bounds';
    if (byBounds) {
      element.collidesWith = '*';
      for (const change of ['collide-enter', 'collide-leave']) {
        on(`scene-${change}`, (_, { targetObject }) =>
          this.#collide(member, change, this.#needs.members.memberOf(targetObject as SceneObjectElement)),
        );
      }
    }
    if (data.actions == null && data.draggable == null && data['drag-n-drop'] == null) return;
    this.#needs.host.setDragStops(element, () => this.#stopsFor(member));

    let start = { opacity: 1, ...member.home };
    let held: Task<Held> | undefined;
    let touched: Member[] = [];
    let overlapped: Data[] = [];
    const touch = (now: Member[]): void => {
      for (const other of touched) if (!now.includes(other)) this.#collide(member, 'collide-leave', other);
      for (const other of now) if (!touched.includes(other)) this.#collide(member, 'collide-enter', other);
      touched = now;
      if (held)
        held.state.touched = now
          .filter((other) => this.#isWatched(member, 'collide-leave', other))
          .map(({ name }) => name);
    };

    on('scene-drag-start', () => {
      start = { opacity: element.opacity, ...element.getPosition() };
      held = startHolding(looseStep(this.#needs.services()), {
        name: member.name,
        opacity: start.opacity,
        touched: [],
      });
      element.opacity = DRAGGED_OPACITY;
      this.#needs.fire(member, 'drag-start');
    });
    on('scene-drag-move', ({ pointer }) => {
      if (collides && !byBounds) touch(this.#under(pointer as Point, member));
      overlapped = this.#highlight(overlapped, this.#placeholdersUnder(member, overlapped));
      if (held) held.state.lit = overlapped[0]?.id;
      this.#needs.fire(member, 'drag-move');
    });
    on('scene-drag-end', ({ pointer, outcome }) => {
      held?.end();
      const placeholder = outcome === 'cancelled' ? undefined : overlapped[0];
      if (element.opacity === DRAGGED_OPACITY) element.opacity = start.opacity;
      overlapped = this.#highlight(overlapped, []);
      if (placeholder)
        this.#needs.fire(member, 'drop', { placeholder, object: member.data, 'object-name': member.name });
      else if (data['drag-n-drop'] != null) element.setPosition(start);
      const hit = outcome === 'cancelled' ? undefined : this.#under(pointer as Point, member).at(-1);
      this.#needs.fire(member, 'drag-end', { 'collided-object-name': hit?.data.transition });
      touch([]);
    });
  }

  /** All that the template compares a drag with, right or wrong, so that the keyboard plays the same game. */
  #stopsFor(dragged: Member): SceneObjectElement[] {
    const { members, services } = this.#needs;
    const named = comparedNames([services().actions.all(), services().template.objects]);
    const found = new Set(named.map((name) => members.find(name, 'transition')));
    const stops = members
      .all()
      .filter((other) => found.has(other) || this.#isWatched(dragged, 'collide-enter', other))
      .map(({ element }) => element)
      .filter((element) => !element.draggable && !dragged.element.contains(element));
    // Some templates mark their only place for a drop with a hidden object.
    return stops.some(isShown) ? stops.filter(isShown) : stops;
  }

  /** The visible objects with a `transition` name whose bounds hold a point, bottom first. */
  #under(point: Point, dragged: Member): Member[] {
    return this.#needs.members.all().filter(({ data, element }) => {
      const isOther = !dragged.element.contains(element) && !element.contains(dragged.element);
      return data.transition != null && isOther && isShown(element) && holdsPoint(element.getBounds(), point);
    });
  }

  /** Earliest first. */
  #placeholdersUnder({ data, element }: Member, before: Data[]): Data[] {
    const now = listOf(own(data['drag-n-drop'], 'placeholders'))
      .filter(isMap)
      .filter(({ id }) => {
        const place = this.#needs.members.find(id, 'transition');
        return place && overlap(element.getBounds(), place.element.getBounds()) > 0;
      });
    return [...new Set([...before.filter((entry) => now.includes(entry)), ...now])];
  }

  #highlight(before: Data[], now: Data[]): Data[] {
    const { members } = this.#needs;
    if (before[0] === now[0]) return now;
    for (const [entry, highlight] of [
      [before[0], false],
      [now[0], true],
    ] as const) {
      const place = entry && members.find(entry.id, 'transition');
      if (place) members.patch(place, { highlight });
    }
    return now;
  }

  #isWatched(member: Member, change: string, { data }: Member): boolean {
    const transition = textOf(data.transition);
    const tests = listOf(bindingFor(member, change)?.test).map(textOf);
    return Boolean(transition) && tests.some((test) => this.#passes(test, transition));
  }

  #collide(member: Member, change: string, other: Member): void {
    if (this.#isWatched(member, change, other)) this.#needs.fire(member, change, collisionWith(other));
  }

  #passes(test: string, name: string): boolean {
    if (!test.startsWith('#')) return test === name;
    const key = `${test}\n${name}`;
    if (!this.#verdicts.has(key)) {
      const { messageOf, quote, report } = this.#needs.host;
      this.#verdicts.set(key, false);
      try {
        this.#verdicts.set(key, matchesWhole(test.slice(1), name));
      } catch (error) {
        report(
          error instanceof RangeError ? 'limit' : 'bad-value',
          `The pattern ${quote(test)} is not used: ${messageOf(error)}.`,
        );
      }
    }
    return this.#verdicts.get(key)!;
  }
}
