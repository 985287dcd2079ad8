import type { TemplateHost } from '../../engine/scene/template-host.js';
import type { SceneClock } from '../../engine/time/clock.js';

export interface ScopedClock extends SceneClock {
  /** `isWait` says that time counts as passing, however little of the wait is left. */
  after(delay: number, callback: () => void, isWait?: boolean): () => void;
}

/** The player's clock, for one scene: its callbacks stop when `signal` aborts, or when they throw. */
export function scopedClock(host: TemplateHost, signal: AbortSignal, onTimePassed: () => void): ScopedClock {
  const { clock, messageOf, report } = host;
  const stops = new Set<() => void>();
  signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
  const scoped = <Args extends unknown[]>(
    start: (call: (...args: Args) => void) => () => void,
    callback: (...args: Args) => void,
  ): (() => void) => {
    const stop = (): void => {
      stops.delete(stop);
      cancel();
    };
    const cancel = start((...args) => {
      try {
        callback(...args);
      } catch (error) {
        stop();
        report((error as { code?: string }).code === 'limit' ? 'limit' : 'component', messageOf(error));
      }
    });
    stops.add(stop);
    if (signal.aborted) stop();
    return stop;
  };
  return {
    get now() {
      return clock.now;
    },
    get paused() {
      return clock.paused;
    },
    get reducesMotion() {
      return clock.reducesMotion;
    },
    onFrame: (callback, options) => scoped((call) => clock.onFrame(call, options), callback),
    onPauseChange: (callback) => scoped((call) => clock.onPauseChange(call), callback),
    after: (delay, callback, isWait = delay >= 1) => {
      const stop = scoped(
        (call) => clock.after(delay, call),
        () => {
          stop();
          if (isWait) onTimePassed();
          callback();
        },
      );
      return stop;
    },
  };
}
