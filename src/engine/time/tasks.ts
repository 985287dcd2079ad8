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

/** A function that runs `work` in a microtask, once however often it is called before then. */
export function oncePerTick(work: () => void): () => void {
  let queued = false;
  const run = (): void => {
    queued = false;
    work();
  };
  return () => {
    if (queued) return;
    queued = true;
    queueMicrotask(run);
  };
}
