import { Container, Graphics, Sprite } from 'pixi.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { loadEntry } from '../../engine/scene/imports.js';
import { pageWide } from '../../engine/scene/page-wide.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { nextTask } from '../../engine/time/tasks.js';
import { messageOf } from '../../engine/values/errors.js';
import type { Box } from '../../engine/values/numbers.js';
import type { Rig, SlotOptions, SpineRuntime } from '../../packs/spine/contract.js';
import type { AnimationProps } from './component.js';

const spineRuntime = pageWide<SpineRuntime>('spine', { waiting: new Set() });

/** A list of skins, or a map whose values are the skins. */
export type SkinNames = string | readonly string[] | Readonly<Record<string, string>>;

/** The methods of a rig whose calls are data, so that they can be saved while the skeleton loads. */
const ORDERS = ['play', 'queue', 'fadeOut', 'playOnce', 'setSlot', 'restore'] as const;
type Order = { [Name in (typeof ORDERS)[number]]: [Name, ...Parameters<Rig[Name]>] }[(typeof ORDERS)[number]];

/** A call that waits for the skeleton. `giveUp` tells its caller of a failure. */
type Call = [run: (rig: Rig) => unknown, giveUp?: () => void, order?: Order];

const obey = (rig: Rig, [name, ...args]: Order): unknown =>
  (rig[name] as (...all: unknown[]) => unknown)(...args);

/** A placeholder may stand for ever, so it keeps only the latest calls. */
const MAX_CALLS = 200;

/** Resolves when the page's own scripts have run: the Spine entry may be the next of them. */
async function pageScripts(): Promise<void> {
  const [page] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (document.readyState !== 'complete' && !page?.domContentLoadedEventStart)
    await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve, { once: true }));
  await nextTask();
}

