import { render } from 'lit';
import { distance } from '../../packs/diagram/geometry.js';
import type { Point } from '../../sdk/index.js';
import { oncePerTick } from '../../sdk/internal.js';
import { movable } from '../edits/arrange.js';
import { settlePlayhead } from '../edits/tracks.js';
import type { Session } from '../session.js';
import { Camera } from './camera.js';
import { Frame, type Handle } from './frame.js';
import { drawing, moving, resizing, selecting, turning, type Gesture } from './gestures.js';
import { MIDDLE, onDraw } from './objects.js';
import { renderOverlay } from './overlay.js';
import { pathAt, pickFrom } from './picking.js';
import { hasWords, lessonWordsAt, typeInPlace, type Place } from './typing.js';

export type Tool = 'select' | 'hand' | 'text' | 'rect' | 'circle';

/** A pointer that is down. It becomes a gesture once it has moved. */
interface Press {
  id: number;
  start: Point;
  begin(): Gesture | undefined;
  click(event: PointerEvent): void;
  gesture?: Gesture;
}

/** In CSS pixels, for a mouse and for a finger. */
const SLACK = { fine: 3, coarse: 8 };
const REACH = { fine: 8, coarse: 20 };
const DOUBLE_TAP = 400;
const CURSORS = ['ew', 'nwse', 'ns', 'nesw'];

const kindOf = ({ pointerType }: PointerEvent): 'fine' | 'coarse' =>
  pointerType === 'touch' ? 'coarse' : 'fine';

/** The window onto the stage. It turns the pointer into selections and gestures. */
export class Canvas {
  readonly node = Object.assign(document.createElement('div'), {
    ...{ className: 'canvas', tabIndex: 0, role: 'application', ariaLabel: 'Canvas' },
    ariaDescription: 'Arrow keys move the selection. Control and an arrow key select another object.',
  });
  readonly camera: Camera;

  readonly #session: Session;
  readonly #overlay = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  /** Where each pointer that pans or pinches is, in the window. */
  readonly #pointers = new Map<number, Point>();
  #tool: Tool = 'select';
  #isSpaceDown = false;
  #press: Press | undefined;
  #hovered: Element | undefined;
  #lastTap: PointerEvent | undefined;

