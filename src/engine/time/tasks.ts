let channel: MessageChannel | undefined;
const waiting: (() => void)[] = [];

/** Resolves once promise chains have run dry. Unlike a timer, a hidden tab does not delay it. */
export function nextTask(): Promise<void> {
  if (!channel) {
    channel = new MessageChannel();
    channel.port1.onmessage = () => waiting.shift()?.();
  }
  channel.port2.postMessage(null);
  return new Promise((resolve) => waiting.push(resolve));
}

/**
 * A function that does `work` at once for the first `limit` items of a tick. The rest wait `delay`
 * ms, so that a large batch is drawn first.
 */
export function rationed<Item>(
  work: (item: Item) => void,
  limit: number,
  delay: number,
): (item: Item) => void {
  const backlog: Item[] = [];
  let count = 0;
  return (item) => {
    if (count++ === 0) queueMicrotask(() => (count = 0));
    if (count <= limit) work(item);
    else if (backlog.push(item) === 1) setTimeout(() => backlog.splice(0).forEach(work), delay);
  };
}

/** How often a thing may come round through promises alone, before the browser gets a turn. */
const ROUNDS = 100;
const rounds = new Map<object, number>();

/** Counts a round of something that may feed itself, and says whether it must now wait for a timer. */
export function mustYield(looper: object): boolean {
  if (!rounds.size) setTimeout(() => rounds.clear());
  const count = (rounds.get(looper) ?? 0) + 1;
  rounds.set(looper, count);
  return count > ROUNDS;
}

/** The same promise, or a later one if its object is looping: what ends at once may be asked for again at once. */
export function paced<Result>(looper: object, result: Promise<Result>): Promise<Result> {
  if (!mustYield(looper)) return result;
  const later = result.finally(() => new Promise((resolve) => setTimeout(resolve)));
  later.catch(() => undefined);
  return later;
}

/**
 * A function that runs `work` in a microtask, once however often it is called before then.
 * Work that `mayLoop` waits for a timer if it keeps asking for itself.
 */
export function oncePerTick(work: () => void, mayLoop = false): () => void {
  let queued = false;
  const run = (): void => {
    queued = false;
    work();
  };
  return () => {
    if (queued) return;
    queued = true;
    (mayLoop && mustYield(run) ? setTimeout : queueMicrotask)(run);
  };
}
