// What a drag does. Each shows its result while it lasts, and writes it once, at its end.
import { boxAround } from '../../packs/diagram/geometry.js';
import { uniteBoxes, type Box, type Point } from '../../sdk/index.js';
import { Guides, type Guide } from '../../sdk/internal.js';
import { commitGrips, movable } from '../edits/arrange.js';
import { duplicate } from '../edits/clipboard.js';
import { SHAPES, drawObject, insertObject } from '../edits/insert.js';
import { degreesOf } from '../edits/numbers.js';
import type { Session } from '../session.js';
import { freezeAround } from './backdrop.js';
import type { Camera } from './camera.js';
import { Frame } from './frame.js';
import { MIDDLE, boundsOf, isDrawn, isScope, objectsIn, parentOf, pointIn } from './objects.js';
import { marqueeOf } from './picking.js';
import { Grip } from './transforms.js';

export type Keys = Pick<MouseEvent, 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey'>;

export interface Gesture {
  /** `to` is on the stage. */
  move(to: Point, keys: Keys): void;
  end(keys: Keys): void;
  cancel(): void;
  /** What the overlay shows of it. */
  guides?: Guide[];
  area?: Box;
  touched?: Element[];
  label?: string;
}

/** In CSS pixels. */
const SNAP_REACH = 5;
const TURN_STEP = Math.PI / 12;
const SMALLEST_FACTOR = 0.01;

function take(session: Session): { grips: Grip[] } & Pick<Gesture, 'end' | 'cancel'> {
  const elements = movable(session);
  const grips = elements.map((element) => new Grip(element));
  const thaw = freezeAround(session.player, elements);
  return {
    grips,
    end() {
      thaw();
      commitGrips(session, grips);
    },
    cancel() {
      thaw();
      for (const grip of grips) grip.release();
    },
  };
}

/** The stage, and the objects beside those that move. */
function guidesFor({ player }: Session, moving: Element[]): Guides {
  const taken = new Set(moving);
  const others = [...new Set(moving.map(parentOf))].flatMap((parent) => objectsIn(parent!));
  const boxes = others
    .filter((other) => !taken.has(other) && !isScope(other) && isDrawn(other))
    .map(boundsOf);
  return new Guides([{ x: 0, y: 0, width: player.width, height: player.height }, ...boxes]);
}

/** Shift keeps to one axis, Ctrl turns the guides off, and Alt leaves the originals behind. */
export function moving(session: Session, camera: Camera, from: Point): Gesture {
  const { grips, end, cancel } = take(session);
  const elements = grips.map(({ element }) => element);
  const [whole, guides] = [uniteBoxes(elements.map(boundsOf)), guidesFor(session, elements)];
  let by = { x: 0, y: 0 };
  return {
    move(to, { shiftKey, ctrlKey, metaKey }) {
      by = { x: to.x - from.x, y: to.y - from.y };
      const length = ctrlKey || metaKey ? 0 : camera.toUnits(SNAP_REACH);
      const reach = { x: length, y: length };
      const still = Math.abs(by.x) < Math.abs(by.y) ? 'x' : 'y';
      if (shiftKey) by[still] = reach[still] = 0;
      const snap = guides.snap(
        { ...whole, x: whole.x + Math.round(by.x), y: whole.y + Math.round(by.y) },
        reach,
      );
      by = { x: Math.round(by.x) + snap.x, y: Math.round(by.y) + snap.y };
      this.guides = snap.guides;
      for (const grip of grips) grip.move(by);
    },
    end(keys) {
      if (!keys.altKey) return end(keys);
      cancel();
      duplicate(session, by);
    },
    cancel,
  };
}