export class AnimationWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #view = this.object.addChild(new Container());
  readonly #placeholder = this.#view.addChild(new Graphics());
  #props: AnimationProps;
  #rig: Rig | undefined;
  #calls: Call[] = [];
  #isLoading = false;
  #life = new AbortController();

  constructor(props: AnimationProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Container()) });
    this.#context = context;
    this.#props = props;
    this.#load();
    context.keep({
      save: () => this.#saveOrders(),
      restore: (orders) =>
        Promise.all(orders.filter(([name]) => ORDERS.includes(name)).map((order) => this.#await(order))),
    });
  }

  override get box(): Box {
    const { width, height } = this.#props;
    const box = this.#rig?.box ?? { x: -width / 2, y: -height, width, height };
    return { ...box, x: box.x + this.#view.x, y: box.y + this.#view.y };
  }

  /** Plays a clip on a track, in place of what is there. */
  setAnimation(track: number, name: string, loop = true): void {
    if (track === 0 && this.#rig?.has(name) !== false) this.#save({ anim: name, loop });
    this.#order('play', track, name, loop);
  }

  /** Plays a clip after the track's last one, or `delay` milliseconds after that one began. */
  addAnimation(track: number, name: string, loop = true, delay = 0): void {
    this.#order('queue', track, name, loop, delay);
  }

  /** Fades a track out over `mix` milliseconds, 250 by default. */
  removeAnimation(track: number, mix?: number): void {
    if (track === 0) this.#save({ anim: undefined });
    this.#order('fadeOut', track, mix);
  }

  /** Unfreezes it, plays a clip and goes back to the track's loop. Resolves `true` if the clip reaches its end. */
  playAnimationOnce(track: number, name: string): Promise<boolean> {
    return this.#rig || this.#isLoading ? this.#await(['playOnce', track, name]) : Promise.resolve(false);
  }

  /** Unfreezes it. */
  startAnimation(): void {
    this.#save({ start: true });
    this.#rig?.setPace(this.#props);
  }

  /** Whether the skeleton has loaded and has this clip. */
  hasAnimation(name: string): boolean {
    return this.#rig?.has(name) ?? false;
  }

  /** Wears several skins together. */
  setCombinedSkin(skinNames: SkinNames): void {
    this.#assign({ skin: null, skinNames });
  }

  /** Changes the skeleton, by `name` or `src`, and its skins together. */
  setSkeleton({
    name,
    src,
    skin,
    skinNames,
  }: {
    name?: string;
    src?: string;
    skin?: string;
    skinNames?: SkinNames;
  }): void {
    const isOther = src || (name && name !== this.#props.name);
    this.#assign({ ...(isOther && { name, src, atlas: null }), skin, skinNames });
  }

  /** Shows a picture in a slot. `null` gives the slot its own attachment back. */
  setSlot(slot: string, url: string | null, options?: SlotOptions): void {
    this.#order('setSlot', slot, url, options);
  }

  /** Lets it blink and fidget. */
  enableIdleAnimation(): void {
    this.#assign({ idleAnimationEnabled: true });
  }

  /** Stops the blinking and fidgeting. */
  disableIdleAnimation(): void {
    this.#assign({ idleAnimationEnabled: false });
  }

  /** Starts the wait for the next blink and fidget again. */
  resetIdleAnimation(): void {
    this.#rig?.resetIdling();
  }

  override onPropsChange(props: AnimationProps): void {
    const old = this.#props;
    const changed = (...keys: (keyof AnimationProps)[]): boolean =>
      keys.some((key) => JSON.stringify(old[key]) !== JSON.stringify(props[key]));
    this.#props = props;
    if (changed('src', 'name', 'atlas', 'premultiplied')) {
      // Calls that were meant for another skeleton do not carry over.
      if (old.src || old.name) this.#giveUp(false);
      return this.#load();
    }
    this.#arrange();
    this.#rig?.setPace(props);
    if (changed('skin', 'skinNames', 'defaultSkin')) {
      if (props.skin && changed('skin') && !changed('skinNames')) this.#save({ skinNames: undefined });
      const outfit = this.#props;
      this.#run((rig) => {
        if (!rig.wear(outfit) && outfit.skin === this.#props.skin)
          this.#save({ skin: old.skin, skinNames: old.skinNames });
      });
    }
    if (changed('anim', 'loop', 'animTime')) {
      const { anim, loop, animTime } = props;
      if (anim) this.#order('play', 0, anim, loop, animTime);
      else this.#order('fadeOut', 0);
    }
  }

  override onDestroy(): void {
    this.#life.abort();
    this.#giveUp(false);
  }

  #assign(values: object): void {
    Object.assign(this.#context.element, values);
  }

  /** Records in the props what has been done already, so that it survives a move. */
  #save(values: Partial<AnimationProps>): void {
    this.#props = { ...this.#props, ...values };
    this.#assign(values);
  }

  #saveOrders(): Order[] | undefined {
    // Clips are of no use to a skeleton that has failed, but it may load on another visit.
    const isKept = ([name]: Order): boolean => this.#isLoading || name === 'setSlot' || name === 'restore';
    const orders = this.#calls.flatMap(([, , order]) => (order && isKept(order) ? [order] : []));
    const latest = this.#isLoading
      ? orders
      : [...new Map(orders.map((order) => [order[0] + JSON.stringify(order[1]), order])).values()];
    return this.#rig ? [['restore', this.#rig.save()]] : latest.length ? latest : undefined;
  }

  #order(...order: Order): void {
    this.#run((rig) => obey(rig, order), undefined, order);
  }

  /** Resolves with the result of an order, or with `false` if the skeleton does not come. */
  #await(order: Order): Promise<boolean> {
    return new Promise((resolve) => {
      const run = (rig: Rig): void => {
        if (order[0] === 'playOnce' && rig.has(order[2])) this.startAnimation();
        resolve(obey(rig, order) as boolean);
      };
      this.#run(run, () => resolve(false), order);
    });
  }

  #run(...call: Call): void {
    if (this.#rig) call[0](this.#rig);
    else if (this.#calls.push(call) > MAX_CALLS) this.#calls.shift()![1]?.();
  }

  #giveUp(keepsOthers: boolean): void {
    for (const call of this.#calls.splice(0)) {
      call[1]?.();
      if (keepsOthers && call[2]?.[0] !== 'playOnce') this.#calls.push(call);
    }
  }

  #arrange(): void {
    const { width, height, animOffset } = this.#props;
    this.#view.position.set(animOffset?.x ?? 0, animOffset?.y ?? 0);
    this.#placeholder.visible = !this.#rig;
    if (this.#rig) return;
    // While the file loads it is clear, so that it does not flash, but it takes the pointer.
    this.#placeholder
      .clear()
      .roundRect(-width / 2, -height, width, height, Math.min(width, height) / 8)
      .fill({ color: 0x8a90a8, alpha: this.#isLoading ? 0 : 0.25 });
  }

  #load(): void {
    this.#life.abort();
    const { signal } = (this.#life = new AbortController());
    const context = this.#context;
    const { assets } = context;
    const first = this.#props;
    const url = first.src || (first.name && `/raw/anim/${first.name}/skeleton.json`);
    this.#rig = undefined;
    this.#isLoading = !!url;
    this.#arrange();
    if (!url) return;

    const load = async (): Promise<Rig> => {
      if (!spineRuntime.load) await (loadEntry('spine') ?? pageScripts());
      signal.throwIfAborted();
      if (spineRuntime.load) {
        const host = { context, view: this.#view, Sprite, signal, isPremultiplied: first.premultiplied };
        return spineRuntime.load(host, assets.resolve(url), first.atlas && assets.resolve(first.atlas));
      }
      const retry = (): void => this.#load();
      spineRuntime.waiting.add(retry);
      signal.addEventListener('abort', () => spineRuntime.waiting.delete(retry));
      throw new Error(`"${url}" needs the Spine runtime. Import "scene-player/spine", or load spine.js.`);
    };
    const finish = (rig?: Rig, error?: unknown): void => {
      if (signal.aborted) return;
      this.#rig = rig;
      this.#isLoading = false;
      this.#arrange();
      if (!rig) {
        this.#giveUp(true);
        return context.report('asset', messageOf(error));
      }
      rig.wear(first);
      if (first.anim) rig.play(0, first.anim, first.loop, first.animTime);
      rig.setPace(this.#props);
      for (const [run] of this.#calls.splice(0)) run(rig);
    };
    const replaced = new Promise((resolve) => signal.addEventListener('abort', resolve));
    void assets.track(Promise.race([load().then(finish, (error) => finish(undefined, error)), replaced]));
  }
}
