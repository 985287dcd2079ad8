import type { SceneObjectElement } from '../../engine/props/element-types.js';
import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import type { SceneNode } from '../../engine/scene/node.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { quote } from '../../engine/values/errors.js';
import type { Box } from '../../engine/values/numbers.js';
import { childNodesOf } from '../common/child-nodes.js';
import { directionOf, watchDirection } from '../common/direction.js';
import type { FlipbookProps } from './component.js';
import { leavesAt } from './leaves.js';
import { Pages } from './pages.js';
import { watchSwipes } from './swipes.js';

const LINKS = [
  'prev-control',
  'next-control',
  'page-numbers',
  'left-page-number',
  'right-page-number',
] as const;
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
};

type Linked = (SceneObjectElement & { text?: string }) | null;

interface Flip {
  step: number;
  turn: number;
  /** The scene time at which it began. */
  start: number;
  isUsers?: boolean;
  end(isFinished: boolean): void;
}

interface SavedBook {
  told: string;
  flip?: { step: number; elapsed: number; isUsers?: boolean };
}

export class FlipbookWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #pages: Pages;
  #props: FlipbookProps;
  #flip: Flip | undefined;
  #count = 0;
  #linked: Linked[] = [];
  #listening = new AbortController();
  /** What the linked objects were last told. In between, a script may show or hide them. */
  #told = '';

  constructor(props: FlipbookProps, context: ComponentContext) {
    const pages = new Pages(context.setLayer);
    const object = props.parent.addChild(pages.root);
    super({ name: props.objectName, type: props.type, object, container: pages.holder });
    this.#context = context;
    this.#pages = pages;
    this.#props = props;
    context.onLayout(() => this.#update());
    context.whenStarted(() => this.#check());
    context.keep({ save: () => this.#save(), restore: (saved) => this.#restore(saved) });
    context.element.addEventListener('keydown', (event) => this.#onKey(event), { signal: context.signal });
    watchSwipes(context, (side) => this.#ask(this.#isMirrored ? side : -side));
    watchDirection(context, () => this.#update());
  }

  override get box(): Box {
    return { x: 0, y: 0, width: this.#props.width, height: this.#props.height };
  }

  get accessibility(): Accessibility {
    const numbers = this.#indices.filter(Boolean);
    const aria = {
      valuemin: 0,
      valuemax: this.#last,
      valuenow: this.#spread,
      valuetext: numbers.join('–') || '0',
    };
    // A slider's content is not read, so the slider stands beside the pages, not around them.
    const slider = { role: 'slider', name: this.#props['pages-label'], focusable: true, aria, box: this.box };
    return { role: 'group', parts: [slider] };
  }

  /** Turns a page. Resolves `false` at the end of the book, while another turns, or if interrupted. */
  flipForward(): Promise<boolean> {
    return this.#turn(1);
  }

  /** Turns a page back. Resolves as `flipForward` does. */
  flipBackward(): Promise<boolean> {
    return this.#turn(-1);
  }

  /** Opens the book at a spread, at once. */
  showSpread(index: number): void {
    this.#flip?.end(false);
    this.#store(index);
    this.#told = '';
    this.#update();
  }

  /** The indices of the left and the right page, with `null` for none. */
  getPages(): [left: number | null, right: number | null] {
    this.#update();
    return this.#indices;
  }

  override onPropsChange(props: FlipbookProps): void {
    if (props.spread !== this.#props.spread) this.#flip?.end(false);
    this.#props = props;
    this.#context.whenStarted(() => this.#check());
  }

  override onDestroy(): void {
    this.#flip?.end(false);
    this.#listening.abort();
    this.#pages.release();
  }

  get #isMirrored(): boolean {
    return directionOf(this.#context) === 'rtl';
  }

  get #last(): number {
    return Math.floor(this.#count / 2);
  }

  get #spread(): number {
    return Math.min(Math.floor(this.#props.spread), this.#last);
  }

  get #indices(): [number | null, number | null] {
    const existing = (index: number): number | null => (index >= 0 && index < this.#count ? index : null);
    return [existing(2 * this.#spread - 1), existing(2 * this.#spread)];
  }

  #save(): SavedBook {
    const flip = this.#flip;
    return {
      told: this.#told,
      flip: flip && { step: flip.step, elapsed: this.#context.clock.now - flip.start, isUsers: flip.isUsers },
    };
  }

  #restore({ told, flip }: SavedBook): Promise<unknown> | undefined {
    this.#link();
    this.#told = told;
    return flip && this.#turn(Math.sign(flip.step), flip.isUsers, Number(flip.elapsed) || 0);
  }

  #store(spread: number): void {
    const element = this.#context.element as SceneObjectElement & { spread: number };
    element.spread = spread;
    this.#props = { ...this.#props, spread: element.spread };
  }

  #check(): void {
    const { report } = this.#context;
    const { spread } = this.#props;
    this.#update();
    if (this.#count && spread > this.#last)
      report('bad-value', `spread=${spread} is past the end. Showing the last one, ${this.#last}.`);
    LINKS.forEach((key, i) => {
      const name = this.#props[key];
      if (name && name !== key && !this.#linked[i])
        report('missing-reference', `${key}=${quote(name)} names no object.`);
    });
  }

  #turn(step: number, isUsers?: boolean, elapsed = 0): Promise<boolean> {
    const { clock, emit } = this.#context;
    this.#update();
    const target = this.#spread + step;
    if (this.#flip || target < 0 || target > this.#last) return Promise.resolve(false);
    const { duration } = this.#props;
    const start = clock.now - elapsed;
    const turnAt = (now: number): number =>
      duration && !clock.reducesMotion ? 1 - (1 - Math.min(1, (now - start) / duration)) ** 2 : 1;
    return new Promise((resolve) => {
      const stopFrames = clock.onFrame((_, now) => (flip.turn = turnAt(now)));
      const stopTimer = clock.after(duration - elapsed, () => {
        flip.end(true);
        this.showSpread(target);
        const [left, right] = this.#indices;
        emit('scene-flip', { spread: target, left, right });
        if (isUsers) for (const type of ['input', 'change']) emit(type);
      });
      const flip: Flip = (this.#flip = {
        step,
        start,
        isUsers,
        turn: turnAt(clock.now),
        end: (isFinished) => {
          stopFrames();
          stopTimer();
          this.#flip = undefined;
          resolve(isFinished);
        },
      });
      this.#update();
      this.#context.invalidate();
    });
  }

  #onKey(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (!step || event.target !== this.#context.element || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.#ask(this.#isMirrored && /Left|Right/.test(event.key) ? -step : step);
  }

  /** The user asks for a turn. */
  #ask(step: number): void {
    const control = this.#linked[step < 0 ? 0 : 1];
    if (!this.#props.manual || !control) void this.#turn(step, true);
    else if (control.visible) control.click();
  }

  #update(): void {
    const props = this.#props;
    const flip = this.#flip;
    this.#link();
    const isPage = ({ element }: SceneNode): boolean => !this.#linked.includes(element as Linked);
    const nodes = childNodesOf(this.#pages.holder).filter(isPage);
    this.#count = nodes.length;
    this.#pages.show(
      nodes,
      leavesAt(this.#spread, flip?.turn ?? 0, props.width / 2, flip?.step === -1),
      props,
      this.#isMirrored,
    );

    const state = [
      this.#spread,
      this.#count,
      !flip,
      props.manual,
      ...(this.#isMirrored ? ['rtl'] : []),
    ].join();
    if (state === this.#told) return;
    this.#told = state;
    const [previous, next, numbers, ...texts] = this.#linked;
    if (previous) previous.visible = !flip && this.#spread > 0;
    if (next) next.visible = !flip && this.#spread < this.#last;
    if (numbers) numbers.visible = !flip;
    for (const control of [previous, next]) if (control && !props.manual) control.clickable = true;
    texts.forEach(
      (text, side) => text && (text.text = String(this.#indices[this.#isMirrored ? 1 - side : side] || '')),
    );
    this.#context.invalidate();
  }

  /** Finds the named objects, which may come, go or be renamed at any time. */
  #link(): void {
    const linked = LINKS.map((key) => (this.#props[key] ? this.#context.getObject(this.#props[key]) : null));
    if (linked.every((element, i) => element === this.#linked[i])) return;
    this.#linked = linked;
    this.#told = '';
    this.#listening.abort();
    const { signal } = (this.#listening = new AbortController());
    [-1, 1].forEach((step, i) =>
      linked[i]?.addEventListener('click', () => void (this.#props.manual || this.#turn(step, true)), {
        signal,
      }),
    );
  }
}