/** Shift keeps the shape, or frees that of a picture. Alt keeps the middle where it is. */
export function resizing(session: Session, from: Point, share: Point): Gesture {
  const { grips, end, cancel } = take(session);
  const { box, matrix } = new Frame(grips.map(({ element }) => element));
  const [handle, grabbed] = [pointIn(box, share), matrix.applyInverse(from)];
  const isCorner = share.x !== 0.5 && share.y !== 0.5;
  // Several objects can be stretched together only if each is upright and may lose its shape.
  const isRigid =
    grips.length > 1 &&
    grips.some(({ keepsShape, matrix: { b, c } }) => keepsShape || Math.abs(b) + Math.abs(c) > 1e-6);
  return {
    move(to, { shiftKey, altKey }) {
      const fixed = altKey ? MIDDLE : { x: 1 - share.x, y: 1 - share.y };
      const [anchor, pointer] = [pointIn(box, fixed), matrix.applyInverse(to)];
      const along = (axis: 'x' | 'y'): number =>
        handle[axis] === anchor[axis]
          ? 1
          : Math.max(SMALLEST_FACTOR, 1 + (pointer[axis] - grabbed[axis]) / (handle[axis] - anchor[axis]));
      const factor = { x: along('x'), y: along('y') };
      const staysInShape = grips[0].isWords ? isCorner : (isCorner && grips[0].keepsShape) !== shiftKey;
      if (isRigid || staysInShape)
        factor.x = factor.y = isCorner ? Math.max(factor.x, factor.y) : factor.x * factor.y;
      if (grips.length === 1) grips[0].resize(factor, fixed, matrix.apply(anchor), isCorner);
      else
        for (const grip of grips) {
          const { x, y } = grip.centre;
          grip.resize(
            factor,
            MIDDLE,
            { x: anchor.x + (x - anchor.x) * factor.x, y: anchor.y + (y - anchor.y) * factor.y },
            true,
          );
        }
      const { width, height } = new Frame(grips.map(({ element }) => element)).box;
      this.label =
        'scale' in grips[0].values
          ? `${Math.round(100 * factor.x)}%`
          : `${Math.round(width)} × ${Math.round(height)}`;
    },
    ...{ end, cancel },
  };
}

/** Shift turns by steps of 15 degrees. */
export function turning(session: Session, from: Point): Gesture {
  const { grips, end, cancel } = take(session);
  const frame = new Frame(grips.map(({ element }) => element));
  const [centre, start] = [frame.pointAt(MIDDLE), Math.atan2(frame.matrix.b, frame.matrix.a)];
  const angleOf = ({ x, y }: Point): number => Math.atan2(y - centre.y, x - centre.x);
  return {
    move(to, { shiftKey }) {
      const step = shiftKey ? TURN_STEP : Math.PI / 180;
      const angle = Math.round((start + angleOf(to) - angleOf(from)) / step) * step;
      for (const grip of grips) grip.turn(angle - start, centre);
      this.label = `${Math.round(degreesOf(Math.atan2(Math.sin(angle), Math.cos(angle))))}°`;
    },
    ...{ end, cancel },
  };
}

/** `kept` stays selected beside what the marquee touches. */
export function selecting(session: Session, from: Point, kept: Element[]): Gesture {
  const find = marqueeOf(session);
  return {
    move(to) {
      this.touched = find((this.area = boxAround([from, to])));
    },
    end() {
      session.select([...kept, ...(this.touched ?? [])]);
    },
    cancel: () => undefined,
  };
}

/** With no drag, the shape gets its usual size. */
export function drawing(session: Session, from: Point, type: string): Gesture {
  return {
    move(to, { shiftKey }) {
      const [across, down] = [to.x - from.x, to.y - from.y];
      const side = Math.max(Math.abs(across), Math.abs(down));
      const square = { x: from.x + (across < 0 ? -side : side), y: from.y + (down < 0 ? -side : side) };
      this.area = boxAround([from, shiftKey || type === 'circle' ? square : to]);
    },
    end() {
      if (this.area) drawObject(session, type, this.area);
      else insertObject(session, SHAPES[type], from);
    },
    cancel: () => undefined,
  };
}
