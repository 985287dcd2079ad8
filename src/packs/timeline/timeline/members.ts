// The properties of a timeline's tag that tell where it is. They are no props, and have no layers.
import type { Playhead } from '../playhead.js';

export interface Running {
  playhead: Playhead;
  seek(time: number | string): unknown;
}

const running = new WeakMap<Element, Running>();
/** The time that was set before the tag had a player. */
const early = new WeakMap<Element, number>();

export function defineMembers(prototype: object): void {
  const define = (
    name: string,
    get: (element: Element, playhead?: Playhead) => unknown,
    set?: (this: Element, value: number) => void,
  ): unknown =>
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Element) {
        return get(this, running.get(this)?.playhead);
      },
      set,
    });
  const { get, set } = Object.getOwnPropertyDescriptor(prototype, 'duration') as {
    get: (this: Element) => number | undefined;
    set: () => void;
  };
  define('duration', (element, playhead) => playhead?.duration ?? get.call(element) ?? 0, set);
  define('paused', (_, playhead) => !playhead?.isPlaying);
  define('ended', (_, playhead) => playhead?.hasEnded ?? false);
  define(
    'currentTime',
    (element, playhead) => early.get(element) ?? playhead?.time ?? 0,
    function (time) {
      if (running.has(this)) running.get(this)!.seek(time);
      else early.set(this, time);
    },
  );
}

/** Applies a time that was set before the tag was defined, or had a player. */
export function connect(element: Element, own: Running, signal: AbortSignal): void {
  running.set(element, own);
  signal.addEventListener('abort', () => running.delete(element));
  if (Object.hasOwn(element, 'currentTime')) {
    early.set(element, Reflect.get(element, 'currentTime') as number);
    Reflect.deleteProperty(element, 'currentTime');
  }
  if (early.has(element))
    queueMicrotask(() => {
      const time = early.get(element)!;
      if (!signal.aborted && early.delete(element)) own.seek(time);
    });
}
