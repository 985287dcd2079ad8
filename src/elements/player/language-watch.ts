// Follows `dir` and `lang` anywhere in a page. The browser notes each removed element for every
// observer of a subtree around it, so all players share one, and it rests during large removals.

interface Watch {
  observer: MutationObserver;
  callbacks: Set<() => void>;
}

const OPTIONS = { subtree: true, attributeFilter: ['dir', 'lang'] };
const watches = new Map<Node, Watch>();

const tell = (root: Node): void => watches.get(root)?.callbacks.forEach((callback) => callback());

function startWatch(root: Node): Watch {
  // Not a closure, which once the minifier has inlined this would hold the player that asked first.
  const watch: Watch = { observer: new MutationObserver(tell.bind(null, root)), callbacks: new Set() };
  watch.observer.observe(root, OPTIONS);
  watches.set(root, watch);
  return watch;
}

/** Calls back when an element under `root` changes its direction or language. */
export function watchLanguage(root: Node, callback: () => void, signal: AbortSignal): void {
  const watch = watches.get(root) ?? startWatch(root);
  watch.callbacks.add(callback);
  signal.addEventListener('abort', () => {
    watch.callbacks.delete(callback);
    if (!watch.callbacks.size && watches.delete(root)) watch.observer.disconnect();
  });
}

export function withoutLanguageWatch(work: () => void): void {
  for (const [root, { observer }] of watches) {
    if (observer.takeRecords().length) queueMicrotask(() => tell(root));
    observer.disconnect();
  }
  try {
    work();
  } finally {
    for (const [root, { observer }] of watches) observer.observe(root, OPTIONS);
  }
}