  constructor(session: Session) {
    const { node } = this;
    this.#session = session;
    this.camera = new Camera(session, node);
    this.camera.onChange = () => session.update();
    this.#overlay.ariaHidden = 'true';
    node.append(session.mirror.node, this.#overlay);
    node.addEventListener('pointerdown', (event) => this.#onDown(event));
    node.addEventListener('pointermove', (event) => this.#onMove(event));
    node.addEventListener('pointerup', (event) => this.#onUp(event));
    node.addEventListener(
      'pointercancel',
      ({ pointerId }) => void (this.#pointers.delete(pointerId), this.cancel()),
    );
    node.addEventListener('pointerleave', () => this.#hover(undefined));
    node.addEventListener('dblclick', (event) => this.#enter(event));
    node.addEventListener('wheel', (event) => this.#onWheel(event), { passive: false });
    for (const type of ['keydown', 'keyup'] as const)
      node.addEventListener(type, (event) => this.#onSpace(event));
    node.addEventListener('blur', () => (this.#isSpaceDown = false));
    new ResizeObserver(() => session.update()).observe(node);

    const follow = (showsSelection: boolean) => (): void => void this.settle(showsSelection);
    session.addEventListener(
      'update',
      oncePerTick(() => this.redraw()),
    );
    session.addEventListener('follow', oncePerTick(follow(false)));
    session.addEventListener('select', oncePerTick(follow(true)));
    session.addEventListener('open', () => this.camera.fit());
    // A lesson may lay itself out anew at any time.
    onDraw(
      session.player,
      oncePerTick(() => this.#press ?? this.redraw()),
    );
    session.document.onPatches = () => this.cancel();
  }

  get tool(): Tool {
    return this.#tool;
  }

  set tool(tool: Tool) {
    this.#tool = tool;
    this.#showCursor();
    this.#session.update();
  }

  get isBusy(): boolean {
    return this.#press !== undefined;
  }

  focus(): void {
    this.node.focus({ preventScroll: true });
  }

  /** Says whether there was a gesture to take back. */
  cancel(): boolean {
    const gesture = this.#press?.gesture;
    this.#press = undefined;
    gesture?.cancel();
    if (gesture) this.#session.update();
    return gesture !== undefined;
  }

  type(place: Place): void {
    typeInPlace(this.#session, this.camera, this.node, place);
  }

  redraw(): void {
    if (!this.node.isConnected) return;
    this.camera.apply();
    this.#drawOverlay();
  }

  #drawOverlay(): void {
    render(
      renderOverlay(this.#session, this.camera.matrix, this.#press?.gesture, this.#hovered),
      this.#overlay,
    );
  }

  /** Pictures arrive, and lessons and timelines work themselves out, after a change. */
  async settle(showsSelection: boolean): Promise<void> {
    const session = this.#session;
    if (!this.node.isConnected) return;
    settlePlayhead(session, showsSelection);
    await session.player.settled();
    settlePlayhead(session, showsSelection);
    session.update();
  }

  #frame(): Frame | undefined {
    const held = movable(this.#session);
    return held.length ? new Frame(held) : undefined;
  }

  #handleAt(event: PointerEvent): Handle | undefined {
    return this.#frame()?.handleAt(this.camera.matrix, this.camera.inWindow(event), REACH[kindOf(event)]);
  }

  #onDown(event: PointerEvent): void {
    if (this.#isInField(event) || event.button > 2) return;
    // A field that has the focus is written first.
    this.focus();
    const [session, start] = [this.#session, this.camera.inWindow(event)];
    if (event.button === 2) {
      const picked = pickFrom(session, pathAt(session, this.camera.onStage(event)), false);
      return void (picked && !session.selection.includes(picked) && session.select([picked]));
    }
    event.preventDefault();
    this.node.setPointerCapture(event.pointerId);
    this.#pointers.set(event.pointerId, start);
    this.cancel();
    const pans = event.button === 1 || this.#isSpaceDown || this.#tool === 'hand' || this.#pointers.size > 1;
    if (!pans) this.#press = { id: event.pointerId, start, ...this.#pressAt(event) };
  }

  #pressAt(event: PointerEvent): Pick<Press, 'begin' | 'click'> {
    const [session, { camera, tool }] = [this.#session, this];
    const point = camera.onStage(event);
    if (tool !== 'select') {
      const gesture = drawing(session, point, tool);
      return { begin: () => gesture, click: (keys) => gesture.end(keys) };
    }
    const handle = this.#handleAt(event);
    if (handle)
      return {
        begin: () => (handle.share ? resizing(session, point, handle.share) : turning(session, point)),
        click: () => undefined,
      };
    const picked = pickFrom(session, pathAt(session, point), event.ctrlKey || event.metaKey);
    const { selection } = session;
    const kept = event.shiftKey ? selection : [];
    const isHeld = picked
      ? selection.includes(picked)
      : selection.length === 1 && !event.shiftKey && this.#frame()?.contains(point);
    if (!isHeld) session.select(picked ? [...kept, picked] : kept);
    return {
      begin: () =>
        (picked ?? isHeld) && movable(session).length
          ? moving(session, camera, point)
          : selecting(session, point, kept),
      click: () =>
        void (
          isHeld &&
          session.select(
            event.shiftKey ? selection.filter((each) => each !== picked) : picked ? [picked] : [],
          )
        ),
    };
  }

  #onMove(event: PointerEvent): void {
    const [press, { camera }] = [this.#press, this];
    const [from, to] = [this.#pointers.get(event.pointerId), camera.inWindow(event)];
    if (!from) return this.#hover(this.#isInField(event) ? undefined : event);
    this.#pointers.set(event.pointerId, to);
    if (press) {
      if (!press.gesture && distance(press.start, to) < SLACK[kindOf(event)]) return;
      (press.gesture ??= press.begin())?.move(camera.matrix.applyInverse(to), event);
      return this.#drawOverlay();
    }
    const other = [...this.#pointers.values()].find((point) => point !== to);
    if (other)
      camera.zoomBy(distance(to, other) / (distance(from, other) || 1), {
        x: (to.x + other.x) / 2,
        y: (to.y + other.y) / 2,
      });
    const share = other ? 0.5 : 1;
    if (other || event.buttons === 4 || this.#isSpaceDown || this.#tool === 'hand')
      camera.pan({ x: (to.x - from.x) * share, y: (to.y - from.y) * share });
  }

  #onUp(event: PointerEvent): void {
    const [press, session, { tool }] = [this.#press, this.#session, this];
    this.#pointers.delete(event.pointerId);
    if (press?.id !== event.pointerId) return;
    this.#press = undefined;
    if (press.gesture) press.gesture.end(event);
    else press.click(event);
    this.tool = 'select';
    if (tool === 'text' && session.selection[0])
      return this.type({ element: session.selection[0], name: 'text' });
    if (event.pointerType !== 'touch' || press.gesture) return;
    const last = this.#lastTap;
    const isSecond =
      last && event.timeStamp - last.timeStamp < DOUBLE_TAP && distance(last, event) < REACH.coarse;
    if (isSecond) this.#enter(event);
    this.#lastTap = isSecond ? undefined : event;
  }

  /** A double click goes into a group, or into words. */
  #enter(event: MouseEvent): void {
    const session = this.#session;
    if (this.node.querySelector('.typing') || this.#tool !== 'select' || event.shiftKey) return;
    const path = pathAt(session, this.camera.onStage(event));
    const picked = pickFrom(session, path, false);
    const inner = picked && (path[path.indexOf(picked) + 1] ?? picked);
    const place = inner && hasWords(inner) ? { element: inner, name: 'text' } : lessonWordsAt(session, event);
    if (inner) session.select([inner]);
    if (place) this.type(place);
  }

  #hover(event: PointerEvent | undefined): void {
    const [session, before] = [this.#session, this.#hovered];
    const picks = event && this.#tool === 'select' && !this.#isSpaceDown;
    const handle = picks ? this.#handleAt(event) : undefined;
    this.#hovered =
      picks && !handle
        ? pickFrom(session, pathAt(session, this.camera.onStage(event)), event.ctrlKey || event.metaKey)
        : undefined;
    this.#showCursor(handle);
    if (this.#hovered !== before) this.#drawOverlay();
  }

  #showCursor(handle?: Handle): void {
    let cursor =
      this.#isSpaceDown || this.#tool === 'hand' || handle
        ? 'grab'
        : this.#tool === 'select'
          ? ''
          : 'crosshair';
    if (handle?.share) {
      const middle = this.camera.matrix.apply(this.#frame()!.pointAt(MIDDLE));
      const eighths = Math.round(Math.atan2(handle.at.y - middle.y, handle.at.x - middle.x) / (Math.PI / 4));
      cursor = `${CURSORS[(eighths + 8) % 4]}-resize`;
    }
    this.node.style.cursor = cursor;
  }

  /** A pinch on a touchpad arrives as a wheel with Ctrl. */
  #onWheel(event: WheelEvent): void {
    event.preventDefault();
    const [x, y] = [event.deltaX, event.deltaY].map((delta) => delta * (event.deltaMode ? 16 : 1));
    if (event.ctrlKey || event.metaKey)
      this.camera.zoomBy(2 ** (-Math.max(-30, Math.min(30, y)) / 100), this.camera.inWindow(event));
    else this.camera.pan(event.shiftKey && !x ? { x: -y, y: 0 } : { x: -x, y: -y });
  }

  #onSpace(event: KeyboardEvent): void {
    if (event.code !== 'Space' || this.#isInField(event)) return;
    event.preventDefault();
    this.#isSpaceDown = event.type === 'keydown';
    this.#showCursor();
  }

  #isInField({ target }: Event): boolean {
    return (target as HTMLElement).isContentEditable;
  }
}
