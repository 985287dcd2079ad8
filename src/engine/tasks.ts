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
