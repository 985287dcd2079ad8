import type { SceneObjectElement } from '../../engine/props/element-types.js';
import type { TemplateHost } from '../../engine/scene/template-host.js';
import type { Point } from '../../engine/values/numbers.js';
import type { Services } from '../run/services.js';
import { isMap, isTruthy, listOf, mapOf, own, textOf, type Data } from '../values.js';
import { holdsPoint, overlap } from './boxes.js';
import type { Member } from './members.js';
import { matchesWhole } from './pattern.js';
import { bindingFor, payloadOf } from './payloads.js';

const DRAGGED_OPACITY = 0.9;

function isShown(element: Element | null): boolean {
  return (
    !element || ((element as Partial<SceneObjectElement>).visible !== false && isShown(element.parentElement))
  );
}

interface Needs extends Pick<Services, 'signal' | 'members'> {
  host: Pick<TemplateHost, 'messageOf' | 'quote' | 'report'>;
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

    let start = { opacity: 1, ...member.home };
    let touched: Member[] = [];
    let overlapped: Data[] = [];
    const touch = (now: Member[]): void => {
      for (const other of touched) if (!now.includes(other)) this.#collide(member, 'collide-leave', other);
      for (const other of now) if (!touched.includes(other)) this.#collide(member, 'collide-enter', other);
      touched = now;
    };

    on('scene-drag-start', () => {
      start = { opacity: element.opacity, ...element.getPosition() };
      element.opacity = DRAGGED_OPACITY;
      this.#needs.fire(member, 'drag-start');
    });
    on('scene-drag-move', ({ pointer }) => {
      if (collides && !byBounds) touch(this.#under(pointer as Point, member));
      overlapped = this.#highlight(overlapped, this.#placeholdersUnder(member, overlapped));
      this.#needs.fire(member, 'drag-move');
    });
    on('scene-drag-end', ({ pointer, outcome }) => {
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

  #collide(member: Member, change: string, { data, name }: Member): void {
    const transition = textOf(data.transition);
    const tests = listOf(bindingFor(member, change)?.test).map(textOf);
    if (!transition || !tests.some((test) => this.#passes(test, transition))) return;
    this.#needs.fire(member, change, {
      target: name,
      'transition-name': transition,
      'custom-data': data['custom-data'],
    });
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
